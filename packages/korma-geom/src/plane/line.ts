import { checkPoint } from '../values/checks';
import { format } from '../values/format';
import { EPSILON, mixShare } from '../values/scalar';
import type { LineLike, PointLike } from '../values/shapes';
import { Angle } from './angle';
import { orientationOf } from './orientation';
import { setXY, Vector2 } from './vector2';

/** The straight segment between two points, both included. They may coincide. */
export class Line implements LineLike {
  /** The start. */
  readonly a: Vector2;
  /** The end. */
  readonly b: Vector2;

  /** Copies both points, which default to the origin. Throws for a coordinate that is not finite. */
  constructor(a: PointLike = Vector2.ZERO, b: PointLike = Vector2.ZERO) {
    this.a = new Vector2();
    this.b = new Vector2();
    this.setTo(a, b);
  }

  /** A copy of any `{ a, b }`, such as parsed JSON. */
  static from(line: LineLike): Line {
    return new Line(line.a, line.b);
  }

  /** The distance between the ends. */
  get length(): number {
    return this.a.distanceTo(this.b);
  }

  /** The direction from `a` to `b`, in [0°, 360°). */
  get angle(): Angle {
    return Angle.between(this.a, this.b);
  }

  /** Copies both points into this line and returns it. Throws for a coordinate that is not finite. */
  setTo(a: PointLike, b: PointLike): this {
    checkPoint('a', a);
    checkPoint('b', b);
    const { x, y } = b;
    this.a.copyFrom(a);
    this.b.setTo(x, y);
    return this;
  }

  /** An independent copy. */
  clone(): Line {
    return Line.from(this);
  }

  /** The point of the segment that is nearest to `point`. */
  closestPoint(point: PointLike, out: Vector2 = new Vector2()): Vector2 {
    const { a, b } = this;
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const whole = dx * dx + dy * dy || 1;
    const part = Math.min(Math.max((point.x - a.x) * dx + (point.y - a.y) * dy, 0), whole);
    // Straight across from the point, an upright or level segment has the point's own coordinate.
    const x = dy ? mixShare(a.x, b.x, part, whole) : clampBetween(point.x, a.x, b.x);
    const y = dx ? mixShare(a.y, b.y, part, whole) : clampBetween(point.y, a.y, b.y);
    return setXY(out, x, y);
  }

  /** The distance from `point` to the nearest point of the segment. */
  distanceTo(point: PointLike): number {
    return this.closestPoint(point).distanceTo(point);
  }

  /** Whether the segments cross, touch or overlap. The answer is exact. */
  intersects(other: LineLike): boolean {
    return this.intersection(other) !== null;
  }

  /**
   * Where the segments meet, or `null`, which leaves `out` unchanged. Whether they meet is decided exactly.
   * If they overlap along one line, the result is the shared point nearest to `a`.
   */
  intersection(other: LineLike, out: Vector2 = new Vector2()): Vector2 | null {
    const { a, b } = this;
    const { a: c, b: d } = other;
    const sideA = orientationOf(c, d, a);
    const sideB = orientationOf(c, d, b);
    const sideC = orientationOf(a, b, c);
    const sideD = orientationOf(a, b, d);
    if (sideA * sideB < 0 && sideC * sideD < 0) {
      const heightA = Math.abs((d.x - c.x) * (a.y - c.y) - (d.y - c.y) * (a.x - c.x));
      const heightB = Math.abs((d.x - c.x) * (b.y - c.y) - (d.y - c.y) * (b.x - c.x));
      // Both heights round to 0 for segments that are all but collinear.
      if (heightA + heightB === 0) return this.closestPoint(new Line(c, d).closestPoint(a), out);
      // Rounding must not put the point off an upright or level segment.
      const x = clampBetween(mixShare(a.x, b.x, heightA, heightA + heightB), c.x, d.x);
      const y = clampBetween(mixShare(a.y, b.y, heightA, heightA + heightB), c.y, d.y);
      return setXY(out, x, y);
    }
    // Otherwise they can only meet where an end of one lies on the other.
    let end: PointLike | undefined;
    if (!sideA && spans(c, d, a)) end = a;
    else {
      if (!sideC && spans(a, b, c)) end = c;
      if (!sideD && spans(a, b, d) && (!end || spans(a, end, d))) end = d;
      if (!end && !sideB && spans(c, d, b)) end = b;
    }
    return end ? setXY(out, end.x, end.y) : null;
  }

  /** Whether no coordinate of either end differs by more than `epsilon` (default 0.00001). Direction matters. */
  isAlmostEquals(other: LineLike, epsilon: number = EPSILON): boolean {
    return this.a.isAlmostEquals(other.a, epsilon) && this.b.isAlmostEquals(other.b, epsilon);
  }

  /** As in `Line(Vector2(0, 0), Vector2(3, 4))`. */
  toString(): string {
    return format('Line', this.a, this.b);
  }
}

/** Whether the box with corners `a` and `b` holds `point`. */
function spans(a: PointLike, b: PointLike, { x, y }: PointLike): boolean {
  return (
    x >= Math.min(a.x, b.x) && x <= Math.max(a.x, b.x) && y >= Math.min(a.y, b.y) && y <= Math.max(a.y, b.y)
  );
}

function clampBetween(value: number, a: number, b: number): number {
  return Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));
}
