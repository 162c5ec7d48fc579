/** How many entries a node holds. */
export const FANOUT = 16;

/**
 * Reorders `ids` so that each aligned run of 16, 256, 4096… of them is a compact tile of space.
 * Box `id` starts at `boxes[id * 2 * dimensions]`: its minima, then its maxima.
 *
 * Each step cuts a range into up to four slabs along its longest axis, with one counting sort. The sort
 * is only as fine as its buckets, so where a cut falls in a crowded bucket, that bucket is sorted again on
 * a scale of its own. Far outliers and tight clusters therefore cost extra passes, not quality.
 */
export function tileOrder(boxes: Float64Array, dimensions: number, ids: Int32Array): void {
  const stride = 2 * dimensions;
  const keys = new Float64Array(ids.length);
  const starts = new Int32Array(1026);
  const spare = new Int32Array(ids.length);
  // Quadruples: a range, the ids per slab, and the axis to sort on (-1 to choose one).
  const work = [0, ids.length, 4 * FANOUT ** 7, -1];
  while (work.length) {
    let axis = work.pop()!;
    let slab = work.pop()!;
    const end = work.pop()!;
    const start = work.pop()!;
    if (axis < 0) {
      if (end - start <= FANOUT) continue;
      while (slab >= end - start) slab /= 4;
      for (let at = start; at < end; at += slab) work.push(at, Math.min(at + slab, end), slab, -1);
      let widest = -1;
      for (let d = 0; d < dimensions; d++) {
        let spread = 0;
        for (let i = start + 1, step = (end - start) >> 4; i < end; i += step) {
          spread +=
            Math.abs(boxes[ids[i] * stride + d] - boxes[ids[start + ((i - start) >> 1)] * stride + d]) || 0;
        }
        if (spread > widest) [widest, axis] = [spread, d];
      }
      if (axis < 0) axis = 0;
    }
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      const at = ids[i] * stride + axis;
      const centre = boxes[at] / 4 + boxes[at + dimensions] / 4;
      const key = (keys[i] = centre - centre === 0 ? centre : 0);
      if (key < low) low = key;
      if (key > high) high = key;
    }
    const buckets = Math.min(end - start, 1024);
    const scale = (buckets - 1) / (high - low);
    if (scale === Infinity) continue;
    starts.fill(0, 0, buckets + 1);
    for (let i = start; i < end; i++) {
      spare[i] = ids[i];
      starts[((keys[i] - low) * scale) | 0]++;
    }
    for (let bucket = 0, at = start; bucket < buckets; bucket++) {
      const count = starts[bucket];
      starts[bucket] = at;
      if (count > 8 && count > slab / 16 && (at % slab) + count > slab) work.push(at, at + count, slab, axis);
      at += count;
    }
    for (let i = start; i < end; i++) ids[starts[((keys[i] - low) * scale) | 0]++] = spare[i];
  }
}
