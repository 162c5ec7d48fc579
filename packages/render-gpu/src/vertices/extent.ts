import type { MatrixLike } from '@inlay2d/korma-geom';

/** The upright box around some points. With none it is inverted, so adding needs no special case. */
export class Extent {
  constructor(
    public left = Infinity,
    public top = Infinity,
    public right = -Infinity,
    public bottom = -Infinity,
  ) {}

  setTo(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  clear(): this {
    return this.setTo(Infinity, Infinity, -Infinity, -Infinity);
  }

  /** Adds the points from number `first` up to `end` of a list of x and y. One that is NaN is ignored. */
  addPoints(points: Float32Array | Float64Array, first: number, end: number): this {
    let { left, top, right, bottom } = this;
    for (let at = first * 2; at < end * 2; at += 2) {
      const x = points[at];
      const y = points[at + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  /** Makes it the box around another one after a transform. That of an empty one is empty. */
  setTransformed({ left, top, right, bottom }: Extent, { a, b, c, d, tx, ty }: MatrixLike): this {
    if (left > right) return this.clear();
    this.left = Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + tx;
    this.right = Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + tx;
    this.top = Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + ty;
    this.bottom = Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + ty;
    return this;
  }
}
