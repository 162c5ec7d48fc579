/**
 * Bounding volume hierarchies in 2, 3 and N dimensions: search, nearest objects, rays and overlapping pairs, on an
 * index that takes edits.
 *
 * @packageDocumentation
 */
export type { BVHBase, BVHSpace } from './api/bvh-base';
export type {
  BVHDebugNode,
  BVHIntervals,
  BVHIntervalsLike,
  BVHListOptions,
  BVHQueryOptions,
  BVHRay,
  BVHRayLike,
  IntersectResult,
  RaySpan,
} from './api/types';
export { BVH } from './bvh';
export { BVH2D } from './bvh-2d';
export { BVH3D } from './bvh-3d';
export { toAABB3D, toBVH, toRectangle } from './conversions';
export { StaticBVH2D } from './static-bvh-2d';
