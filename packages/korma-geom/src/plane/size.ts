import { format } from '../values/format';
import { EPSILON, mix, near } from '../values/scalar';
import type { SizeLike } from '../values/shapes';

export function setSize(out: Size, width: number, height: number): Size {
  out.width = width;
  out.height = height;
  return out;
}

/** A mutable width and height. Operations write to `out`: a new size by default, and it may be an operand. */
export class Size implements SizeLike {
  /** The extent along x. */
  width: number;
  /** The extent along y. */
  height: number;

  /** Missing sides are 0. */
  constructor(width: number = 0, height: number = 0) {
    this.width = width;
    this.height = height;
  }

  /** A copy of any `{ width, height }`, such as parsed JSON, a rectangle or a canvas. */
  static from(size: SizeLike): Size {
    return new Size(size.width, size.height);
  }

  /** Changes this size and returns it. */
  setTo(width: number, height: number): this {
    return setSize(this, width, height) as this;
  }

  /** Takes the sides of `other` and returns this size. */
  copyFrom(other: SizeLike): this {
    return this.setTo(other.width, other.height);
  }

  /** An independent copy. */
  clone(): Size {
    return Size.from(this);
  }

  /** Both sides multiplied by `factor`. */
  times(factor: number, out: Size = new Size()): Size {
    return setSize(out, this.width * factor, this.height * factor);
  }

  /** The size a share `t` of the way to `other`. `t` is not clamped. */
  lerp(other: SizeLike, t: number, out: Size = new Size()): Size {
    return setSize(out, mix(this.width, other.width, t), mix(this.height, other.height, t));
  }

  /** Whether both sides are exactly the same. */
  equals(other: SizeLike): boolean {
    return this.isAlmostEquals(other, 0);
  }

  /** Whether no side differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: SizeLike, epsilon: number = EPSILON): boolean {
    return near(this.width, other.width, epsilon) && near(this.height, other.height, epsilon);
  }

  /** As in `Size(640, 480)`. */
  toString(): string {
    return format('Size', this.width, this.height);
  }
}
