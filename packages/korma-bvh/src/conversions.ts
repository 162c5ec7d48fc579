import { refuse, spanBetween } from '@inlay2d/internal';
import {
  AABB3D,
  Rectangle,
  type AABB3DLike,
  type PointLike,
  type RectangleLike,
  type Vector3Like,
} from '@inlay2d/korma-geom';
import { checkAtLeast } from './api/checks';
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
    const max = [width === Infinity ? width : x + width, height === Infinity ? height : y + height];
    return setIntervals([x, y], max, out as BVHIntervals);
  }
  if ('min' in shape) return setIntervals(xyz(shape.min), xyz(shape.max), out as BVHIntervals);
  if ('point' in shape) return setRay(xy(shape.point), xy(shape.direction), out as BVHRay);
  if ('pos' in shape) return setRay(xyz(shape.pos), xyz(shape.dir), out as BVHRay);
  return refuse('shape', 'a rectangle, a 3D box or a ray', shape);
}

/** Two-dimensional intervals as a rectangle. Throws if they are NaN, inverted or of another dimension. */
export function toRectangle(intervals: BVHIntervalsLike, out: Rectangle = new Rectangle()): Rectangle {
  checkIntervals(intervals, 2);
  const { min, max } = intervals;
  return out.setTo(min[0], min[1], spanBetween(min[0], max[0]), spanBetween(min[1], max[1]));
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
    const min = checkAtLeast(`intervals.min[${d}]`, intervals.min[d]);
    checkAtLeast(`intervals.max[${d}]`, intervals.max[d], min);
  }
}

function xy({ x, y }: PointLike): number[] {
  return [x, y];
}

function xyz({ x, y, z }: Vector3Like): number[] {
  return [x, y, z];
}

function setIntervals(min: number[], max: number[], out?: BVHIntervals): BVHIntervals {
  out?.min.splice(0, Infinity, ...min);
  out?.max.splice(0, Infinity, ...max);
  return out ?? { min, max };
}

function setRay(origin: number[], direction: number[], out?: BVHRay): BVHRay {
  out?.origin.splice(0, Infinity, ...origin);
  out?.direction.splice(0, Infinity, ...direction);
  return out ?? { origin, direction };
}
