import { Angle } from '../plane/angle';
import { format } from '../values/format';
import { EPSILON, mix, near } from '../values/scalar';
import type { Vector3Like } from '../values/shapes';

export function setXYZ(out: Vector3, x: number, y: number, z: number): Vector3 {
  out.x = x;
  out.y = y;
  out.z = z;
  return out;
}

/**
 * A mutable 3D vector or point, in right-handed coordinates.
 * Operations leave their operands alone and write to `out`: a new vector by default, and it may be an operand.
 */
export class Vector3 implements Vector3Like {
  /** The coordinate along {@link Vector3.RIGHT}. */
  x: number;
  /** The coordinate along {@link Vector3.UP}. */
  y: number;
  /** The coordinate along {@link Vector3.FORWARD}. */
  z: number;

  /** Missing coordinates are 0. */
  constructor(x: number = 0, y: number = 0, z: number = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** (0, 0, 0), frozen. */
  static get ZERO(): Readonly<Vector3> {
    return ZERO;
  }
  /** (1, 0, 0), frozen. */
  static get RIGHT(): Readonly<Vector3> {
    return RIGHT;
  }
  /** (-1, 0, 0), frozen. */
  static get LEFT(): Readonly<Vector3> {
    return LEFT;
  }
  /** (0, 1, 0), frozen. */
  static get UP(): Readonly<Vector3> {
    return UP;
  }
  /** (0, -1, 0), frozen. */
  static get DOWN(): Readonly<Vector3> {
    return DOWN;
  }
  /** (0, 0, 1), frozen. */
  static get FORWARD(): Readonly<Vector3> {
    return FORWARD;
  }
  /** (0, 0, -1), frozen. */
  static get BACK(): Readonly<Vector3> {
    return BACK;
  }

  /** A copy of any `{ x, y, z }`, such as parsed JSON or a three.js vector. */
  static from(vector: Vector3Like): Vector3 {
    return new Vector3(vector.x, vector.y, vector.z);
  }

  /** The distance from the origin. */
  get length(): number {
    return Math.sqrt(this.lengthSquared);
  }

  /** The square of the length, which is enough to compare lengths. */
  get lengthSquared(): number {
    const { x, y, z } = this;
    return x * x + y * y + z * z;
  }

  /** Changes this vector and returns it. */
  setTo(x: number, y: number, z: number): this {
    return setXYZ(this, x, y, z) as this;
  }

  /** Takes the coordinates of `other` and returns this vector. */
  copyFrom(other: Vector3Like): this {
    return this.setTo(other.x, other.y, other.z);
  }

  /** An independent copy, which is not frozen even if this one is. */
  clone(): Vector3 {
    return Vector3.from(this);
  }

  /** The sum of both vectors. */
  plus(other: Vector3Like, out: Vector3 = new Vector3()): Vector3 {
    return setXYZ(out, this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** The vector that leads from `other` to this. */
  minus(other: Vector3Like, out: Vector3 = new Vector3()): Vector3 {
    return setXYZ(out, this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** Every coordinate multiplied by `factor`. */
  times(factor: number, out: Vector3 = new Vector3()): Vector3 {
    return setXYZ(out, this.x * factor, this.y * factor, this.z * factor);
  }

  /** The dot product: 0 for perpendicular vectors, negative when they point apart. */
  dot(other: Vector3Like): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** The vector perpendicular to both, by the right-hand rule: x cross y is z. */
  cross(other: Vector3Like, out: Vector3 = new Vector3()): Vector3 {
    const { x, y, z } = this;
    return setXYZ(out, y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The straight-line distance between the two points. */
  distanceTo(other: Vector3Like): number {
    return Math.sqrt((this.x - other.x) ** 2 + (this.y - other.y) ** 2 + (this.z - other.z) ** 2);
  }

  /** The unsigned angle between two vectors, from 0° to 180°. Zero if either is the zero vector. */
  angleTo(other: Vector3Like): Angle {
    return Angle.atan2(this.cross(other).length, this.dot(other));
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalized(out: Vector3 = new Vector3()): Vector3 {
    const length = this.length || 1;
    return setXYZ(out, this.x / length, this.y / length, this.z / length);
  }

  /** The point a share `t` of the way to `other`. `t` is not clamped. */
  lerp(other: Vector3Like, t: number, out: Vector3 = new Vector3()): Vector3 {
    return setXYZ(out, mix(this.x, other.x, t), mix(this.y, other.y, t), mix(this.z, other.z, t));
  }

  /** Whether all coordinates are exactly the same. */
  equals(other: Vector3Like): boolean {
    return this.isAlmostEquals(other, 0);
  }

  /** Whether no coordinate differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: Vector3Like, epsilon: number = EPSILON): boolean {
    return near(this.x, other.x, epsilon) && near(this.y, other.y, epsilon) && near(this.z, other.z, epsilon);
  }

  /** As in `Vector3(1, 2, 3)`. */
  toString(): string {
    return format('Vector3', this.x, this.y, this.z);
  }
}

const constant = (x: number, y: number, z: number): Readonly<Vector3> => Object.freeze(new Vector3(x, y, z));
const ZERO = /* @__PURE__ */ constant(0, 0, 0);
const RIGHT = /* @__PURE__ */ constant(1, 0, 0);
const LEFT = /* @__PURE__ */ constant(-1, 0, 0);
const UP = /* @__PURE__ */ constant(0, 1, 0);
const DOWN = /* @__PURE__ */ constant(0, -1, 0);
const FORWARD = /* @__PURE__ */ constant(0, 0, 1);
const BACK = /* @__PURE__ */ constant(0, 0, -1);
