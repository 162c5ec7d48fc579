import { sortKey } from '../packing/sort-key';
import { fitNode, setSide } from './fit';
import {
  CAPACITY,
  createNode,
  copyBox,
  link,
  moveSlot,
  nodeOf,
  takeSlot,
  vacateSlot,
  type Tree,
} from './tree';

/** The fewest entries a split leaves on either side, which bounds the height of the tree. */
const MIN_SPLIT = 3;

/**
 * Puts an object, whose box is in `tree.work`, into the leaf that suits it. The tree must not be empty. Full nodes are split on the
 * way down, so a parent always has room and nothing travels back up.
 */
export function attach<T>(tree: Tree<T>, id: number): void {
  const { axes } = tree;
  const box = tree.work.values;
  let node = tree.links[0];
  if (tree.counts[node] === CAPACITY) {
    const root = createNode(tree, tree.heights[node] + 1);
    moveSlot(tree, 0, takeSlot(tree, root));
    link(tree, 0, root);
    node = root;
  }
  for (let slot = 0; ;) {
    const { boxes } = tree;
    for (let d = 0, at = slot * 2 * axes; d < axes; d++, at++) {
      if (box[d] < boxes[at]) boxes[at] = box[d];
      if (box[d + axes] > boxes[at + axes]) boxes[at + axes] = box[d + axes];
    }
    if (!tree.heights[node]) break;
    // Choosing again after a split could pick another full node, so the choice is between the two halves.
    const last = node * CAPACITY + tree.counts[node] - 1;
    slot = chooseSlot(tree, node * CAPACITY, last, 1);
    if (tree.counts[tree.links[slot]] === CAPACITY) {
      split(tree, slot);
      slot = chooseSlot(tree, slot, last + 1, last + 1 - slot);
    }
    node = tree.links[slot];
  }
  link(tree, takeSlot(tree, node), ~id);
  copyBox(axes, box, 0, tree.boxes, tree.slots[id]);
}

/** Takes an object out of its leaf, along with any node that leaves empty. It must not be the only one. */
export function detach<T>(tree: Tree<T>, slot: number): void {
  const { axes } = tree;
  // An inverted box bounds nothing, so this leaves the boxes above tight around the rest.
  for (let side = 0; side < 2 * axes; side++) setSide(tree, slot, side, side < axes ? Infinity : -Infinity);
  let node = vacateSlot(tree, slot);
  while (!tree.counts[node]) node = vacateSlot(tree, tree.parents[node]);
}

/**
 * Of the slots from `first` to `last` in steps of `step`, the one whose node suits the box in `tree.work` best: the
 * square of its perimeter must grow least, with its size as the tie-break. Unlike volume, that still tells nodes
 * apart when the data lies on a line or in a plane.
 */
function chooseSlot<T>(tree: Tree<T>, first: number, last: number, step: number): number {
  const { boxes, axes } = tree;
  const box = tree.work.values;
  const minX = box[0];
  const minY = box[1];
  const maxX = box[axes];
  const maxY = box[axes + 1];
  let best = first;
  let least = Infinity;
  for (let slot = first; slot <= last; slot += step) {
    const at = slot * 2 * axes;
    let sides = boxes[at + axes] - boxes[at] + (boxes[at + axes + 1] - boxes[at + 1]);
    let growth =
      overhang(boxes[at] - minX, maxX - boxes[at + axes]) +
      overhang(boxes[at + 1] - minY, maxY - boxes[at + axes + 1]);
    for (let d = 2; d < axes; d++) {
      sides += boxes[at + axes + d] - boxes[at + d];
      growth += overhang(boxes[at + d] - box[d], box[axes + d] - boxes[at + axes + d]);
    }
    const cost = (growth + 1e-6 * sides) * (growth + 4 * sides);
    if (cost < least) {
      least = cost;
      best = slot;
    }
  }
  return best;
}

/** Twice the sum of whichever of two lengths are positive, found without a branch. */
function overhang(below: number, above: number): number {
  return below + Math.abs(below) + (above + Math.abs(above));
}

/** Cuts the full node in `slot` through the mean of its entries, across the axis on which they vary most. */
function split<T>(tree: Tree<T>, slot: number): void {
  const node = tree.links[slot];
  const sibling = createNode(tree, tree.heights[node]);
  link(tree, takeSlot(tree, nodeOf(slot)), sibling);

  const { boxes, axes, counts } = tree;
  const first = node * CAPACITY;
  let axis = 0;
  let mean = 0;
  for (let d = 0, widest = -1; d < axes; d++) {
    // Measuring from one entry keeps the mean of equal keys exact.
    const origin = sortKey(boxes, axes, first, d);
    let sum = 0;
    let squares = 0;
    for (let i = 1; i < CAPACITY; i++) {
      const offset = sortKey(boxes, axes, first + i, d) - origin;
      sum += offset;
      squares += offset * offset;
    }
    const spread = squares - (sum * sum) / CAPACITY;
    if (spread > widest) {
      widest = spread;
      axis = d;
      mean = origin + sum / CAPACITY;
    }
  }
  for (let i = CAPACITY; i-- && counts[node] > MIN_SPLIT;) {
    const key = sortKey(boxes, axes, first + i, axis);
    if ((key === mean ? i & 1 : key > mean) || i + counts[sibling] < MIN_SPLIT) {
      moveSlot(tree, first + i, takeSlot(tree, sibling));
      vacateSlot(tree, first + i);
    }
  }
  fitNode(tree, node);
  fitNode(tree, sibling);
}
