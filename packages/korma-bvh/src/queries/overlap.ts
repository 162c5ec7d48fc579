import { CAPACITY, type Tree } from '../tree/tree';

/**
 * Finds the entries that overlap or touch the box in `tree.work`. Their objects go to `out`, from its start;
 * without `out`, their slots go to `visit` until it returns a truthy value.
 * @returns How many objects were written, or -1 if `visit` stopped the search.
 */
export function findOverlaps<T>(tree: Tree<T>, out: T[] | null, visit?: (slot: number) => unknown): number {
  const { boxes, links, objects, counts, heights, axes } = tree;
  const { values: box, pending } = tree.work;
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
      else while (slot < end) out![found++] = objects[slot++] as T;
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
      if (axes > 2 && !overlaps(boxes, at, box, 0, axes)) continue;
      if (height) pending[top++] = out && contains(box, boxes, at, axes) ? ~links[hit] : links[hit];
      else if (out) out[found++] = objects[hit] as T;
      else if (visit!(hit)) return -1;
    }
  }
  return found;
}

/** Writes each pair of overlapping objects to `out`, from its start, and returns how many there are. */
export function findPairs<T>(tree: Tree<T>, out: [T, T][]): number {
  const { boxes, links, objects, counts, axes } = tree;
  const stride = 2 * axes;
  let found = 0;
  // Pairs of slots whose nodes overlap. The tree is balanced, so both nodes are always of one height.
  const pending = [0, 0];
  while (pending.length) {
    const otherSlot = pending.pop()!;
    const other = links[otherSlot];
    const node = links[pending.pop()!];
    const otherEnd = other * CAPACITY + counts[other];
    for (let a = node * CAPACITY, end = a + counts[node]; a < end; a++) {
      if (!overlaps(boxes, a * stride, boxes, otherSlot * stride, axes)) continue;
      for (let b = node === other ? a : other * CAPACITY; b < otherEnd; b++) {
        if (!overlaps(boxes, a * stride, boxes, b * stride, axes)) continue;
        if (links[a] >= 0) pending.push(a, b);
        else if (a !== b) out[found++] = [objects[a] as T, objects[b] as T];
      }
    }
  }
  return found;
}

function overlaps(a: Float64Array, i: number, b: Float64Array, j: number, axes: number): boolean {
  for (let d = 0; d < axes; d++) if (a[i + d] > b[j + d + axes] || a[i + d + axes] < b[j + d]) return false;
  return true;
}

function contains(box: Float64Array, boxes: Float64Array, at: number, axes: number): boolean {
  for (let d = 0; d < axes; d++)
    if (boxes[at + d] < box[d] || boxes[at + d + axes] > box[d + axes]) return false;
  return true;
}
