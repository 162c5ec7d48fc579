import type { RectangleLike } from '@inlay2d/korma-geom';
import type { Surface, Target } from '../gpu/surfaces';

/** Where drawing goes: a target, limited to a box of whole pixels and perhaps by a mask. */
export class Region {
  target!: Target;
  /** Covers at least the box. */
  mask: Surface | null = null;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** The whole of a target. */
  reset(target: Target): this {
    this.target = target;
    this.mask = null;
    this.right = (this.left = target.left) + target.width;
    this.bottom = (this.top = target.top) + target.height;
    return this;
  }

  copyFrom(other: Region): this {
    this.target = other.target;
    this.mask = other.mask;
    this.left = other.left;
    this.top = other.top;
    this.right = other.right;
    this.bottom = other.bottom;
    return this;
  }

  /** Narrows the box to the pixels whose centres lie within `margin` of a rectangle. Returns whether any are left. */
  narrow({ x, y, width, height }: RectangleLike, margin = 0): boolean {
    this.left = Math.max(this.left, Math.round(x - margin));
    this.top = Math.max(this.top, Math.round(y - margin));
    this.right = Math.min(this.right, Math.round(x + width + margin));
    this.bottom = Math.min(this.bottom, Math.round(y + height + margin));
    return this.left < this.right && this.top < this.bottom;
  }
}
