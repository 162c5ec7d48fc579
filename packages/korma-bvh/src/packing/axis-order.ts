/** Half the centre of a box on an axis, so that differences cannot overflow; 0 if the box is unbounded. */
export function sortKey(boxes: Float64Array, axes: number, id: number, axis: number): number {
  const at = id * 2 * axes + axis;
  const key = boxes[at] / 4 + boxes[at + axes] / 4;
  return key - key === 0 ? key : 0;
}

/**
 * A copy of `ids` sorted along one axis, to within a few places.
 *
 * It is a counting sort in which each crowded bucket is sorted again on a scale of its own, so far outliers and
 * tight clusters cost extra passes rather than quality. `spare` is scratch as long as `ids`.
 */
export function axisOrder(
  boxes: Float64Array,
  axes: number,
  ids: Int32Array,
  axis: number,
  spare: Int32Array,
): Int32Array {
  const sorted = ids.slice();
  const starts = new Int32Array((ids.length >> 2) + 2);
  for (const ranges = [0, ids.length]; ranges.length;) {
    const end = ranges.pop()!;
    const start = ranges.pop()!;
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      const key = sortKey(boxes, axes, (spare[i] = sorted[i]), axis);
      if (key < low) low = key;
      if (key > high) high = key;
    }
    const last = ((end - start) >> 2) + 1;
    const scale = last / (high - low);
    if (scale === Infinity) continue;
    starts.fill(0, 0, last + 1);
    for (let i = start; i < end; i++) starts[((sortKey(boxes, axes, spare[i], axis) - low) * scale) | 0]++;
    for (let bucket = 0, at = start; bucket <= last; bucket++) {
      const crowd = starts[bucket];
      starts[bucket] = at;
      if (crowd > 24) ranges.push(at, at + crowd);
      at += crowd;
    }
    for (let i = start; i < end; i++) {
      sorted[starts[((sortKey(boxes, axes, spare[i], axis) - low) * scale) | 0]++] = spare[i];
    }
  }
  return sorted;
}
