import type { PointLike, RectangleLike, WritableRectangle } from '@inlay2d/korma-geom';
import { BVHBase } from './api/bvh-base';
import { atLeast, finite } from './api/checks';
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
    const x = atLeast(rect?.x, 'rect.x');
    const y = atLeast(rect.y, 'rect.y');
    const width = atLeast(rect.width, 'rect.width', 0);
    const height = atLeast(rect.height, 'rect.height', 0);
    values[at] = x;
    values[at + 1] = y;
    // An infinite size from minus infinity spans the whole axis, though the sum is NaN.
    values[at + 2] = width < Infinity ? x + width : width;
    values[at + 3] = height < Infinity ? y + height : height;
  }

  /** @internal */
  _readPoint(point: PointLike, values: Float64Array): void {
    values[0] = finite(point?.x, 'point.x');
    values[1] = finite(point.y, 'point.y');
  }

  /** @internal */
  _readRay(ray: { point: PointLike; direction: PointLike }, values: Float64Array): void {
    values[0] = finite(ray?.point?.x, 'ray.point.x');
    values[1] = finite(ray.point.y, 'ray.point.y');
    const x = finite(ray.direction?.x, 'ray.direction.x');
    const y = finite(ray.direction.y, 'ray.direction.y');
    // A `Ray` is already of unit length, and normalising twice would shift its last bits.
    const length = Math.abs(x * x + y * y - 1) < 1e-15 ? 1 : Math.hypot(x, y) || 1;
    values[2] = x / length + 0;
    values[3] = y / length + 0;
  }

  /** @internal */
  _makeBox(values: Float64Array, at: number, out = {} as WritableRectangle): WritableRectangle {
    out.x = values[at];
    out.y = values[at + 1];
    out.width = values[at + 2] - out.x || 0;
    out.height = values[at + 3] - out.y || 0;
    return out;
  }

  /** @internal */
  _makePoint(values: Float64Array, at: number): PointLike {
    return { x: values[at], y: values[at + 1] };
  }
}
