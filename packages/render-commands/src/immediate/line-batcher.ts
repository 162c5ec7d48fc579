import { Bitmaps, type Color } from '@inlay2d/bitmap';
import type { MatrixLike, PointLike } from '@inlay2d/korma-geom';
import type { Batcher } from './batcher';

/** Draws plain lines, each as cheap as a sprite; `RenderContext.useLineBatcher` gives one. For joins, use `Graphics`. */
export class LineBatcher {
  /** @internal */
  constructor(private readonly _batcher: Batcher) {}

  /**
   * Draws a line with flat ends, which is not anti-aliased on every backend. One of no length draws nothing.
   *
   * @param color Default white.
   * @param m From the points' coordinates to global ones. Default: the view's `globalMatrix`.
   * @param thickness In the same units as the points. Default 1.
   */
  line(from: PointLike, to: PointLike, color?: Color, m?: MatrixLike, thickness = 1): void {
    const a = to.x - from.x;
    const b = to.y - from.y;
    const across = thickness / Math.hypot(a, b);
    this._batcher._draw(m, {}, (recorder) => {
      recorder.matrix.times({ a, b, c: -b, d: a, tx: from.x, ty: from.y }, recorder.matrix);
      recorder.quad(Bitmaps.white, 0, -across / 2, 1, across, color);
    });
  }
}
