import { checkLength } from '@inlay2d/internal';
import { checkHas, checkInterval, checkVector3 } from '../values/checks';
import { format } from '../values/format';
import type { AABB3DLike, Sphere3DLike, Vector3Like } from '../values/shapes';
import { originOf } from '../values/spellings';
import { Vector3 } from './vector3';

/** Accepts an ordered range, and the range of the empty box. */
function checkAxis(minName: string, min: number, maxName: string, max: number): void {
  if (min !== Infinity || max !== -Infinity) checkInterval(minName, min, maxName, max);
}

export function checkBox(min: Vector3Like, max: Vector3Like): void {
  checkAxis('min.x', min?.x, 'max.x', max?.x);
  checkAxis('min.y', min.y, 'max.y', max.y);
  checkAxis('min.z', min.z, 'max.z', max.z);
}

function toCorner(value: Vector3Like | number): Vector3Like {
  return typeof value === 'number' ? { x: value, y: value, z: value } : value;
}

/**
 * A mutable axis-aligned box in space. Its faces count as inside.
 * The empty box runs from `Infinity` to `-Infinity`: it meets nothing, and expanding it by a box gives that box.
 */
export class AABB3D implements AABB3DLike {
  /** The corner with the smallest coordinates. */
  readonly min: Vector3;
  /** The corner with the largest coordinates. */
  readonly max: Vector3;

  /**
   * Copies both corners; a number stands for all three coordinates. With no arguments, the empty box.
   * Throws a RangeError for NaN, or where `max` is below `min`.
   */
  constructor(min: Vector3Like | number = Infinity, max: Vector3Like | number = -Infinity) {
    this.min = new Vector3();
    this.max = new Vector3();
    this.copyFrom({ min: toCorner(min), max: toCorner(max) });
  }

  /** A copy of parsed JSON or a three.js `Box3`. JSON has no infinity: a box whose corners came back as `null` is empty. */
  static from(box: AABB3DLike): AABB3D {
    return box.min.x === null && box.max.x === null ? new AABB3D() : new AABB3D(box.min, box.max);
  }

  /** The cube around a ball. Throws for a negative radius. */
  static fromSphere(origin: Vector3Like, radius: number): AABB3D {
    checkVector3('origin', origin);
    const reach = toCorner(checkLength('radius', radius));
    const center = Vector3.from(origin);
    return new AABB3D(center.minus(reach), center.plus(reach));
  }

  /** Short for `min.x`. Setting it is not checked; `setX` is. */
  get minX(): number {
    return this.min.x;
  }
  set minX(value: number) {
    this.min.x = value;
  }

  /** Short for `min.y`. Setting it is not checked; `setY` is. */
  get minY(): number {
    return this.min.y;
  }
  set minY(value: number) {
    this.min.y = value;
  }

  /** Short for `min.z`. Setting it is not checked; `setZ` is. */
  get minZ(): number {
    return this.min.z;
  }
  set minZ(value: number) {
    this.min.z = value;
  }

  /** Short for `max.x`. Setting it is not checked; `setX` is. */
  get maxX(): number {
    return this.max.x;
  }
  set maxX(value: number) {
    this.max.x = value;
  }

  /** Short for `max.y`. Setting it is not checked; `setY` is. */
  get maxY(): number {
    return this.max.y;
  }
  set maxY(value: number) {
    this.max.y = value;
  }

  /** Short for `max.z`. Setting it is not checked; `setZ` is. */
  get maxZ(): number {
    return this.max.z;
  }
  set maxZ(value: number) {
    this.max.z = value;
  }

  /** The extent along x; 0 for the empty box. */
  get sizeX(): number {
    return Math.max(0, this.max.x - this.min.x);
  }

  /** The extent along y; 0 for the empty box. */
  get sizeY(): number {
    return Math.max(0, this.max.y - this.min.y);
  }

  /** The extent along z; 0 for the empty box. */
  get sizeZ(): number {
    return Math.max(0, this.max.z - this.min.z);
  }

  /** Sets the range along x and returns this box. Throws a RangeError for NaN or if `max` is below `min`. */
  setX(min: number, max: number): this {
    checkAxis('min', min, 'max', max);
    this.min.x = min;
    this.max.x = max;
    return this;
  }

  /** Sets the range along y and returns this box. Throws a RangeError for NaN or if `max` is below `min`. */
  setY(min: number, max: number): this {
    checkAxis('min', min, 'max', max);
    this.min.y = min;
    this.max.y = max;
    return this;
  }

  /** Sets the range along z and returns this box. Throws a RangeError for NaN or if `max` is below `min`. */
  setZ(min: number, max: number): this {
    checkAxis('min', min, 'max', max);
    this.min.z = min;
    this.max.z = max;
    return this;
  }

  /** Whether it holds no point at all. A flat box or a single point is not empty. */
  isEmpty(): boolean {
    return !this.contains(this.min);
  }

  /** Takes the corners of `other` and returns this box. Throws for NaN or inverted corners. */
  copyFrom({ min, max }: AABB3DLike): this {
    checkBox(min, max);
    this.min.copyFrom(min);
    this.max.copyFrom(max);
    return this;
  }

  /** An independent copy. */
  clone(): AABB3D {
    return new AABB3D(this.min, this.max);
  }

  /** Grows this box until it holds `other`, and returns it. Throws for NaN or inverted corners. */
  expandBy(other: AABB3DLike): this {
    return this.expandedBy(other, this) as this;
  }

  /** Grows this box until it holds a box, as {@link AABB3D.expandBy} does, or a point. Returns this box. */
  expandToFit(other: AABB3DLike | Vector3Like): this {
    return this.expandBy('x' in other ? { min: other, max: other } : other);
  }

  /** The smallest box around both, written to `out`, which may be either of them. */
  expandedBy({ min, max }: AABB3DLike, out: AABB3D = new AABB3D()): AABB3D {
    checkBox(min, max);
    out.min.setTo(Math.min(this.min.x, min.x), Math.min(this.min.y, min.y), Math.min(this.min.z, min.z));
    out.max.setTo(Math.max(this.max.x, max.x), Math.max(this.max.y, max.y), Math.max(this.max.z, max.z));
    return out;
  }

  /** Whether the point is inside or on a face. */
  contains(point: Vector3Like): boolean {
    const { x, y, z } = point;
    checkHas('point', point, z, 'x, y and z');
    const { min, max } = this;
    return x >= min.x && x <= max.x && y >= min.y && y <= max.y && z >= min.z && z <= max.z;
  }

  /** Whether the boxes overlap or touch. */
  intersectsAABB({ min, max }: AABB3DLike): boolean {
    checkHas('min', min, min.z, 'x, y and z');
    return (
      Math.max(min.x, this.min.x) <= Math.min(max.x, this.max.x) &&
      Math.max(min.y, this.min.y) <= Math.min(max.y, this.max.y) &&
      Math.max(min.z, this.min.z) <= Math.min(max.z, this.max.z)
    );
  }

  /** Whether a ball overlaps or touches the box. The ball itself is tested, so one just off a corner misses. */
  intersectsSphere(sphere: Sphere3DLike): boolean;
  /** The same for a ball given by its centre and radius. Throws for a negative radius. */
  intersectsSphere(origin: Vector3Like, radius: number): boolean;
  intersectsSphere(ball: Sphere3DLike | Vector3Like, radius?: number): boolean {
    if (radius === undefined && 'radius' in ball) return this.intersectsSphere(originOf(ball), ball.radius);
    const { x, y, z } = ball as Vector3Like;
    checkHas('origin', ball, z, 'x, y and z');
    const { min, max } = this;
    const dx = Math.max(min.x - x, 0, x - max.x);
    const dy = Math.max(min.y - y, 0, y - max.y);
    const dz = Math.max(min.z - z, 0, z - max.z);
    return dx * dx + dy * dy + dz * dz <= checkLength('radius', radius as number) ** 2;
  }

  /** Whether both corners are exactly the same. */
  equals(other: AABB3DLike): boolean {
    return this.min.equals(other.min) && this.max.equals(other.max);
  }

  /** As in `AABB3D(Vector3(0, 0, 0), Vector3(1, 1, 1))`. */
  toString(): string {
    return format('AABB3D', this.min, this.max);
  }
}
