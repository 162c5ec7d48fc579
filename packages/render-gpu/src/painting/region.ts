import type { RectangleLike } from '@inlay2d/korma-geom';
import type { PixelBox } from '../device/draw-call';
import type { Pass } from '../device/gpu-device';
import type { Surface } from '../resources/surfaces';

/** Where drawing goes: the canvas or a surface, limited to a box of whole pixels and perhaps by a mask. */
export class Region implements PixelBox {
  pass!: Pass;
  /** Covers at least the box. */
  mask: Surface | null = null;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** Makes it the whole of a pass. */
  reset(pass: Pass): this {
    this.pass = pass;
    this.mask = null;
    this.left = pass.left;
    this.top = pass.top;
    this.right = pass.left + pass.width;
    this.bottom = pass.top + pass.height;
    return this;
  }

  copyFrom(other: Region): this {
    this.pass = other.pass;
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
