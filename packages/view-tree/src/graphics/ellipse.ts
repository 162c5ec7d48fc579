import { checkLength } from '@inlay2d/internal';
import type { VectorPath } from '@inlay2d/korma-geom';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { ShapeView, type ShapeViewOptions } from './shape-view';

/** Starting values for an {@link Ellipse}. `width` and `height` win over the radii. */
export interface EllipseOptions extends ShapeViewOptions {
  /** {@inheritDoc Ellipse.radiusX} */
  radiusX?: number;
  /** {@inheritDoc Ellipse.radiusY} */
  radiusY?: number;
}

/** An ellipse. Its origin is the top left of its box: give `anchorX: 0.5` to place it by its centre. */
export class Ellipse extends ShapeView {
  /** Makes an ellipse with no parent. */
  constructor(options: EllipseOptions = {}) {
    const { radiusX = 16, radiusY = 16 } = options;
    super(options, checkLength('radiusX', radiusX) * 2, checkLength('radiusY', radiusY) * 2);
  }

  /** Half the width, 0 or more. Default 16. */
  get radiusX(): number {
    return this.width / 2;
  }
  set radiusX(value: number) {
    this.width = checkLength('radiusX', value) * 2;
  }

  /** Half the height, 0 or more. Default 16. */
  get radiusY(): number {
    return this.height / 2;
  }
  set radiusY(value: number) {
    this.height = checkLength('radiusY', value) * 2;
  }

  /** Adds the ellipse. */
  protected override buildPath(path: VectorPath): void {
    path.ellipse(this.radiusX, this.radiusY, this.radiusX, this.radiusY);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'radiusX', 'radiusY'];
  }

  /** @internal */
  override _outlineKey(): string | null {
    return this.buildPath === Ellipse.prototype.buildPath ? `ellipse ${this.radiusX} ${this.radiusY}` : null;
  }
}

/** Adds a new {@link Ellipse} to `parent`, calls `init` with it, and returns it. */
export function ellipse(
  parent: Container,
  options?: EllipseOptions,
  init?: (view: Ellipse) => void,
): Ellipse {
  return build(parent, new Ellipse(options), init);
}
