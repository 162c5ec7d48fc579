import { CAPACITY, copyBox, objectSlots, type Tree } from '../tree/tree';

/**
 * Writes to `tree.work.found` the ids of the entries that overlap or touch the box in `tree.work`.
 * @param accept Makes it stop at the first id for which this returns a truthy value, and write only that.
 * @returns How many were written.
 */
export function findOverlaps<T>(tree: Tree<T>, accept?: (id: number) => unknown): number {
  const { boxes, links, counts, heights, axes } = tree;
  const { values: box, pending, found: ids } = tree.work;
  const stride = 2 * axes;
  const minX = box[0];
  const minY = box[1];
  const maxX = box[axes];
  const maxY = box[axes + 1];
  let found = 0;
  let top = 0;
  pending[top++] = links[0];
  while (top) {
    // The complement of a node marks it as wholly inside the query, so nothing below it needs a test.
    const next = pending[--top];
    const node = next < 0 ? ~next : next;
    const height = heights[node];
    let slot = node * CAPACITY;
    const end = slot + counts[node];
    if (next < 0) {
      if (height) while (slot < end) pending[top++] = ~links[slot++];
      else while (slot < end) ids[found++] = ~links[slot++];
      continue;
    }
    // Collecting the outcomes as bits spares the processor four unpredictable branches per entry.
    let hits = 0;
    for (let at = (end - 1) * stride, first = slot * stride; at >= first; at -= stride) {
      hits =
        (hits << 1) |
        (+(boxes[at] <= maxX) &
          +(boxes[at + 1] <= maxY) &
          +(boxes[at + axes] >= minX) &
          +(boxes[at + axes + 1] >= minY));
    }
    for (; hits; hits &= hits - 1) {
      const hit = slot + 31 - Math.clz32(hits & -hits);
      const at = hit * stride;
      if (axes > 2 && !spans(box, axes, boxes, at + axes, at)) continue;
      if (height)
        pending[top++] = !accept && spans(box, axes, boxes, at, at + axes) ? ~links[hit] : links[hit];
      else if (!accept || accept(~links[hit])) {
        ids[found++] = ~links[hit];
        if (accept) return found;
      }
    }
  }
  return found;
}

/** Writes each pair of overlapping objects to `out`, from its start, and returns how many there are. */
export function findPairs<T>(tree: Tree<T>, out: [T, T][]): number {
  const { boxes, links, objects, axes } = tree;
  const { values, found } = tree.work;
  let pairs = 0;
  // Going leaf by leaf, each search finds the nodes of the last one still in the cache.
  for (const slot of objectSlots(tree)) {
    copyBox(axes, boxes, slot, values, 0);
    for (let i = findOverlaps(tree); i--;) {
      if (found[i] > ~links[slot]) out[pairs++] = [objects[~links[slot]], objects[found[i]]];
    }
  }
  return pairs;
}

/**
 * Whether, on every axis, `box` starts at or before the value from `start` and ends at or after the value from `end`.
 * Given another box's minima and maxima that is containment; given its maxima and minima, overlap.
 */
function spans(box: Float64Array, axes: number, boxes: Float64Array, start: number, end: number): boolean {
  for (let d = 0; d < axes; d++)
    if (box[d] > boxes[start + d] || box[d + axes] < boxes[end + d]) return false;
  return true;
}
