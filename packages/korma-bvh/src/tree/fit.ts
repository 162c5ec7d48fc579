import { FANOUT } from '../packing/tile-order';
import { CAPACITY, nodeOf, type Tree } from './tree';

/** Makes the box of a node tight around its entries. */
export function fitNode<T>(tree: Tree<T>, node: number): void {
  const { boxes, axes } = tree;
  const stride = 2 * axes;
  const first = node * CAPACITY * stride;
  const end = first + tree.counts[node] * stride;
  const own = tree.parents[node] * stride;
  for (let d = 0; d < axes; d++) {
    let min = Infinity;
    let max = -Infinity;
    for (let at = first + d; at < end; at += stride) {
      if (boxes[at] < min) min = boxes[at];
      if (boxes[at + axes] > max) max = boxes[at + axes];
    }
    boxes[own + d] = min;
    boxes[own + axes + d] = max;
  }
}

/**
 * Makes the boxes of a node and of all the nodes below it tight.
 * @returns How far that stretched them: for each node, the objects below it times the share by which its sides grew.
 * Shrinking counts against that, so objects that only tremble add up to nothing.
 */
export function fitSubtree<T>(tree: Tree<T>, node: number): number {
  const height = tree.heights[node];
  const count = tree.counts[node];
  let stretch = 0;
  for (let i = 0; height && i < count; i++) stretch += fitSubtree(tree, tree.links[node * CAPACITY + i]);
  const before = sumOfSides(tree, tree.parents[node]);
  fitNode(tree, node);
  const after = sumOfSides(tree, tree.parents[node]);
  // A node that is a point or is unbounded gives NaN.
  const growth = (2 * (after - before)) / (after + before) || 0;
  return stretch + growth * count * FANOUT ** height;
}

/** The width plus the height, and so on, of the box in a slot. */
export function sumOfSides<T>({ boxes, axes }: Tree<T>, slot: number): number {
  let sum = 0;
  for (let d = 0, at = slot * 2 * axes; d < axes; d++, at++) sum += boxes[at + axes] - boxes[at];
  return sum;
}

/**
 * Sets one side of a slot's box, and keeps the boxes above it tight. Only a side that was its node's outermost
 * and moves inward makes the node's other entries worth reading.
 */
export function setSide<T>(tree: Tree<T>, slot: number, side: number, value: number): void {
  const { boxes, axes } = tree;
  for (;;) {
    const old = boxes[slot * 2 * axes + side];
    boxes[slot * 2 * axes + side] = value;
    if (!slot || old === value) return;
    const node = nodeOf(slot);
    slot = tree.parents[node];
    const bound = boxes[slot * 2 * axes + side];
    if (side < axes ? value > bound : value < bound) {
      if (old !== bound) return;
      value = outermost(tree, node, side);
    }
  }
}

/** The outermost value of one side (a minimum, or from `axes` on a maximum) among a node's entries. */
function outermost<T>(tree: Tree<T>, node: number, side: number): number {
  const { boxes, axes } = tree;
  const sign = side < axes ? 1 : -1;
  let least = Infinity;
  for (let left = tree.counts[node], at = node * CAPACITY * 2 * axes + side; left--; at += 2 * axes) {
    least = Math.min(least, sign * boxes[at]);
  }
  return sign * least;
}
