import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import { Extent } from '../survey/extent';

/** The canvas or layer that something is drawn on, as that thing sees it. */
export class Target {
  /** From the thing's coordinates to the target's pixels. */
  readonly toPixels = new Matrix();
  /** The pixels that can show. */
  readonly visible = new Extent();

  /** Makes it the whole of a layer. */
  setToLayer(width: number, height: number, toPixels: MatrixLike): this {
    this.toPixels.copyFrom(toPixels);
    this.visible.setTo(0, 0, width, height);
    return this;
  }

  /** Makes it `outer`, as seen from within a group that has this matrix. */
  setWithin(outer: Target, matrix: MatrixLike): this {
    outer.toPixels.times(matrix, this.toPixels);
    this.visible.copyFrom(outer.visible);
    return this;
  }
}
