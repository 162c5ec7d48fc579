import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { Recorder } from '../list/recorder';

/** What a view that draws anew in every frame draws with. Valid only during that call. */
export class RenderContext {
  /** From the view's coordinates to global ones. */
  readonly viewMatrix: Matrix = new Matrix();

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
}
