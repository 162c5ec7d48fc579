import { checkFinite, checkLength } from '@inlay2d/internal';
import { checkPoint, checkRectangle } from '../values/checks';
import { format } from '../values/format';
import { ballEntry, boxEntry, sideOf, slabEntry, slabExit } from '../values/ray-casting';
import { EPSILON } from '../values/scalar';
import type { LineLike, MatrixInput, PointLike, RectangleLike } from '../values/shapes';
import { txOf, tyOf } from '../values/spellings';
import type { Angle } from './angle';
import { Line } from './line';
import { setXY, Vector2 } from './vector2';

/**
 * A half-line in the plane. Its `intersect…` methods give the distance to the first hit:
 * 0 if the ray starts inside or on the shape, and `null` for a miss. Grazing counts as a hit.
 */
export class Ray {
  /** Where it starts. */
  readonly point: Vector2;
  /** Where it heads, at length 1. Change it through {@link Ray.setTo}, which keeps that length. */
  readonly direction: Vector2;

  /**
   * Copies `point` (default: the origin) and normalises `direction` (default: +x).
   * An angle of 0° heads right and 90° down a screen. Throws for a zero direction or a number that is not finite.
   */
  constructor(point: PointLike = Vector2.ZERO, direction: PointLike | Angle = Vector2.RIGHT) {
    this.point = new Vector2();
    this.direction = new Vector2();
    this.setTo(point, direction);
  }

  /** A copy of any `{ point, direction }`, such as parsed JSON. */
  static from(ray: { readonly point: PointLike; readonly direction: PointLike }): Ray {
    return new Ray(ray.point, ray.direction);
  }

  /** The ray from `start` through `through`. Throws a RangeError if they coincide. */
  static fromTwoPoints(start: PointLike, through: PointLike, out: Ray = new Ray()): Ray {
    checkPoint('start', start);
    checkPoint('through', through);
    return out.setTo(start, { x: through.x - start.x, y: through.y - start.y });
  }

  /** The direction in [0°, 360°): 0° is right and 90° is down a screen. */
  get angle(): Angle {
    return this.direction.angle;
  }

  /** Changes this ray and returns it, by the rules of the constructor. */
  setTo(point: PointLike, direction: PointLike | Angle): this {
    const angle = direction as Angle;
    const vector = angle?.ratio === undefined ? (direction as PointLike) : { x: angle.cosine, y: angle.sine };
    checkPoint('point', point);
    checkPoint('direction', vector);
    // Dividing by the larger part first keeps the squares from overflowing or underflowing.
    const larger = Math.max(Math.abs(vector.x), Math.abs(vector.y));
    if (larger === 0) throw new RangeError('direction must not be zero, got (0, 0)');
    const { x, y } = point;
    this.direction.setTo(vector.x / larger, vector.y / larger).normalized(this.direction);
    this.point.setTo(x, y);
    return this;
  }

  /** An independent copy. */
  clone(): Ray {
    const copy = new Ray(this.point);
    copy.direction.copyFrom(this.direction);
    return copy;
  }

  /** The point at `distance` from the start. A negative distance lies behind it. */
  pointAt(distance: number, out: Vector2 = new Vector2()): Vector2 {
    const { point, direction } = this;
    return setXY(out, point.x + direction.x * distance, point.y + direction.y * distance);
  }

  /** The ray in another space, normalised again. Throws a RangeError if the matrix flattens its direction to zero. */
  transformed(matrix: MatrixInput, out: Ray = new Ray()): Ray {
    const { a, b, c, d } = matrix;
    const { point, direction } = this;
    return out.setTo(
      { x: a * point.x + c * point.y + txOf(matrix), y: b * point.x + d * point.y + tyOf(matrix) },
      { x: a * direction.x + c * direction.y, y: b * direction.x + d * direction.y },
    );
  }

  /** The first `length` units (default 100,000) as a segment. */
  toLine(length: number = 100_000, out: Line = new Line()): Line {
    return out.setTo(this.point, this.pointAt(checkFinite('length', length)));
  }

  /** The distance to a filled box, or `null`. Throws for a box with NaN or a negative side. */
  intersectRectangle(rect: RectangleLike): number | null {
    checkRectangle('rect', rect);
    const { point, direction } = this;
    const { x, y, width, height } = rect;
    const entry = Math.max(
      0,
      slabEntry(point.x, direction.x, x, x + width),
      slabEntry(point.y, direction.y, y, y + height),
    );
    const exit = Math.min(
      slabExit(point.x, direction.x, x, x + width),
      slabExit(point.y, direction.y, y, y + height),
    );
    return boxEntry(entry, exit);
  }

  /** The distance to a filled circle, or `null`. */
  intersectCircle(center: PointLike, radius: number): number | null {
    checkPoint('center', center);
    checkLength('radius', radius);
    const { point, direction } = this;
    return ballEntry(center.x - point.x, center.y - point.y, 0, radius, direction.x, direction.y, 0);
  }

  /** The distance to a segment, or `null`. A ray cannot slip between two segments that share an end. */
  intersectLine({ a, b }: LineLike): number | null {
    checkPoint('line.a', a);
    checkPoint('line.b', b);
    const { x, y } = this.point;
    const { x: dx, y: dy } = this.direction;
    const sideA = sideOf(a.x - x, a.y - y, dx, dy);
    const sideB = sideOf(b.x - x, b.y - y, dx, dy);
    if (Math.sign(sideA) * Math.sign(sideB) > 0) return null;
    const alongA = dx * (a.x - x) + dy * (a.y - y);
    const alongB = dx * (b.x - x) + dy * (b.y - y);
    if (sideA === sideB) return Math.max(alongA, alongB) >= 0 ? Math.max(0, Math.min(alongA, alongB)) : null;
    const distance = ((a.x - x) * (b.y - y) - (a.y - y) * (b.x - x)) / (sideB - sideA);
    // Clamping matters only for a segment so nearly parallel that the quotient is noise.
    const clamped = Math.min(Math.max(distance, Math.min(alongA, alongB)), Math.max(alongA, alongB));
    return clamped >= 0 ? clamped + 0 : null;
  }

  /** Whether no coordinate of the start or the direction differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: Ray, epsilon: number = EPSILON): boolean {
    return (
      this.point.isAlmostEquals(other.point, epsilon) &&
      this.direction.isAlmostEquals(other.direction, epsilon)
    );
  }

  /** As in `Ray(Vector2(1, 1), Vector2(1, 0))`: start, then direction. */
  toString(): string {
    return format('Ray', this.point, this.direction);
  }
}
