import { checkAtLeast } from '../api/checks';
import type { BVHQueryOptions } from '../api/types';
import { CAPACITY, type Tree } from '../tree/tree';
import { heapDropFirst, heapPush } from './heap';
import { rayDistance } from './ray';
import { askCaller } from './workspace';

/** Describes a ray's hit on the object in a slot. `isExact` tells a distance of the caller's from one to the box. */
export type HitMaker<T> = (obj: T, slot: number, distance: number, isExact: boolean) => unknown;

// An item of the heap is a node or a slot, times 4, plus which of these it is.
const NODE = 0;
/** An object, at the distance of its box. */
const BOX = 1;
/** An object, at the distance that the caller gave. */
const EXACT = 2;

/**
 * Finds up to `limit` entries in order of distance from the point in `tree.work`, or with `toHit` along the
 * ray there. Their objects, or what `toHit` makes of them, go to `out` from its start.
 *
 * Nodes and objects share one heap. A node is never farther than what it holds, nor a box than its object, so an
 * object that comes to the top is the nearest one left, and the callbacks see no box beyond the last result.
 * @returns How many results were written.
 */
export function findClosest<T>(
  tree: Tree<T>,
  limit: number,
  maxDistance: number,
  filter: BVHQueryOptions<T>['filter'],
  exactDistance: BVHQueryOptions<T>['distance'],
  out: unknown[],
  toHit?: HitMaker<T>,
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
  heapPush(pending, keys, length++, 4 * links[0] + NODE, 0);
  while (length && found < limit) {
    const kind = pending[0] & 3;
    const place = pending[0] >> 2;
    const key = keys[0];
    heapDropFirst(pending, keys, --length);

    if (kind !== NODE) {
      if (!toHit && Math.sqrt(key) > maxDistance) break;
      const object = objects[~links[place]];
      if (kind === BOX && filter && !askCaller(tree, filter, object)) continue;
      if (kind === BOX && exactDistance) {
        const answer = askCaller(tree, exactDistance, object);
        if (answer === null || answer === undefined) continue;
        const exact = Math.max(checkAtLeast('the result of distance', answer), 0);
        if (exact > maxDistance || exact === Infinity) continue;
        heapPush(pending, keys, length++, 4 * place + EXACT, Math.max(toHit ? exact : exact * exact, key));
      } else out[found++] = toHit ? toHit(object, place, key, kind === EXACT) : object;
      continue;
    }

    const isLeaf = !heights[place];
    let farthest = 0;
    let queued = 0;
    for (let slot = place * CAPACITY, end = slot + counts[place]; slot < end; slot++) {
      const at = slot * stride;
      let distance;
      if (toHit) distance = rayDistance(boxes, at, axes, values, false);
      else {
        distance =
          squaredGap(boxes[at], boxes[at + axes], x) + squaredGap(boxes[at + 1], boxes[at + axes + 1], y);
        for (let d = 2; d < axes; d++) distance += squaredGap(boxes[at + d], boxes[at + axes + d], values[d]);
      }
      if (!(distance <= bound)) continue;
      if (queued++ < limit - found && distance > farthest) farthest = distance;
      heapPush(pending, keys, length++, isLeaf ? 4 * slot + BOX : 4 * links[slot] + NODE, distance);
    }
    // Once one leaf can supply all that is missing, nothing beyond those objects is worth queueing.
    if (isLeaf && !filter && !exactDistance && queued >= limit - found) bound = farthest;
  }
  return found;
}

function squaredGap(min: number, max: number, value: number): number {
  const gap = Math.max(min - value, value - max, 0);
  return gap * gap;
}
