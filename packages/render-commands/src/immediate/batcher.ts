import { Bitmaps, toSlice, type BitmapLike, type Color } from '@inlay2d/bitmap';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode } from '../commands/blend-mode';
import { quadStyle, type QuadStyle, type ShaderProgram } from '../commands/quad-style';
import type { Recorder } from '../list/recorder';
import { fromGlobal } from './from-global';
import type { RenderContext } from './render-context';
import type { TexturedVertexArray } from './textured-vertex-array';

/** How a {@link Batcher} paints. */
export interface BatchOptions {
  /** Linear filtering (the default), or nearest neighbour when false. */
  filtering?: boolean;
  /** Multiplies the texture, on top of the view's tint and alpha. Default white. */
  colorMul?: Color;
  /** Default, or null: the view's. */
  blendMode?: BlendMode | null;
  /** A shader to draw with, on a backend that runs them. Default null. */
  program?: ShaderProgram | null;
}

/** Where and how {@link Batcher.drawQuad} paints. */
export interface DrawQuadOptions extends BatchOptions {
  /** Left edge. Default 0. */
  x?: number;
  /** Top edge. Default 0. */
  y?: number;
  /** Default: the texture's. Negative mirrors. */
  width?: number;
  /** Default: the texture's. Negative mirrors. */
  height?: number;
  /** From the quad's coordinates to global ones. Default: the view's `globalMatrix`. */
  m?: MatrixLike;
}

/** How {@link Batcher.drawVertices} paints. */
export interface DrawVerticesOptions extends BatchOptions {
  /** What the vertices' `u` and `v` run across. Default white. */
  tex?: BitmapLike;
}

/** Draws quads and triangles; `RenderContext.useBatcher` gives one. What has a coordinate of NaN is left out. */
export class Batcher {
  private readonly _outer = new Matrix();
  private readonly _inner = new Matrix();
  private _style = quadStyle();

  /** @internal */
  constructor(private readonly _context: RenderContext) {}

  /** Stretches a texture over a rectangle, honouring its trim and rotation. Quads in a row share a draw call. */
  drawQuad(tex: BitmapLike, options: DrawQuadOptions = {}): void {
    const slice = toSlice(tex);
    const { x = 0, y = 0, width = slice.width, height = slice.height } = options;
    this._draw(options.m, options, (recorder, style) =>
      recorder.image(slice, x, y, width, height, options.colorMul, style),
    );
  }

  /** Draws triangles as they are now. `m` leads to global coordinates; by default it is the view's `globalMatrix`. */
  drawVertices(array: TexturedVertexArray, m?: MatrixLike, options: DrawVerticesOptions = {}): void {
    this._draw(m, options, (recorder, style) =>
      array._record(recorder, options.tex ?? Bitmaps.white, options.colorMul, style),
    );
  }

  /** @internal Calls `draw` with the recorder in the state asked for, and puts that back. */
  _draw(
    m: MatrixLike | undefined,
    { filtering: smoothing = true, program = null, blendMode }: BatchOptions,
    draw: (recorder: Recorder, style: QuadStyle) => void,
  ): void {
    const { recorder } = this._context;
    const { matrix, blend } = recorder;
    if (this._style.smoothing !== smoothing || this._style.program !== program)
      this._style = quadStyle({ smoothing, program });
    this._outer.copyFrom(matrix);
    if (m) matrix.copyFrom(fromGlobal(this._context, m, this._inner));
    recorder.blend = blendMode ?? blend;
    try {
      draw(recorder, this._style);
    } finally {
      matrix.copyFrom(this._outer);
      recorder.blend = blend;
    }
  }
}
