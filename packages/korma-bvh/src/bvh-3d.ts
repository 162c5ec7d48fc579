import { AABB3D, Vector3, type AABB3DLike, type Vector3Like } from '@inlay2d/korma-geom';
import { BVHBase } from './api/bvh-base';
import { checkAtLeast, checkCoordinate } from './api/checks';
import { viewOf, type BVH } from './bvh';
import { setAABB3D } from './conversions';

/**
 * A bounding volume hierarchy in space: an index of objects by their boxes that takes edits.
 *
 * It takes any `{ min, max }`, `{ x, y, z }` and `{ pos, dir }`, such as `AABB3D` (or three.js's `Box3`), `Vector3`
 * and `Ray3D`. Distances along a ray are multiples of its direction.
 */
export class BVH3D<T> extends BVHBase<
  T,
  {
    boxLike: AABB3DLike;
    box: AABB3D;
    pointLike: Vector3Like;
    point: Vector3;
    rayLike: { readonly pos: Vector3Like; readonly dir: Vector3Like };
  }
> {
  /** The same index, seen through the N-dimensional API. An edit through either shows in both. */
  readonly bvh: BVH<T>;

  /** @param allowUpdateObjects Whether inserting an object again moves it. Default true. */
  constructor(allowUpdateObjects = true) {
    super(3, allowUpdateObjects);
    this.bvh = viewOf(this);
  }

  /** @internal */
  _readBox(rect: AABB3DLike, values: Float64Array, at: number): void {
    values[at] = checkAtLeast('rect.min.x', rect?.min?.x);
    values[at + 1] = checkAtLeast('rect.min.y', rect.min.y);
    values[at + 2] = checkAtLeast('rect.min.z', rect.min.z);
    values[at + 3] = checkAtLeast('rect.max.x', rect.max?.x, values[at]);
    values[at + 4] = checkAtLeast('rect.max.y', rect.max.y, values[at + 1]);
    values[at + 5] = checkAtLeast('rect.max.z', rect.max.z, values[at + 2]);
  }

  /** @internal */
  _readPoint(point: Vector3Like, values: Float64Array): void {
    values[0] = checkCoordinate('point.x', point?.x);
    values[1] = checkCoordinate('point.y', point.y);
    values[2] = checkCoordinate('point.z', point.z);
  }

  /** @internal */
  _readRay(ray: { pos: Vector3Like; dir: Vector3Like }, values: Float64Array): void {
    values[0] = checkCoordinate('ray.pos.x', ray?.pos?.x);
    values[1] = checkCoordinate('ray.pos.y', ray.pos.y);
    values[2] = checkCoordinate('ray.pos.z', ray.pos.z);
    values[3] = checkCoordinate('ray.dir.x', ray.dir?.x);
    values[4] = checkCoordinate('ray.dir.y', ray.dir.y);
    values[5] = checkCoordinate('ray.dir.z', ray.dir.z);
  }

  /** @internal */
  _makeBox(values: Float64Array, at: number, out = new AABB3D()): AABB3D {
    return setAABB3D(out, values, at, values, at + 3);
  }

  /** @internal */
  _makePoint(values: Float64Array, at: number): Vector3 {
    return new Vector3(values[at], values[at + 1], values[at + 2]);
  }
}
