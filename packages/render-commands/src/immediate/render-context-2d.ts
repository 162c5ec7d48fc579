import { Bitmaps, toRGBA, toSlice, type BitmapLike, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkLength, refuse } from '@inlay2d/internal';
import {
  Matrix,
  type Angle,
  type FillRule,
  type MatrixLike,
  type PointLike,
  type RectangleLike,
  type SizeLike,
} from '@inlay2d/korma-geom';
import { BlendMode } from '../commands/blend-mode';
import { multiplyPacked } from '../commands/packed-color';
import { quadStyle } from '../commands/quad-style';
import type { Shape } from '../commands/shape';
import type { Recorder } from '../list/recorder';
import { createShape, type PathSource, type ShapeOptions } from '../paints/create-shape';
import type { StrokeOptions } from '../paints/stroke-style';
import { fromGlobal } from './from-global';
import { recordClipped } from './record-clipped';
import type { RenderContext } from './render-context';
import type { TexturedVertexArray } from './textured-vertex-array';

/**
 * Immediate drawing in the manner of a canvas: a transform, a colour and a blend mode that apply to the shapes and
 * images drawn next. `renderCtx2d` and `renderableView` of `@inlay2d/view-tree` give one, which starts in the view's
 * coordinates. Colours default to white. Text is drawn by `drawText` of `@inlay2d/text-bitmapfont`.
 */
export class RenderContext2D {
  /** The view's width, to lay things out by. It clips nothing. */
  width = 0;
  /** The view's height, to lay things out by. It clips nothing. */
  height = 0;
  private _context!: RenderContext;
  /** From the current coordinates to those of the recorder's group. */
  private _matrix = new Matrix();
  private _blend: BlendMode = 'normal';
  private _color = toRGBA('#fff');
  private _style = quadStyle();
  /** The last frame's shapes in order, so that one which recurs keeps its triangles. */
  private readonly _shapes: Shape[] = [];
  private _shapeCount = 0;

  /** Multiplies all that is drawn, on top of the view's tint and alpha. Starts white. */
  get multiplyColor(): RGBA {
    return this._color;
  }
  set multiplyColor(value: Color) {
    this._color = toRGBA(value);
  }

  /** How drawing meets what is below it. Starts as the view's. */
  get blendMode(): BlendMode {
    return this._blend;
  }
  set blendMode(value: BlendMode) {
    const modes = Object.values(BlendMode);
    this._blend = modes.includes(value) ? value : refuse('blendMode', `one of ${modes.join(', ')}`, value);
  }

  /** Linear filtering of images, as at the start, or nearest neighbour when false. */
  get filtering(): boolean {
    return this._style.smoothing;
  }
  set filtering(smoothing: boolean) {
    if (smoothing !== this.filtering) this._style = quadStyle({ smoothing });
  }

  /** For one you made yourself: starts a frame's drawing into `ctx`, with every setting reset. The size defaults to 0 × 0. */
  begin(ctx: RenderContext, width = 0, height = 0): this {
    this._context = ctx;
    this._matrix.copyFrom(ctx.recorder.matrix);
    this._blend = ctx.recorder.blend;
    this.multiplyColor = '#fff';
    this.filtering = true;
    this.width = width;
    this.height = height;
    this._shapes.length = this._shapeCount;
    this._shapeCount = 0;
    return this;
  }

  /** Calls `draw`, then puts back the transform, colour, blend mode, filtering and size, even if it throws. */
  keep(draw: (ctx2d: this) => void): this {
    const { _matrix, _blend, _color, _style, width, height } = this;
    this._matrix = _matrix.clone();
    try {
      draw(this);
    } finally {
      Object.assign(this, { _matrix, _blend, _color, _style, width, height });
    }
    return this;
  }

  /**
   * As `keep`, and all that `draw` draws is cut to a rectangle or a path in the current coordinates, what it draws through
   * the batchers too. Clips nest, and do not affect hits. `rule` decides the inside of a path; default `'nonzero'`.
   */
  clip(area: RectangleLike | PathSource, draw: (ctx2d: this) => void, rule?: FillRule): this {
    if (typeof draw !== 'function') refuse('draw', 'a function', draw);
    recordClipped(this._context.recorder, this._matrix, area, rule, () => this.keep(draw));
    return this;
  }

  /** Moves the origin, in the current coordinates. */
  translate(x: number, y: number): this {
    this._matrix.pretranslated(x, y, this._matrix);
    return this;
  }

  /** Magnifies about the origin; `y` defaults to `x`, and a negative factor mirrors. */
  scale(x: number, y: number = x): this {
    this._matrix.prescaled(x, y, this._matrix);
    return this;
  }

  /** Turns about the origin, clockwise on screen. */
  rotate(angle: Angle): this {
    this._matrix.prerotated(angle, this._matrix);
    return this;
  }

  /** Replaces the transform with one that leads to global coordinates, such as any view's `globalMatrix`. */
  setMatrix(m: MatrixLike): this {
    fromGlobal(this._context, m, this._matrix);
    return this;
  }

  /** Fills a rectangle, as one quad. */
  rect(x: number, y: number, width: number, height: number, color?: Color): this {
    return this.useRecorder((recorder) => recorder.quad(Bitmaps.white, x, y, width, height, color));
  }

  /** Draws a border inside a rectangle, by default 1 thick. Its corners are painted once. */
  rectOutline(x: number, y: number, width: number, height: number, color?: Color, thickness = 1): this {
    const across = Math.min(checkLength('thickness', thickness), Math.abs(width) / 2) * Math.sign(width);
    const down = Math.min(thickness, Math.abs(height) / 2) * Math.sign(height);
    return this.rect(x, y, width, down, color)
      .rect(x, y + height - down, width, down, color)
      .rect(x, y + down, across, height - 2 * down, color)
      .rect(x + width - across, y + down, across, height - 2 * down, color);
  }

  /** Fills an ellipse. `radii` holds half its width and half its height. */
  ellipse(center: PointLike, radii: SizeLike, color?: Color): this {
    return this._path((path) => path.ellipse(0, 0, radii.width, radii.height), {}, color, center);
  }

  /** Draws a line, by default 1 thick, centred on an ellipse. `radii` holds half its width and half its height. */
  ellipseOutline(center: PointLike, radii: SizeLike, color?: Color, thickness = 1): this {
    return this._path(
      (path) => path.ellipse(0, 0, radii.width, radii.height),
      { stroke: { thickness } },
      color,
      center,
    );
  }

  /** Fills any path, anti-aliased, holes and crossings included. `rule` defaults to `'nonzero'`. */
  simplePath(path: PathSource, color?: Color, rule?: FillRule): this {
    return this._path(path, { rule }, color);
  }

  /** Draws a line along a path, anti-aliased. */
  strokePath(path: PathSource, color?: Color, stroke: StrokeOptions = {}): this {
    return this._path(path, { stroke }, color);
  }

  /** Draws a texture with its top left corner at (x, y), by default the origin, at `scale` (default 1) times its size. */
  imageScale(tex: BitmapLike, x = 0, y = 0, scale = 1): this {
    const slice = toSlice(tex);
    return this.useRecorder((recorder) =>
      recorder.image(slice, x, y, slice.width * scale, slice.height * scale, undefined, this._style),
    );
  }

  /** Draws triangles as they are now, over a texture that defaults to white. */
  texturedVertexArray(array: TexturedVertexArray, tex: BitmapLike = Bitmaps.white): this {
    return this.useRecorder((recorder) => array._record(recorder, tex, undefined, this._style));
  }

  /**
   * For drawing calls of your own: calls `draw` with the recorder set to the current transform, colour and blend mode.
   * Whatever `draw` changes of those three is undone. Until it returns, draw only through that recorder.
   */
  useRecorder(draw: (recorder: Recorder) => void): this {
    const { recorder } = this._context;
    const { matrix, color, blend } = recorder;
    const { a, b, c, d, tx, ty } = matrix;
    matrix.copyFrom(this._matrix);
    recorder.color = multiplyPacked(color, this._color.premultiplied);
    recorder.blend = this._blend;
    try {
      draw(recorder);
    } finally {
      matrix.setTo(a, b, c, d, tx, ty);
      recorder.color = color;
      recorder.blend = blend;
    }
    return this;
  }

  private _path(path: PathSource, options: ShapeOptions, color: Color | undefined, origin?: PointLike): this {
    const shape = createShape(path, options, this._shapes[this._shapeCount]);
    this._shapes[this._shapeCount++] = shape;
    return this.useRecorder((recorder) => {
      if (origin) recorder.matrix.pretranslated(origin.x, origin.y, recorder.matrix);
      recorder.path(shape, color);
    });
  }
}
