import { format } from '../values/format';
import { EPSILON, mix, near } from '../values/scalar';
import type { PointLike } from '../values/shapes';
import { Angle } from './angle';
import { sin } from './trigonometry';

export function setXY(out: Vector2, x: number, y: number): Vector2 {
  out.x = x;
  out.y = y;
  return out;
}

/**
 * A mutable 2D vector or point, also exported as `Point`.
 * Operations leave their operands alone and write to `out`: a new vector by default, and it may be an operand.
 */
export class Vector2 implements PointLike {
  /** The horizontal coordinate. */
  x: number;
  /** The vertical coordinate. */
  y: number;

  /** Missing coordinates are 0. */
  constructor(x: number = 0, y: number = 0) {
    this.x = x;
    this.y = y;
  }

  /** (0, 0), frozen. */
  static get ZERO(): Readonly<Vector2> {
    return ZERO;
  }
  /** (1, 0), frozen. */
  static get RIGHT(): Readonly<Vector2> {
    return RIGHT;
  }
  /** (0, 1), frozen: up as in mathematics. */
  static get UP(): Readonly<Vector2> {
    return UP;
  }
  /** (0, -1), frozen: up on a screen, where y grows downwards. */
  static get UP_SCREEN(): Readonly<Vector2> {
    return UP_SCREEN;
  }

  /** A copy of any `{ x, y }`, such as parsed JSON or another library's point. */
  static from(point: PointLike): Vector2 {
    return new Vector2(point.x, point.y);
  }

  /**
   * The point at `length` (default 1) from `origin` in the direction `angle`.
   * 90° points along `up`: `Vector2.UP` (the default) or `Vector2.UP_SCREEN`.
   */
  static polar(
    origin: PointLike,
    angle: Angle,
    length: number = 1,
    up?: PointLike,
    out: Vector2 = new Vector2(),
  ): Vector2 {
    return setXY(out, origin.x + length * angle.cosine, origin.y + length * sin(angle, up));
  }

  /** The distance from the origin. */
  get length(): number {
    return Math.sqrt(this.lengthSquared);
  }

  /** The square of the length, which is enough to compare lengths. */
  get lengthSquared(): number {
    return this.x * this.x + this.y * this.y;
  }

  /** The direction, from +x towards +y, in [0°, 360°). Zero for the zero vector. */
  get angle(): Angle {
    return Angle.between(ZERO, this);
  }

  /** Changes this vector and returns it. */
  setTo(x: number, y: number): this {
    return setXY(this, x, y) as this;
  }

  /** Takes the coordinates of `other` and returns this vector. */
  copyFrom(other: PointLike): this {
    return this.setTo(other.x, other.y);
  }

  /** An independent copy, which is not frozen even if this one is. */
  clone(): Vector2 {
    return Vector2.from(this);
  }

  /** The sum of both vectors. */
  plus(other: PointLike, out: Vector2 = new Vector2()): Vector2 {
    return setXY(out, this.x + other.x, this.y + other.y);
  }

  /** The vector that leads from `other` to this. */
  minus(other: PointLike, out: Vector2 = new Vector2()): Vector2 {
    return setXY(out, this.x - other.x, this.y - other.y);
  }

  /** Both coordinates multiplied by `factor`. */
  times(factor: number, out: Vector2 = new Vector2()): Vector2 {
    return setXY(out, this.x * factor, this.y * factor);
  }

  /** The dot product: 0 for perpendicular vectors, negative when they point apart. */
  dot(other: PointLike): number {
    return this.x * other.x + this.y * other.y;
  }

  /** The z of the cross product: positive when the shorter turn to `other` is a positive angle. */
  cross(other: PointLike): number {
    return this.x * other.y - this.y * other.x;
  }

  /** The straight-line distance between the two points. */
  distanceTo(other: PointLike): number {
    const dx = this.x - other.x;
    const dy = this.y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The unsigned angle between two vectors, from 0° to 180°. Zero if either is the zero vector. */
  angleTo(other: PointLike): Angle {
    return Angle.atan2(Math.abs(this.cross(other)), this.dot(other));
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalized(out: Vector2 = new Vector2()): Vector2 {
    const length = this.length || 1;
    return setXY(out, this.x / length, this.y / length);
  }

  /** Turned about the origin, from +x towards +y. */
  rotated(angle: Angle, out: Vector2 = new Vector2()): Vector2 {
    const sine = sin(angle);
    const cosine = angle.cosine;
    return setXY(out, this.x * cosine - this.y * sine, this.x * sine + this.y * cosine);
  }

  /** The point a share `t` of the way to `other`. `t` is not clamped. */
  lerp(other: PointLike, t: number, out: Vector2 = new Vector2()): Vector2 {
    return setXY(out, mix(this.x, other.x, t), mix(this.y, other.y, t));
  }

  /** Whether both coordinates are exactly the same. */
  equals(other: PointLike): boolean {
    return this.isAlmostEquals(other, 0);
  }

  /** Whether no coordinate differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: PointLike, epsilon: number = EPSILON): boolean {
    return near(this.x, other.x, epsilon) && near(this.y, other.y, epsilon);
  }

  /** As in `Vector2(1, 2)`. */
  toString(): string {
    return format('Vector2', this.x, this.y);
  }
}

const constant = (x: number, y: number): Readonly<Vector2> => Object.freeze(new Vector2(x, y));
const ZERO = /* @__PURE__ */ constant(0, 0);
const RIGHT = /* @__PURE__ */ constant(1, 0);
const UP = /* @__PURE__ */ constant(0, 1);
const UP_SCREEN = /* @__PURE__ */ constant(0, -1);
