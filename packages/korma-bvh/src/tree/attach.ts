import { sortKey } from '../packing/tile-order';
import {
  CAPACITY,
  createNode,
  fillSlot,
  fitNode,
  link,
  moveSlot,
  nodeOf,
  setSide,
  takeSlot,
  vacateSlot,
  type Tree,
} from './tree';

/**
 * Puts an object, whose box is in `tree.work`, into the leaf that suits it. Full nodes are split on the
 * way down, so a parent always has room and nothing travels back up.
 */
export function attach<T>(tree: Tree<T>, id: number, object: T): void {
  const { axes } = tree;
  const box = tree.work.values;
  let node = tree.links[0];
  if (tree.counts[node] === CAPACITY) {
    const root = createNode(tree, tree.heights[node] + 1);
    moveSlot(tree, 0, takeSlot(tree, root));
    link(tree, 0, (node = root));
  }
  if (!tree.counts[node]) fillSlot(tree, 0, box, 0, node, undefined);
  for (let slot = 0; ;) {
    const { boxes } = tree;
    for (let d = 0, at = slot * 2 * axes; d < axes; d++, at++) {
      if (box[d] < boxes[at]) boxes[at] = box[d];
      if (box[d + axes] > boxes[at + axes]) boxes[at + axes] = box[d + axes];
    }
    if (!tree.heights[node]) break;
    slot = chooseSlot(tree, node);
    if (tree.counts[tree.links[slot]] === CAPACITY) {
      const half = split(tree, slot);
      if (cost(tree.boxes, half * 2 * axes, axes, box) < cost(tree.boxes, slot * 2 * axes, axes, box))
        slot = half;
    }
    node = tree.links[slot];
  }
  fillSlot(tree, takeSlot(tree, node), box, 0, ~id, object);
}

/** Takes an object out of its leaf, along with any node that leaves empty. It must not be the only one. */
export function detach<T>(tree: Tree<T>, slot: number): void {
  const { axes } = tree;
  // An inverted box bounds nothing, so this leaves the boxes above tight around the rest.
  for (let side = 0; side < 2 * axes; side++) setSide(tree, slot, side, side < axes ? Infinity : -Infinity);
  for (let node; !tree.counts[(node = vacateSlot(tree, slot))]; slot = tree.nodeSlots[node])
    tree.freeNodes.push(node);
}

function chooseSlot<T>(tree: Tree<T>, node: number): number {
  const { boxes, axes } = tree;
  const box = tree.work.values;
  let best = node * CAPACITY;
  let least = Infinity;
  for (let slot = best, end = best + tree.counts[node]; slot < end; slot++) {
    const price = cost(boxes, slot * 2 * axes, axes, box);
    if (price < least) {
      least = price;
      best = slot;
    }
  }
  return best;
}

/**
 * How badly `box` suits the node whose box is at `at`: how much the node's sides must grow, and far less, how
 * long they are. Lengths, unlike volumes, still tell nodes apart when the data lies on a line or in a plane.
 */
function cost(boxes: Float64Array, at: number, axes: number, box: Float64Array): number {
  let sum = sideCost(boxes[at], boxes[at + axes], box[0], box[axes]);
  sum += sideCost(boxes[at + 1], boxes[at + axes + 1], box[1], box[axes + 1]);
  for (let d = 2; d < axes; d++) sum += sideCost(boxes[at + d], boxes[at + axes + d], box[d], box[axes + d]);
  return sum;
}

/** Twice the growth is `|a| + a + |b| + b`, and `a + b` is a constant less the side. So this needs no branch. */
function sideCost(min: number, max: number, newMin: number, newMax: number): number {
  return Math.abs(min - newMin) + Math.abs(newMax - max) - 0.9 * (max - min);
}

/** Moves half of the node in `slot` to a new sibling, along the axis of widest spread. Returns its slot. */
function split<T>(tree: Tree<T>, slot: number): number {
  const node = tree.links[slot];
  const sibling = createNode(tree, tree.heights[node]);
  const siblingSlot = takeSlot(tree, nodeOf(slot));
  link(tree, siblingSlot, sibling);

  const { boxes, axes } = tree;
  const first = node * CAPACITY;
  let axis = 0;
  for (let d = 0, widest = 0; d < axes; d++) {
    let spread = 0;
    for (let i = 1; i < CAPACITY; i++) {
      spread += Math.abs(sortKey(boxes, axes, first + i, d) - sortKey(boxes, axes, first + (i >> 1), d));
    }
    if (spread > widest) {
      widest = spread;
      axis = d;
    }
  }
  for (let end = first + CAPACITY; end > first + CAPACITY / 2; end--) {
    let farthest = first;
    for (let from = first, highest = -Infinity; from < end; from++) {
      const key = sortKey(boxes, axes, from, axis);
      if (key > highest) {
        highest = key;
        farthest = from;
      }
    }
    moveSlot(tree, farthest, takeSlot(tree, sibling));
    vacateSlot(tree, farthest);
  }
  fitNode(tree, node);
  fitNode(tree, sibling);
  return siblingSlot;
}
