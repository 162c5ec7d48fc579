import { refuse } from '@inlay2d/internal';
import type { BVHBase, BVHSpace } from './api/bvh-base';
import { checkOut } from './api/checks';
import { settledTreeOf } from './api/tree-of';
import { trim } from './api/trim';
import { findOverlaps } from './queries/overlap';
import { copyBox, objectSlots, type Tree } from './tree/tree';

/**
 * Every pair of an object of `a` and an object of `b`, in that order, whose boxes overlap or touch. The pairs come in no
 * particular order. Given one index twice, it pairs each object with itself too, and the others both ways round.
 * @param out Receives the pairs in place of what it held, and is returned.
 * @throws RangeError if the indexes differ in their number of dimensions.
 */
export function overlappingPairsBetween<A, B>(
  a: BVHBase<A, BVHSpace>,
  b: BVHBase<B, BVHSpace>,
  out: [A, B][] = [],
): [A, B][] {
  const treeA = settledTreeOf('a', a);
  const treeB = settledTreeOf('b', b);
  if (treeA.dimensions !== treeB.dimensions) {
    refuse("b's number of dimensions", `${treeA.dimensions}, as a's is`, treeB.dimensions);
  }
  checkOut(out);
  let count = 0;
  const add = (objectA: A, objectB: B): void => {
    out[count++] = [objectA, objectB];
  };
  // One search for each object of the smaller index.
  if (treeA.size <= treeB.size) forEachOverlap(treeA, treeB, add);
  else forEachOverlap(treeB, treeA, (objectB, objectA) => add(objectA, objectB));
  return trim(out, count);
}

function forEachOverlap<A, B>(few: Tree<A>, many: Tree<B>, visit: (ofFew: A, ofMany: B) => void): void {
  const { values, found } = many.work;
  for (const slot of objectSlots(few)) {
    copyBox(few.axes, few.boxes, slot, values, 0);
    const count = findOverlaps(many);
    for (let i = 0; i < count; i++) visit(few.objects[~few.links[slot]], many.objects[found[i]]);
  }
}
