import { checkLength } from '@inlay2d/internal';
import { checkVector3 } from '../values/checks';
import { format } from '../values/format';
import { ballEntry, boxEntry, slabEntry, slabExit } from '../values/ray-casting';
import { EPSILON } from '../values/scalar';
import type { AABB3DLike, Matrix3DLike, Sphere3DLike, Vector3Like } from '../values/shapes';
import { dataOf, originOf } from '../values/spellings';
import { checkBox } from './aabb3d';
import { checkDirection, unitDirection } from './direction';
import { setXYZ, Vector3 } from './vector3';

/**
 * The half-line `pos + t·dir` in space. Its `intersect…` methods give the `t` of the first hit, which is a distance
 * when `dir` has length 1: 0 if the ray starts inside the shape, and `null` for a miss. Grazing counts as a hit.
 */
export class Ray3D {
  /** Where it starts. */
  readonly pos: Vector3;
  /** Where it heads. Its length is the unit of `t`. */
  readonly dir: Vector3;

  /**
   * Copies `pos` (default: the origin) and `dir` (default: +z), which is not normalised.
   * Throws for a zero direction or a number that is not finite.
   */
  constructor(pos: Vector3Like = Vector3.ZERO, dir: Vector3Like = Vector3.FORWARD) {
    this.pos = new Vector3();
    this.dir = new Vector3();
    this.setTo(pos, dir);
  }

  /** A copy of any `{ pos, dir }`, such as parsed JSON. */
  static from(ray: { readonly pos: Vector3Like; readonly dir: Vector3Like }): Ray3D {
    return new Ray3D(ray.pos, ray.dir);
  }

  /** The ray from `start` through `through`, with a direction of length 1. Throws a RangeError if they coincide. */
  static fromPoints(start: Vector3Like, through: Vector3Like, out: Ray3D = new Ray3D()): Ray3D {
    checkVector3('start', start);
    checkVector3('through', through);
    return out.setTo(start, unitDirection('the direction', Vector3.from(through).minus(start)));
  }

  /** Changes this ray and returns it, by the rules of the constructor. */
  setTo(pos: Vector3Like, dir: Vector3Like): this {
    checkVector3('pos', pos);
    checkDirection('dir', dir);
    const { x, y, z } = dir;
    this.pos.copyFrom(pos);
    this.dir.setTo(x, y, z);
    return this;
  }

  /** An independent copy. */
  clone(): Ray3D {
    return Ray3D.from(this);
  }

  /** The point `pos + t·dir`. */
  pointAt(t: number, out: Vector3 = new Vector3()): Vector3 {
    const { pos, dir } = this;
    return setXYZ(out, pos.x + dir.x * t, pos.y + dir.y * t, pos.z + dir.z * t);
  }

  /**
   * The ray in another space. `dir` is not normalised, so under an affine matrix a hit has the same `t` in both.
   * A projection or its inverse works too. Throws a RangeError if the direction is flattened to zero.
   */
  transformed(matrix: Matrix3DLike, out: Ray3D = new Ray3D()): Ray3D {
    const m = dataOf(matrix);
    const row = (i: number, { x, y, z }: Vector3Like): number => m[i] * x + m[i + 4] * y + m[i + 8] * z;
    const w = row(3, this.pos) + m[15];
    const pos = (i: number): number => (row(i, this.pos) + m[i + 12]) / w;
    // The derivative of the projected point along the ray.
    const dir = (i: number): number => (row(i, this.dir) - pos(i) * row(3, this.dir)) / w;
    return out.setTo({ x: pos(0), y: pos(1), z: pos(2) }, { x: dir(0), y: dir(1), z: dir(2) });
  }

  /** The `t` at which it enters a solid box, or `null`. Throws for NaN or inverted corners. */
  intersectAABB({ min, max }: AABB3DLike): number | null {
    checkBox(min, max);
    const { pos, dir } = this;
    const entry = Math.max(
      0,
      slabEntry(pos.x, dir.x, min.x, max.x),
      slabEntry(pos.y, dir.y, min.y, max.y),
      slabEntry(pos.z, dir.z, min.z, max.z),
    );
    const exit = Math.min(
      slabExit(pos.x, dir.x, min.x, max.x),
      slabExit(pos.y, dir.y, min.y, max.y),
      slabExit(pos.z, dir.z, min.z, max.z),
    );
    return boxEntry(entry, exit);
  }

  /** The `t` at which it enters a solid ball, or `null`. */
  intersectSphere(sphere: Sphere3DLike): number | null {
    const origin = originOf(sphere);
    checkVector3('sphere.origin', origin);
    const radius = checkLength('sphere.radius', sphere.radius);
    const { pos, dir } = this;
    return ballEntry(origin.x - pos.x, origin.y - pos.y, origin.z - pos.z, radius, dir.x, dir.y, dir.z);
  }

  /** Whether no coordinate of the start or the direction differs by more than `epsilon` (default 0.00001). */
  isAlmostEquals(other: Ray3D, epsilon: number = EPSILON): boolean {
    return this.pos.isAlmostEquals(other.pos, epsilon) && this.dir.isAlmostEquals(other.dir, epsilon);
  }

  /** As in `Ray3D(Vector3(0, 0, 0), Vector3(0, 0, 1))`: start, then direction. */
  toString(): string {
    return format('Ray3D', this.pos, this.dir);
  }
}

/** Whether the ray meets the box: true from inside, false if the box is behind it. {@link Ray3D.intersectAABB} also says where. */
export function intersectRayAABox1(ray: Ray3D, box: AABB3DLike): boolean {
  return ray.intersectAABB(box) !== null;
}
