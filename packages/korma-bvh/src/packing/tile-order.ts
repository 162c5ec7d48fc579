/** How many entries a freshly packed node holds. */
export const FANOUT = 16;

/**
 * Reorders `ids` so that each aligned run of 16, 256, 4096… of them is a compact tile of space.
 * Box `id` starts at `boxes[id * 2 * axes]`: its minima, then its maxima.
 *
 * Each step cuts a range into two or four slabs along its longest axis, with one counting sort. The sort
 * is only as fine as its buckets, so where a cut falls in a crowded bucket, that bucket is sorted again on
 * a scale of its own. Far outliers and tight clusters therefore cost extra passes, not quality.
 */
export function tileOrder(boxes: Float64Array, axes: number, ids: Int32Array): void {
  const keys = new Float64Array(ids.length);
  const unsorted = new Int32Array(ids.length);
  const starts = new Int32Array(1024);
  // Quadruples: the start and end of a range, the ids per slab, and the axis to sort on (-1 to choose one).
  const work = [0, ids.length, 1 << 29, -1];
  while (work.length) {
    let axis = work.pop()!;
    let slab = work.pop()!;
    const end = work.pop()!;
    const start = work.pop()!;
    const count = end - start;
    if (axis < 0) {
      if (count <= FANOUT) continue;
      let longest = 0;
      let second = 0;
      for (let d = (axis = 0); d < axes; d++) {
        let low = Infinity;
        let high = -Infinity;
        for (let i = start; i < end; i += (count >> 5) | 1) {
          const key = sortKey(boxes, axes, ids[i], d);
          if (key < low) low = key;
          if (key > high) high = key;
        }
        second = Math.max(second, Math.min(longest, high - low));
        if (high - low > longest) {
          longest = high - low;
          axis = d;
        }
      }
      while (slab >= count) slab >>= 1;
      // Four slabs save a pass, but would turn a square into strips.
      if (slab > FANOUT && longest > 1.3 * second) slab >>= 1;
      for (let at = start; at < end; at += slab) work.push(at, Math.min(at + slab, end), slab, -1);
    }

    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      const key = (keys[i] = sortKey(boxes, axes, (unsorted[i] = ids[i]), axis));
      if (key < low) low = key;
      if (key > high) high = key;
    }
    const buckets = Math.min(count, 1024);
    const scale = (buckets - 1) / (high - low);
    if (scale === Infinity) continue;
    for (let bucket = 0; bucket < buckets; bucket++) starts[bucket] = 0;
    for (let i = start; i < end; i++) starts[((keys[i] - low) * scale) | 0]++;
    for (let bucket = 0, at = start; bucket < buckets; bucket++) {
      const crowd = starts[bucket];
      starts[bucket] = at;
      if (crowd > 6 && (at % slab) + crowd > slab) work.push(at, at + crowd, slab, axis);
      at += crowd;
    }
    for (let i = start; i < end; i++) ids[starts[((keys[i] - low) * scale) | 0]++] = unsorted[i];
  }
}

/** Half the centre of a box on an axis, so that differences cannot overflow; 0 if the box is unbounded. */
export function sortKey(boxes: Float64Array, axes: number, id: number, axis: number): number {
  const at = id * 2 * axes + axis;
  const key = boxes[at] / 4 + boxes[at + axes] / 4;
  return key - key === 0 ? key : 0;
}
