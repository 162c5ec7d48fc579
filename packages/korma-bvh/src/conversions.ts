import {
  AABB3D,
  Rectangle,
  type AABB3DLike,
  type PointLike,
  type RectangleLike,
  type Vector3Like,
} from '@inlay2d/korma-geom';
import { atLeast, refuse } from './api/checks';
import type { BVHIntervals, BVHIntervalsLike, BVHRay } from './api/types';

/** A rectangle or a 3D box as the intervals that `BVH` takes. The numbers are checked when `BVH` is given them. */
export function toBVH(shape: RectangleLike | AABB3DLike, out?: BVHIntervals): BVHIntervals;
/** A 2D or 3D ray as the ray that `BVH` takes. The direction keeps its length. */
export function toBVH(
  shape:
    | { readonly point: PointLike; readonly direction: PointLike }
    | { readonly pos: Vector3Like; readonly dir: Vector3Like },
  out?: BVHRay,
): BVHRay;
export function toBVH(
  shape:
    | RectangleLike
    | AABB3DLike
    | { point: PointLike; direction: PointLike }
    | { pos: Vector3Like; dir: Vector3Like },
  out?: BVHIntervals | BVHRay,
): BVHIntervals | BVHRay {
  if (!shape || typeof shape !== 'object') refuse('shape', 'a rectangle, a 3D box or a ray', shape);
  if ('width' in shape) {
    const { x, y, width, height } = shape;
    const { min, max } = (out = (out as BVHIntervals) ?? { min: [], max: [] });
    fill(min, x, y);
    fill(max, width === Infinity ? width : x + width, height === Infinity ? height : y + height);
  } else if ('min' in shape) {
    const { min, max } = (out = (out as BVHIntervals) ?? { min: [], max: [] });
    fill(min, shape.min.x, shape.min.y, shape.min.z);
    fill(max, shape.max.x, shape.max.y, shape.max.z);
  } else if ('point' in shape) {
    const { origin, direction } = (out = (out as BVHRay) ?? { origin: [], direction: [] });
    fill(origin, shape.point.x, shape.point.y);
    fill(direction, shape.direction.x, shape.direction.y);
  } else if ('pos' in shape) {
    const { origin, direction } = (out = (out as BVHRay) ?? { origin: [], direction: [] });
    fill(origin, shape.pos.x, shape.pos.y, shape.pos.z);
    fill(direction, shape.dir.x, shape.dir.y, shape.dir.z);
  } else refuse('shape', 'a rectangle, a 3D box or a ray', shape);
  return out;
}

/** Two-dimensional intervals as a rectangle. Throws if they are NaN, inverted or of another dimension. */
export function toRectangle(intervals: BVHIntervalsLike, out: Rectangle = new Rectangle()): Rectangle {
  checkIntervals(intervals, 2);
  const { min, max } = intervals;
  return out.setTo(min[0], min[1], max[0] - min[0] || 0, max[1] - min[1] || 0);
}

/** Three-dimensional intervals as a box. Throws if they are NaN, inverted or of another dimension. */
export function toAABB3D(intervals: BVHIntervalsLike, out: AABB3D = new AABB3D()): AABB3D {
  checkIntervals(intervals, 3);
  return setAABB3D(out, intervals.min, 0, intervals.max, 0);
}

/** Sets a box from three minima at `minAt` and three maxima at `maxAt`. */
export function setAABB3D(
  out: AABB3D,
  min: ArrayLike<number>,
  minAt: number,
  max: ArrayLike<number>,
  maxAt: number,
): AABB3D {
  out.min.x = min[minAt];
  out.min.y = min[minAt + 1];
  out.min.z = min[minAt + 2];
  out.max.x = max[maxAt];
  out.max.y = max[maxAt + 1];
  out.max.z = max[maxAt + 2];
  return out;
}

function checkIntervals(intervals: BVHIntervalsLike, dimensions: number): void {
  for (const side of ['min', 'max'] as const) {
    const length = intervals?.[side]?.length;
    if (length !== dimensions) refuse(`intervals.${side}.length`, `${dimensions}`, length);
  }
  for (let d = 0; d < dimensions; d++) {
    atLeast(intervals.max[d], `intervals.max[${d}]`, atLeast(intervals.min[d], `intervals.min[${d}]`));
  }
}

function fill(list: number[], ...values: number[]): void {
  list.splice(0, list.length, ...values);
}
