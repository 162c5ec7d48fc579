import { checkLength } from '@inlay2d/internal';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { Ellipse, type EllipseOptions } from './ellipse';

/** Starting values for a {@link Circle}. */
export interface CircleOptions extends EllipseOptions {
  /** {@inheritDoc Circle.radius} */
  radius?: number;
}

/**
 * A circle. Its origin is the top left of its box: give `anchorX: 0.5` to place it by its centre. Setting only one of
 * `width` and `height` later squashes it into an ellipse.
 */
export class Circle extends Ellipse {
  /** Makes a circle with no parent. */
  constructor(options: CircleOptions = {}) {
    const side = options.width === undefined ? 'height' : 'width';
    const { radius = checkLength(side, options[side] ?? 32) / 2 } = options;
    const { radiusX = checkLength('radius', radius), radiusY = radius } = options;
    super({ ...options, radiusX, radiusY });
  }

  /** Half the width and half the height, 0 or more. Default 16. Squashed, it reads as the smaller of the two. */
  get radius(): number {
    return Math.min(this.radiusX, this.radiusY);
  }
  set radius(value: number) {
    this.radiusX = checkLength('radius', value);
    this.radiusY = value;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'radius'];
  }
}

/** Adds a new {@link Circle} to `parent`, calls `init` with it, and returns it. */
export function circle(parent: Container, options?: CircleOptions, init?: (view: Circle) => void): Circle {
  return build(parent, new Circle(options), init);
}
