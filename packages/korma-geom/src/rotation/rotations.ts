// Quaternion and EulerRotation each construct the other, so they share a module.
import { Angle } from '../plane/angle';
import { perpendicularTo, unitDirection } from '../space/direction';
import { setRotation } from '../space/matrix-algebra';
import { Matrix3D } from '../space/matrix3d';
import { setXYZ, Vector3 } from '../space/vector3';
import { componentAt, dot4, near4, setXYZW } from '../space/vector3d';
import { checkAngle, rejectSingular } from '../values/checks';
import { format } from '../values/format';
import { EPSILON } from '../values/scalar';
import type { Matrix3DLike, Vector3Like, Vector4Like } from '../values/shapes';
import { dataOf } from '../values/spellings';
import {
  checkAngles,
  checkedLength,
  checkOrder,
  type EulerOrder,
  eulerToQuaternion,
  matrixToQuaternion,
  quaternionToEuler,
  splitScale,
} from './conversions';

/**
 * A mutable quaternion. One of length 1 is a rotation in space, and the methods that rotate or blend expect that length.
 * Methods named `set…`, `negate` and `normalize` change this quaternion and return it.
 * The others write to `out`: a new object by default, and it may be an operand.
 */
export class Quaternion implements Vector4Like {
  /** The x of the axis, times the sine of half the angle. */
  x: number;
  /** The y of the axis, times the sine of half the angle. */
  y: number;
  /** The z of the axis, times the sine of half the angle. */
  z: number;
  /** The cosine of half the angle. */
  w: number;

  /** With no arguments, the identity. */
  constructor(x?: number, y?: number, z?: number, w?: number);
  /** From its vector part and its real part. */
  constructor(xyz: Vector3Like, w: number);
  constructor(x: number | Vector3Like = 0, y: number = 0, z: number = 0, w: number = 1) {
    const isVector = typeof x === 'object';
    this.x = isVector ? x.x : x;
    this.y = isVector ? x.y : y;
    this.z = isVector ? x.z : z;
    this.w = isVector ? y : w;
  }

  /** No rotation, frozen. */
  static get IDENTITY(): Readonly<Quaternion> {
    return IDENTITY;
  }

  /** A copy of any `{ x, y, z, w }`, such as parsed JSON or a three.js quaternion. */
  static from(quaternion: Vector4Like): Quaternion {
    return new Quaternion().copyFrom(quaternion);
  }

  /** A turn about `axis` by the right-hand rule. The axis may have any length but zero. */
  static fromAxisAngle(axis: Vector3Like, angle: Angle, out: Quaternion = new Quaternion()): Quaternion {
    const { x, y, z } = unitDirection('axis', axis);
    checkAngle('angle', angle);
    const { sine, cosine } = angle.times(0.5);
    return setXYZW(out, x * sine, y * sine, z * sine, cosine);
  }

  /**
   * The shortest rotation that turns the direction `from` into `to`. They may have any length but zero.
   * Opposite directions give a half turn about some perpendicular axis.
   */
  static fromVectors(from: Vector3Like, to: Vector3Like, out: Quaternion = new Quaternion()): Quaternion {
    const start = unitDirection('from', from);
    const end = unitDirection('to', to);
    // Half the sum and half the difference are the cosine and sine of half the angle. Unlike 1 + dot and the
    // plain cross product, they keep their digits when the directions are almost opposite.
    const sum = start.plus(end);
    const normal = start.cross(sum.length < 1 ? sum : end.minus(start));
    const axis = normal.length > 0 && sum.length > 1e-15 ? normal.normalized() : perpendicularTo(start);
    const sine = start.distanceTo(end);
    return setXYZW(out, axis.x * sine + 0, axis.y * sine + 0, axis.z * sine + 0, sum.length).normalize();
  }

  /** The dot product: for rotations, the cosine of half the angle between them, up to sign. */
  static dotProduct(left: Vector4Like, right: Vector4Like): number {
    return dot4(left, right);
  }

  /** The angles of a rotation, in the order that `out` has (`'ZYX'` by default). See {@link EulerRotation.setQuaternion}. */
  static toEuler(quaternion: Vector4Like, out?: EulerRotation): EulerRotation;
  /** The same from four components. */
  static toEuler(x: number, y: number, z: number, w: number, out?: EulerRotation): EulerRotation;
  static toEuler(
    x: Vector4Like | number,
    y?: EulerRotation | number,
    z?: number,
    w?: number,
    out?: EulerRotation,
  ): EulerRotation {
    return typeof x === 'number'
      ? (out ?? new EulerRotation()).setQuaternion(x, y as number, z as number, w as number)
      : ((y as EulerRotation | undefined) ?? new EulerRotation()).setQuaternion(x);
  }

  /** A copy of the vector part. */
  get xyz(): Vector3 {
    return Vector3.from(this);
  }

  /** The length over all four components: 1 for a rotation. */
  get length(): number {
    return Math.sqrt(dot4(this, this));
  }

  /** The sum of the squares of all four components. */
  get lengthSquared(): number {
    return dot4(this, this);
  }

  /** x, y, z or w for an index from 0 to 3. Throws for any other. */
  get(index: number): number {
    return componentAt(this, index);
  }

  /** Sets the four components. */
  setTo(x: number, y: number, z: number, w: number): this;
  /** Takes on another quaternion, or the rotation that Euler angles describe. */
  setTo(other: Vector4Like | EulerRotation): this;
  setTo(x: number | Vector4Like | EulerRotation, y?: number, z?: number, w?: number): this {
    if (typeof x === 'number') return setXYZW(this, x, y as number, z as number, w as number);
    return 'w' in x ? this.copyFrom(x) : this.setEuler(x);
  }

  /** Takes the components of `other`. */
  copyFrom(other: Vector4Like): this {
    return setXYZW(this, other.x, other.y, other.z, other.w);
  }

  /** Sets each component to what `component` returns for its index, 0 to 3. */
  setToFunc(component: (index: number) => number): this;
  /** Sets each component to what `combine` makes of that component of `left` and `right`. */
  setToFunc(left: Vector4Like, right: Vector4Like, combine: (left: number, right: number) => number): this;
  setToFunc(
    left: Vector4Like | ((index: number) => number),
    right?: Vector4Like,
    combine?: (left: number, right: number) => number,
  ): this {
    const at =
      typeof left === 'function'
        ? left
        : (index: number): number => combine!(componentAt(left, index), componentAt(right!, index));
    return setXYZW(this, at(0), at(1), at(2), at(3));
  }

  /** Becomes a roll about x, then a pitch about y, then a yaw about z. */
  setEuler(x: Angle, y: Angle, z: Angle): this;
  /** Becomes the rotation that `euler` describes, in its own order. */
  setEuler(euler: EulerRotation): this;
  setEuler(x: Angle | EulerRotation, y?: Angle, z?: Angle): this {
    if (y !== undefined) return eulerToQuaternion(x as Angle, y, z as Angle, 'ZYX', this);
    const euler = x as EulerRotation;
    return eulerToQuaternion(euler.x, euler.y, euler.z, euler.order, this);
  }

  /** Becomes the rotation in a matrix, whose translation and scale are ignored. Throws a RangeError if it is singular. */
  setFromRotationMatrix(matrix: Matrix3DLike): this {
    return matrixToQuaternion(splitScale(dataOf(matrix)).rotation, this);
  }

  /** Becomes the rotation a share `t` of the way from `left` to `right`, at constant speed and the short way round. */
  setToSlerp(left: Vector4Like, right: Vector4Like, t: number): this {
    const dot = dot4(left, right);
    const cosine = Math.abs(dot);
    // This close, the chord is the arc to the last digit, and the division below nears 0 / 0.
    if (cosine > 1 - 1e-12) return this.setToNlerp(left, right, t);
    const angle = Math.acos(cosine) * t;
    const share = Math.sin(angle) / Math.sqrt((1 - cosine) * (1 + cosine));
    return blend(this, left, Math.cos(angle) - cosine * share, right, dot < 0 ? -share : share);
  }

  /** Follows the same arc as {@link Quaternion.setToSlerp} at less cost, but is faster in the middle than at the ends. */
  setToNlerp(left: Vector4Like, right: Vector4Like, t: number): this {
    return blend(this, left, 1 - t, right, dot4(left, right) < 0 ? -t : t).normalize();
  }

  /** Another name for {@link Quaternion.setToSlerp}. */
  setToInterpolated(left: Vector4Like, right: Vector4Like, t: number): this {
    return this.setToSlerp(left, right, t);
  }

  /** Flips the sign of every component, which leaves the rotation the same. */
  negate(): this {
    return this.negated(this) as this;
  }

  /** Becomes `source` (default: itself) at length 1. Throws a RangeError for zero or NaN. */
  normalize(source: Vector4Like = this): this {
    const k = 1 / checkedLength(source);
    return setXYZW(this, source.x * k, source.y * k, source.z * k, source.w * k);
  }

  /** An independent copy, which is not frozen even if this one is. */
  clone(): Quaternion {
    return Quaternion.from(this);
  }

  /** Every component with its sign flipped: the same rotation. For the opposite one, see `inverted`. */
  negated(out: Quaternion = new Quaternion()): Quaternion {
    return setXYZW(out, 0 - this.x, 0 - this.y, 0 - this.z, 0 - this.w);
  }

  /** The sum of the components. To combine rotations, use `times`. */
  plus(other: Vector4Like, out: Quaternion = new Quaternion()): Quaternion {
    return blend(out, this, 1, other, 1);
  }

  /** The difference of the components. */
  minus(other: Vector4Like, out: Quaternion = new Quaternion()): Quaternion {
    return blend(out, this, 1, other, -1);
  }

  /** The Hamilton product, which rotates by `other` first and then by this. A number scales every component. */
  times(other: Vector4Like | number, out: Quaternion = new Quaternion()): Quaternion {
    const { x, y, z, w } = this;
    if (typeof other === 'number') return setXYZW(out, x * other, y * other, z * other, w * other);
    const { x: ox, y: oy, z: oz, w: ow } = other;
    return setXYZW(
      out,
      w * ox + x * ow + y * oz - z * oy,
      w * oy + y * ow + z * ox - x * oz,
      w * oz + z * ow + x * oy - y * ox,
      w * ow - x * ox - y * oy - z * oz,
    );
  }

  /** The quaternion that undoes this one, at any length. Throws a RangeError for zero or NaN. */
  inverted(out: Quaternion = new Quaternion()): Quaternion {
    const k = 1 / dot4(this, this);
    if (k === 0 || !Number.isFinite(k)) rejectSingular(this);
    return setXYZW(out, 0 - this.x * k, 0 - this.y * k, 0 - this.z * k, this.w * k);
  }

  /** The vector, rotated. */
  transform({ x: vx, y: vy, z: vz }: Vector3Like, out: Vector3 = new Vector3()): Vector3 {
    const { x, y, z, w } = this;
    const tx = 2 * (y * vz - z * vy);
    const ty = 2 * (z * vx - x * vz);
    const tz = 2 * (x * vy - y * vx);
    return setXYZ(
      out,
      vx + w * tx + y * tz - z * ty,
      vy + w * ty + z * tx - x * tz,
      vz + w * tz + x * ty - y * tx,
    );
  }

  /** The same rotation as a matrix. */
  toMatrix(out: Matrix3D = new Matrix3D()): Matrix3D {
    setRotation(out.data, this.x, this.y, this.z, this.w);
    return out;
  }

  /** Whether all four components are exactly the same. A quaternion and its negation differ, though they rotate alike. */
  equals(other: Vector4Like): boolean {
    return near4(this, other, 0);
  }

  /** Whether no component differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: Vector4Like, epsilon: number = EPSILON): boolean {
    return near4(this, other, epsilon);
  }

  /** As in `Quaternion(0, 0, 0, 1)`: x, y, z, w. */
  toString(): string {
    return format('Quaternion', this.x, this.y, this.z, this.w);
  }
}

const IDENTITY: Readonly<Quaternion> = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Quaternion());

function blend<T extends Quaternion>(out: T, a: Vector4Like, ka: number, b: Vector4Like, kb: number): T {
  return setXYZW(out, a.x * ka + b.x * kb, a.y * ka + b.y * kb, a.z * ka + b.z * kb, a.w * ka + b.w * kb);
}

/** A mutable rotation in space, as three turns about the fixed axes. By default: roll about x, pitch about y, then yaw about z. */
export class EulerRotation {
  /** The roll: the turn about the x axis. */
  x: Angle;
  /** The pitch: the turn about the y axis. */
  y: Angle;
  /** The yaw: the turn about the z axis. */
  z: Angle;
  /** How the three turns combine. Changing it keeps the angles, and so changes the rotation. */
  order: EulerOrder;

  /** The angles default to zero and the order to `'ZYX'`. Throws for a plain number in place of an `Angle`, or an unknown order. */
  constructor(
    x: Angle = Angle.ZERO,
    y: Angle = Angle.ZERO,
    z: Angle = Angle.ZERO,
    order: EulerOrder = 'ZYX',
  ) {
    checkAngles(x, y, z);
    this.x = x;
    this.y = y;
    this.z = z;
    this.order = checkOrder(order);
  }

  /** A copy of parsed JSON, or of a three.js `Euler`, whose angles are plain radians. */
  static from(
    euler: Readonly<Record<'x' | 'y' | 'z', { readonly ratio: number } | number>> & {
      readonly order?: EulerOrder;
    },
  ): EulerRotation {
    const [x, y, z] = [euler.x, euler.y, euler.z].map((angle) =>
      typeof angle === 'number' ? Angle.fromRadians(angle) : Angle.fromRatio(angle?.ratio),
    );
    return new EulerRotation(x, y, z, euler.order);
  }

  /** The angles of a quaternion in `order` (default `'ZYX'`). See {@link EulerRotation.setQuaternion}. */
  static fromQuaternion(quaternion: Vector4Like, order: EulerOrder = 'ZYX'): EulerRotation {
    return new EulerRotation(undefined, undefined, undefined, order).setQuaternion(quaternion);
  }

  /** The rotation that rolls about x, then pitches about y, then yaws about z. */
  static toQuaternion(roll: Angle, pitch: Angle, yaw: Angle, out?: Quaternion): Quaternion;
  /** The rotation that `euler` describes, in its own order. */
  static toQuaternion(euler: EulerRotation, out?: Quaternion): Quaternion;
  static toQuaternion(
    roll: Angle | EulerRotation,
    pitch?: Angle | Quaternion,
    yaw?: Angle,
    out?: Quaternion,
  ): Quaternion {
    return (roll as EulerRotation)?.order
      ? ((pitch as Quaternion | undefined) ?? new Quaternion()).setEuler(roll as EulerRotation)
      : eulerToQuaternion(roll as Angle, pitch as Angle, yaw as Angle, 'ZYX', out ?? new Quaternion());
  }

  /** Sets the three angles, keeps the order, and returns this rotation. */
  setTo(x: Angle, y: Angle, z: Angle): this;
  /** Takes the angles and the order of `other`, and returns this rotation. */
  setTo(other: EulerRotation): this;
  setTo(x: Angle | EulerRotation, y?: Angle, z?: Angle): this {
    const other =
      y === undefined ? (x as EulerRotation) : { x: x as Angle, y, z: z as Angle, order: this.order };
    checkAngles(other.x, other.y, other.z);
    this.order = checkOrder(other.order);
    this.x = other.x;
    this.y = other.y;
    this.z = other.z;
    return this;
  }

  /**
   * Takes on the rotation of a quaternion of any length but zero, keeping the order, and returns this rotation.
   * The middle angle is from -90° to 90° and the others in (-180°, 180°].
   * At gimbal lock, where the outer two turn about one axis, the angle that is applied first is zero.
   */
  setQuaternion(quaternion: Vector4Like): this;
  /** The same from four components. */
  setQuaternion(x: number, y: number, z: number, w: number): this;
  setQuaternion(x: Vector4Like | number, y?: number, z?: number, w?: number): this {
    const quaternion = typeof x === 'number' ? ({ x, y, z, w } as Vector4Like) : x;
    [this.x, this.y, this.z] = quaternionToEuler(quaternion, this.order);
    return this;
  }

  /** An independent copy. */
  clone(): EulerRotation {
    return new EulerRotation().setTo(this);
  }

  /** The same rotation as a unit quaternion. */
  toQuaternion(out: Quaternion = new Quaternion()): Quaternion {
    return out.setEuler(this);
  }

  /** The same rotation as a matrix. */
  toMatrix(out: Matrix3D = new Matrix3D()): Matrix3D {
    return this.toQuaternion().toMatrix(out);
  }

  /** Whether the orders match and no angle differs by more than `epsilon` turns (default 0.00001). */
  isAlmostEquals(other: EulerRotation, epsilon: number = EPSILON): boolean {
    return (
      this.order === other.order &&
      this.x.isAlmostEquals(other.x, epsilon) &&
      this.y.isAlmostEquals(other.y, epsilon) &&
      this.z.isAlmostEquals(other.z, epsilon)
    );
  }

  /** As in `EulerRotation(30°, 0°, 90°, ZYX)`: x, y, z, order. */
  toString(): string {
    return format('EulerRotation', this.x, this.y, this.z, this.order);
  }
}
