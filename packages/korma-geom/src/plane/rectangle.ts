import { refuse, spanBetween } from '@inlay2d/internal';
import { checkHas, checkInterval } from '../values/checks';
import { format } from '../values/format';
import { EPSILON, mix, near } from '../values/scalar';
import type { PointLike, RectangleLike } from '../values/shapes';
import { Size } from './size';

export function setRectangle(out: Rectangle, x: number, y: number, width: number, height: number): Rectangle {
  out.x = x;
  out.y = y;
  out.width = width;
  out.height = height;
  return out;
}

export function setEdges(
  out: Rectangle,
  left: number,
  top: number,
  right: number,
  bottom: number,
): Rectangle {
  return setRectangle(out, left, top, spanBetween(left, right), spanBetween(top, bottom));
}

/** Where a side ends. An infinite one spans its whole axis, though from minus infinity the sum is NaN. */
function endOf(start: number, size: number): number {
  return size === Infinity ? size : start + size;
}

/** As `spanBetween`, but rounded so that the end is not past `max`. */
function spanWithin(min: number, max: number): number {
  const span = max - min;
  return min + span > max ? span * (1 - Number.EPSILON) : span;
}

/** A start and a size cannot say where a side that comes from minus infinity ends. */
function checkSide(minName: string, min: number, maxName: string, max: number): void {
  checkInterval(minName, min, maxName, max);
  if (min === -Infinity && Number.isFinite(max))
    refuse(minName, `finite unless ${maxName} is infinite too`, min);
}

/**
 * A mutable axis-aligned box. Its methods take the sides to be 0 or more, and do not check them.
 * Operations write to `out`: a new rectangle by default, and it may be an operand.
 */
export class Rectangle implements RectangleLike {
  /** The left edge. */
  x: number;
  /** The top edge: the smallest y. */
  y: number;
  /** The extent along x. */
  width: number;
  /** The extent along y. */
  height: number;

  /** Missing numbers are 0. */
  constructor(x: number = 0, y: number = 0, width: number = 0, height: number = 0) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** A copy of any `{ x, y, width, height }`, such as parsed JSON or a `DOMRect`. */
  static from(rect: RectangleLike): Rectangle {
    return new Rectangle().copyFrom(rect);
  }

  /**
   * From its four edges. Throws a RangeError for NaN or for edges in the wrong order. Edges may be infinite, but a left
   * or top of `-Infinity` only with a right or bottom of `Infinity`.
   */
  static fromBounds(
    left: number,
    top: number,
    right: number,
    bottom: number,
    out: Rectangle = new Rectangle(),
  ): Rectangle {
    checkSide('left', left, 'right', right);
    checkSide('top', top, 'bottom', bottom);
    return setEdges(out, left, top, right, bottom);
  }

  /** The smallest x. */
  get left(): number {
    return this.x;
  }
  /** The smallest y. */
  get top(): number {
    return this.y;
  }
  /** The largest x. */
  get right(): number {
    return endOf(this.x, this.width);
  }
  /** The largest y. */
  get bottom(): number {
    return endOf(this.y, this.height);
  }
  /** The x halfway between the left and right edges. */
  get centerX(): number {
    return this.x + this.width / 2;
  }
  /** The y halfway between the top and bottom edges. */
  get centerY(): number {
    return this.y + this.height / 2;
  }
  /** A copy of the width and height. */
  get size(): Size {
    return Size.from(this);
  }

  /** Whether it covers no area, as a point or a line does. */
  isEmpty(): boolean {
    return !(this.width > 0 && this.height > 0);
  }

  /** Changes this rectangle and returns it. */
  setTo(x: number, y: number, width: number, height: number): this {
    return setRectangle(this, x, y, width, height) as this;
  }

  /** Takes the position and size of `other` and returns this rectangle. */
  copyFrom(other: RectangleLike): this {
    return this.setTo(other.x, other.y, other.width, other.height);
  }

  /** An independent copy. */
  clone(): Rectangle {
    return Rectangle.from(this);
  }

  /** Whether the point is inside. The left and top edges count and the other two do not, so tiles share no point. */
  contains(point: PointLike): boolean {
    checkHas('point', point, point.x, 'x and y');
    return point.x >= this.x && point.y >= this.y && point.x < this.right && point.y < this.bottom;
  }

  /** Whether all of `other` is inside, edges included. */
  containsRectangle(other: RectangleLike): boolean {
    const { x, y, width, height } = other;
    checkHas('other', other, width, 'x, y, width and height');
    return x >= this.x && y >= this.y && endOf(x, width) <= this.right && endOf(y, height) <= this.bottom;
  }

  /** Whether they overlap or touch. */
  intersects(other: RectangleLike): boolean {
    const { x, y, width, height } = other;
    checkHas('other', other, width, 'x, y, width and height');
    return x <= this.right && y <= this.bottom && endOf(x, width) >= this.x && endOf(y, height) >= this.y;
  }

  /** The part they share, which has a zero side if they only touch. When they are apart: `null`, and `out` is unchanged. */
  intersection(other: RectangleLike, out: Rectangle = new Rectangle()): Rectangle | null {
    if (!this.intersects(other)) return null;
    const left = Math.max(this.x, other.x);
    const top = Math.max(this.y, other.y);
    const right = Math.min(this.right, endOf(other.x, other.width));
    const bottom = Math.min(this.bottom, endOf(other.y, other.height));
    return setRectangle(out, left, top, spanWithin(left, right), spanWithin(top, bottom));
  }

  /** The smallest rectangle around both. One with no area still counts, as a point or a line. */
  union(other: RectangleLike, out: Rectangle = new Rectangle()): Rectangle {
    const right = Math.max(this.right, endOf(other.x, other.width));
    const bottom = Math.max(this.bottom, endOf(other.y, other.height));
    return setEdges(out, Math.min(this.x, other.x), Math.min(this.y, other.y), right, bottom);
  }

  /** Grown by `dx` on the left and right and `dy` (default `dx`) above and below. Negative amounts shrink it, at most to its centre. */
  inflated(dx: number, dy: number = dx, out: Rectangle = new Rectangle()): Rectangle {
    dx = Math.max(dx, -this.width / 2);
    dy = Math.max(dy, -this.height / 2);
    return setRectangle(out, this.x - dx, this.y - dy, this.width + 2 * dx, this.height + 2 * dy);
  }

  /** The rectangle a share `t` of the way to `other`. `t` is not clamped. */
  lerp(other: RectangleLike, t: number, out: Rectangle = new Rectangle()): Rectangle {
    return setRectangle(
      out,
      mix(this.x, other.x, t),
      mix(this.y, other.y, t),
      mix(this.width, other.width, t),
      mix(this.height, other.height, t),
    );
  }

  /** Whether position and size are exactly the same. */
  equals(other: RectangleLike): boolean {
    return this.isAlmostEquals(other, 0);
  }

  /** Whether none of the four numbers differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: RectangleLike, epsilon: number = EPSILON): boolean {
    return (
      near(this.x, other.x, epsilon) &&
      near(this.y, other.y, epsilon) &&
      near(this.width, other.width, epsilon) &&
      near(this.height, other.height, epsilon)
    );
  }

  /** As in `Rectangle(0, 0, 640, 480)`: x, y, width, height. */
  toString(): string {
    return format('Rectangle', this.x, this.y, this.width, this.height);
  }
}
