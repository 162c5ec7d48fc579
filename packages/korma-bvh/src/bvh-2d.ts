import { spanBetween } from '@inlay2d/internal';
import type { PointLike, RectangleLike, WritableRectangle } from '@inlay2d/korma-geom';
import { BVHBase } from './api/bvh-base';
import { checkAtLeast, checkCoordinate } from './api/checks';
import { viewOf, type BVH } from './bvh';

/**
 * A bounding volume hierarchy in the plane: an index of objects by their rectangles that takes edits.
 *
 * It takes any `{ x, y, width, height }`, `{ x, y }` and `{ point, direction }`, such as `Rectangle`, `Vector2` and
 * `Ray`. A rectangle reaches to `x + width` and `y + height`. Distances along a ray are lengths, whatever the length
 * of its direction. It returns plain objects, and so bundles no geometry class: pass a `Rectangle` as `out` to get one.
 */
export class BVH2D<T> extends BVHBase<
  T,
  {
    boxLike: RectangleLike;
    box: WritableRectangle;
    pointLike: PointLike;
    point: { x: number; y: number };
    rayLike: { readonly point: PointLike; readonly direction: PointLike };
  }
> {
  /** The same index, seen through the N-dimensional API. An edit through either shows in both. */
  readonly bvh: BVH<T>;

  /** @param allowUpdateObjects Whether inserting an object again moves it. Default true. */
  constructor(allowUpdateObjects = true) {
    super(2, allowUpdateObjects);
    this.bvh = viewOf(this);
  }

  /** @internal */
  _readBox(rect: RectangleLike, values: Float64Array, at: number): void {
    // `rect?.x` would make the engine allocate each number that it reads.
    const { x, y, width, height } = rect ?? {};
    checkAtLeast('rect.x', x);
    checkAtLeast('rect.y', y);
    checkAtLeast('rect.width', width, 0);
    checkAtLeast('rect.height', height, 0);
    values[at] = x;
    values[at + 1] = y;
    // An infinite size from minus infinity spans the whole axis, though the sum is NaN.
    values[at + 2] = width < Infinity ? x + width : width;
    values[at + 3] = height < Infinity ? y + height : height;
  }

  /** @internal */
  _readPoint(point: PointLike, values: Float64Array): void {
    values[0] = checkCoordinate('point.x', point?.x);
    values[1] = checkCoordinate('point.y', point.y);
  }

  /** @internal */
  _readRay(ray: { point: PointLike; direction: PointLike }, values: Float64Array): void {
    values[0] = checkCoordinate('ray.point.x', ray?.point?.x);
    values[1] = checkCoordinate('ray.point.y', ray.point.y);
    const x = checkCoordinate('ray.direction.x', ray.direction?.x);
    const y = checkCoordinate('ray.direction.y', ray.direction.y);
    // A `Ray` is already of unit length, and normalising twice would shift its last bits.
    const length = Math.abs(x * x + y * y - 1) < 1e-15 ? 1 : Math.hypot(x, y) || 1;
    values[2] = x / length + 0;
    values[3] = y / length + 0;
  }

  /** @internal */
  _makeBox(values: Float64Array, at: number, out = {} as WritableRectangle): WritableRectangle {
    out.x = values[at];
    out.y = values[at + 1];
    out.width = spanBetween(out.x, values[at + 2]);
    out.height = spanBetween(out.y, values[at + 3]);
    return out;
  }

  /** @internal */
  _makePoint(values: Float64Array, at: number): PointLike {
    return { x: values[at], y: values[at + 1] };
  }
}
