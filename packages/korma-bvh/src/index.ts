/**
 * Bounding volume hierarchies in 2, 3 and N dimensions: search, nearest objects, rays and overlapping pairs, on an
 * index that takes edits and can be saved.
 *
 * @packageDocumentation
 */
export type { BVHBase, BVHSpace } from './api/bvh-base';
export type {
  BVHDebugNode,
  BVHIntervals,
  BVHIntervalsLike,
  BVHListOptions,
  BVHLoadOptions,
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
export { overlappingPairsBetween } from './pairs-between';
export { SavedBVHError } from './saved/header';
export { openBVH, openBVH2D, openBVH3D } from './saved/open';
export { saveBVH } from './saved/save';
export { StaticBVH2D } from './static-bvh-2d';
