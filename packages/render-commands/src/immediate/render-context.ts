import { refuseType } from '@inlay2d/internal';
import { toSlice, type BitmapLike, type BitmapSlice } from '@inlay2d/bitmap';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { NativeContext } from '../commands/command';
import type { Recorder } from '../list/recorder';
import { Batcher } from './batcher';
import { LineBatcher } from './line-batcher';

/**
 * What a view that draws anew in every frame draws with. Valid only during that call. Everything is painted in the
 * order of the calls, with the view's alpha, tint, blend mode and clips.
 */
export class RenderContext {
  /** From the view's coordinates to global ones. */
  readonly viewMatrix: Matrix = new Matrix();
  private readonly _batcher = new Batcher(this);
  private readonly _lines = new LineBatcher(this._batcher);

  /** Wraps a recorder. Call `begin` each time the recorder has begun a span. */
  constructor(
    /** Records in the view's own coordinates, with its tint and blend mode. */
    readonly recorder: Recorder,
  ) {}

  /** Takes the recorder's present state as that of a view whose global matrix is `viewMatrix`. */
  begin(viewMatrix: MatrixLike): this {
    this.viewMatrix.copyFrom(viewMatrix);
    return this;
  }

  /** A bitmap or slice as a texture. The backend uploads it on first use, and frees it once it goes unused. */
  getTex(bitmap: BitmapLike): BitmapSlice {
    return toSlice(bitmap);
  }

  /** Calls `draw` at once, with what draws textured quads and triangles. */
  useBatcher(draw: (batcher: Batcher) => void): void {
    draw(this._batcher);
  }

  /** Calls `draw` at once, with what draws straight lines. */
  useLineBatcher(draw: (batcher: LineBatcher) => void): void {
    draw(this._lines);
  }

  /**
   * The lowest level. Later in this frame the backend paints all that came before this point, calls `draw` to let it
   * use regl or the canvas directly, and then restores its own state. Annotate the parameter with the backend's type
   * of context, and check its `backend` if there may be several.
   */
  flush<Context extends NativeContext>(draw: (native: Context) => void): void {
    if (typeof draw !== 'function') refuseType('draw', 'a function', draw);
    this.recorder.native(draw as (native: NativeContext) => void);
  }
}
