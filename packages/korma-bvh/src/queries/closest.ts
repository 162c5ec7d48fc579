import { CAPACITY, type Tree } from '../tree/tree';
import { rayDistance } from './ray';
import { passes } from './workspace';

/**
 * Finds up to `limit` entries in order of distance from the point in `tree.work`, or with `toHit` along the
 * ray there. Their objects, or what `toHit` makes of them, go to `out` from its start.
 *
 * Nodes and objects share one heap. A node is never farther than what it holds, so an object that comes to
 * the top is the nearest one left, and the filter sees no object beyond the last result.
 * @returns How many results were written.
 */
export function findClosest<T>(
  tree: Tree<T>,
  limit: number,
  maxDistance: number,
  filter: ((obj: T) => unknown) | undefined,
  out: unknown[],
  toHit?: (obj: T, slot: number, distance: number) => unknown,
): number {
  const { boxes, links, objects, counts, heights, axes } = tree;
  const { values, pending, keys } = tree.work;
  const stride = 2 * axes;
  const x = values[0];
  const y = values[1];
  // Distances from a point are kept squared. The margin covers the rounding of the square.
  let bound = toHit ? maxDistance : maxDistance * maxDistance * (1 + 1e-15);
  let found = 0;
  let length = 0;
  // The heap holds nodes, and the complements of slots that hold objects.
  for (let next = links[0], key = 0; found < limit;) {
    if (next < 0) {
      if (!toHit && Math.sqrt(key) > maxDistance) break;
      const object = objects[~links[~next]];
      if (!filter || passes(tree, filter, object)) out[found++] = toHit ? toHit(object, ~next, key) : object;
    } else {
      const height = heights[next];
      let farthest = 0;
      let queued = 0;
      for (let slot = next * CAPACITY, end = slot + counts[next]; slot < end; slot++) {
        const at = slot * stride;
        let distance;
        if (toHit) distance = rayDistance(boxes, at, axes, values, false);
        else {
          distance =
            squaredGap(boxes[at], boxes[at + axes], x) + squaredGap(boxes[at + 1], boxes[at + axes + 1], y);
          for (let d = 2; d < axes; d++)
            distance += squaredGap(boxes[at + d], boxes[at + axes + d], values[d]);
        }
        if (!(distance <= bound)) continue;
        if (++queued <= limit - found && distance > farthest) farthest = distance;
        let hole = length++;
        for (let parent; hole && distance < keys[(parent = (hole - 1) >> 1)]; hole = parent) {
          keys[hole] = keys[parent];
          pending[hole] = pending[parent];
        }
        keys[hole] = distance;
        pending[hole] = height ? links[slot] : ~slot;
      }
      // Once one leaf can supply all that is missing, nothing beyond those objects is worth queueing.
      if (!height && !filter && queued >= limit - found) bound = farthest;
    }

    if (!length) break;
    next = pending[0];
    key = keys[0];
    const lastKey = keys[--length];
    let hole = 0;
    for (let child; (child = 2 * hole + 1) < length; hole = child) {
      child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= lastKey) break;
      keys[hole] = keys[child];
      pending[hole] = pending[child];
    }
    keys[hole] = lastKey;
    pending[hole] = pending[length];
  }
  return found;
}

function squaredGap(min: number, max: number, value: number): number {
  const gap = Math.max(min - value, value - max, 0);
  return gap * gap;
}
