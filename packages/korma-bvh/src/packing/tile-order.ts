import { axisOrder, sortKey } from './axis-order';

/** How many entries a freshly packed node holds. */
export const FANOUT = 16;

/**
 * `ids` in an order in which each aligned run of 16, 256, 4096… of them is a compact tile of space.
 * Box `id` starts at `boxes[id * 2 * axes]`: its minima, then its maxima.
 *
 * The ids are sorted once per axis. Each step cuts a range into two or four slabs along its longest axis, and deals
 * the other lists into the same slabs in order. So every list stays sorted, and no step compares coordinates.
 */
export function tileOrder(boxes: Float64Array, axes: number, ids: Int32Array): Int32Array {
  const spare = new Int32Array(ids.length);
  const slabOf = new Uint8Array(boxes.length / 2 / axes);
  const lists: Int32Array[] = [];
  for (let d = 0; d < axes; d++) lists.push(axisOrder(boxes, axes, ids, d, spare));
  const cursors = new Int32Array(4);
  for (const ranges = [0, ids.length]; ranges.length;) {
    const end = ranges.pop()!;
    const start = ranges.pop()!;
    if (end - start <= FANOUT) continue;
    let cut = lists[0];
    let longest = 0;
    let second = 0;
    for (let d = 0; d < axes; d++) {
      const length = sortKey(boxes, axes, lists[d][end - 1], d) - sortKey(boxes, axes, lists[d][start], d);
      second = Math.max(second, Math.min(longest, length));
      if (length > longest) {
        longest = length;
        cut = lists[d];
      }
    }
    // A slab holds 2 ** shift ids. Four slabs save a step, but would turn a square into strips.
    let shift = 31 - Math.clz32(end - start - 1);
    if (1 << shift > FANOUT && longest > 1.3 * second) shift--;
    for (let i = start; i < end; i++) slabOf[cut[i]] = (i - start) >> shift;
    for (const list of lists) {
      if (list === cut) continue;
      for (let slab = 0; slab < 4; slab++) cursors[slab] = start + (slab << shift);
      for (let i = start; i < end; i++) spare[i] = list[i];
      for (let i = start; i < end; i++) list[cursors[slabOf[spare[i]]]++] = spare[i];
    }
    for (let at = start; at < end; at += 1 << shift) ranges.push(at, Math.min(at + (1 << shift), end));
  }
  return lists[0];
}
