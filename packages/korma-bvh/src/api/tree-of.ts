import { refuseType } from '@inlay2d/internal';
import { settle } from '../tree/edits';
import type { Tree } from '../tree/tree';
import type { BVHBase, BVHSpace } from './bvh-base';

/** The tree of an argument that must be an index, fit to be read. */
export function settledTreeOf<T>(name: string, index: BVHBase<T, BVHSpace>): Tree<T> {
  if (!index?._tree) refuseType(name, 'a BVH, BVH2D or BVH3D', index);
  return settle(index._tree);
}
