import type { MatrixLike, RectangleLike } from '@inlay2d/korma-geom';

/** Stands for an edge that is not known. It is finite, so that a matrix cannot make a NaN of it. */
export const FAR = 1e12;

/** An upright box, by its edges. It starts empty, as inverted infinities, so a union needs no special case. */
export class Extent {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get isEmpty(): boolean {
    return !(this.left <= this.right && this.top <= this.bottom);
  }

  setTo(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  setToRectangle({ x, y, width, height }: RectangleLike): this {
    return this.clear()
      .addPoint(x, y)
      .addPoint(x + width, y + height);
  }

  copyFrom({ left, top, right, bottom }: Extent): this {
    return this.setTo(left, top, right, bottom);
  }

  clear(): this {
    return this.setTo(Infinity, Infinity, -Infinity, -Infinity);
  }

  addPoint(x: number, y: number): this {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
    return this;
  }

  /** Grows around another box, which `matrix` places. */
  add(other: Extent, matrix?: MatrixLike): this {
    if (other.isEmpty) return this;
    const { left, top, right, bottom } = other;
    if (!matrix) return this.addPoint(left, top).addPoint(right, bottom);
    const { a, b, c, d, tx, ty } = matrix;
    for (let corner = 0; corner < 4; corner++) {
      const x = corner & 1 ? right : left;
      const y = corner & 2 ? bottom : top;
      this.addPoint(a * x + c * y + tx, b * x + d * y + ty);
    }
    return this;
  }

  intersect({ left, top, right, bottom }: Extent): this {
    const { min, max } = Math;
    this.setTo(max(this.left, left), max(this.top, top), min(this.right, right), min(this.bottom, bottom));
    return this.isEmpty ? this.clear() : this;
  }

  /** Moves each edge outwards. An empty box stays empty. */
  grow(x: number, y = x): this {
    return this.setTo(this.left - x, this.top - y, this.right + x, this.bottom + y);
  }

  holds({ left, top, right, bottom }: Extent): boolean {
    return left >= this.left && top >= this.top && right <= this.right && bottom <= this.bottom;
  }
}
