import { FANOUT, tileOrder } from './packing/tile-order';

/**
 * A packed, read-only index of 2D boxes, known by their position in an array. It is a fraction of the size
 * of `BVH2D` and only searches: to change a box, build another.
 */
export class StaticBVH2D {
  /** The boxes in tile order, then each level of nodes above them. */
  private readonly _levels: Float64Array[] = [];
  private readonly _ids: Int32Array;

  /**
   * @param boxes `minX, minY, maxX, maxY` for id 0, then id 1, and so on. They are copied, so the array may be
   * reused. Bounds may be infinite. An inverted or NaN box marks an unused id, which is never found.
   * @param count How many boxes to read. Defaults to all of them; may be 0.
   * @throws RangeError if `count` is not a whole number of the boxes given.
   */
  constructor(boxes: Float64Array, count: number = boxes.length / 4) {
    if (count >>> 0 !== count || count * 4 > boxes.length) {
      throw new RangeError(`count must be an integer from 0 to ${boxes.length >> 2}, got ${count}`);
    }
    const used = new Int32Array(count);
    let size = 0;
    for (let i = 0; i < count * 4; i += 4) {
      if (boxes[i] <= boxes[i + 2] && boxes[i + 1] <= boxes[i + 3]) used[size++] = i / 4;
    }
    const ids = used.subarray(0, size);
    tileOrder(boxes, 2, ids);
    this._ids = ids;

    let level = new Float64Array(size * 4);
    for (let i = 0; i < size * 4; i++) level[i] = boxes[ids[i >> 2] * 4 + (i & 3)];
    this._levels.push(level);
    while (size > FANOUT) {
      const below = level;
      size = Math.ceil(size / FANOUT);
      level = new Float64Array(size * 4);
      for (let i = 0; i < size * 4; i++) {
        const first = (i & ~3) * FANOUT + (i & 3);
        const end = Math.min(first + FANOUT * 4, below.length);
        let bound = below[first];
        for (let at = first; at < end; at += 4) {
          if (i & 2 ? below[at] > bound : below[at] < bound) bound = below[at];
        }
        level[i] = bound;
      }
      this._levels.push(level);
    }
  }

  /**
   * The ids of the boxes that overlap or touch the given one, in no particular order. A NaN bound finds nothing.
   * @param out Receives the ids in place of what it held, and is returned.
   */
  search(minX: number, minY: number, maxX: number, maxY: number, out: number[] = []): number[] {
    const ids = this._ids;
    const top = this._levels.length - 1;
    let found = 0;
    // A position in the tile order says which node it is in at every depth, so the walk needs no stack.
    for (let at = 0, depth = top; at < ids.length;) {
      const level = this._levels[depth];
      const i = (at >> (4 * depth)) * 4;
      const end = Math.min(at + (1 << (4 * depth)), ids.length);
      if (level[i] <= maxX && level[i + 1] <= maxY && level[i + 2] >= minX && level[i + 3] >= minY) {
        if (depth && (level[i] < minX || level[i + 1] < minY || level[i + 2] > maxX || level[i + 3] > maxY)) {
          depth--;
          continue;
        }
        while (at < end) out[found++] = ids[at++];
      }
      at = end;
      while (depth < top && !((at >> (4 * depth)) % FANOUT)) depth++;
    }
    out.length = found;
    return out;
  }
}
