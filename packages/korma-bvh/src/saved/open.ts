import { BVH } from '../bvh';
import { BVH2D } from '../bvh-2d';
import { BVH3D } from '../bvh-3d';
import { readHeader, SavedBVHError, type SavedTree } from './header';
import { restore } from './restore';

/**
 * The index that `saveBVH` wrote, in any number of dimensions. It has the tree that was saved, takes edits like any
 * other, and keeps no hold on `data`.
 * @param data The buffer, or a view of just its bytes, such as the `Buffer` that Node reads from a file.
 * @param fromId Gives the object for an id, and a different one for each. Without it, the objects are the ids.
 * @throws SavedBVHError if `data` is cut short, corrupt, from a later release or no saved index at all.
 */
export function openBVH<T = number>(
  data: ArrayBufferLike | ArrayBufferView,
  fromId?: (id: number) => T,
): BVH<T> {
  const saved = readHeader(data);
  const index = new BVH<T>(saved.dimensions, saved.allowUpdateObjects);
  restore(index._tree, saved, fromId);
  return index;
}

/** As {@link openBVH}, for a `BVH2D`. Throws a `SavedBVHError` too if what was saved has not two dimensions. */
export function openBVH2D<T = number>(
  data: ArrayBufferLike | ArrayBufferView,
  fromId?: (id: number) => T,
): BVH2D<T> {
  const saved = readHeaderOf(2, data);
  const index = new BVH2D<T>(saved.allowUpdateObjects);
  restore(index._tree, saved, fromId);
  return index;
}

/** As {@link openBVH}, for a `BVH3D`. Throws a `SavedBVHError` too if what was saved has not three dimensions. */
export function openBVH3D<T = number>(
  data: ArrayBufferLike | ArrayBufferView,
  fromId?: (id: number) => T,
): BVH3D<T> {
  const saved = readHeaderOf(3, data);
  const index = new BVH3D<T>(saved.allowUpdateObjects);
  restore(index._tree, saved, fromId);
  return index;
}

function readHeaderOf(dimensions: number, data: ArrayBufferLike | ArrayBufferView): SavedTree {
  const saved = readHeader(data);
  if (saved.dimensions !== dimensions) {
    throw new SavedBVHError(
      `The saved index is ${saved.dimensions}D, not ${dimensions}D: open it with openBVH`,
    );
  }
  return saved;
}
