import { FANOUT, tileOrder } from '../packing/tile-order';
import { CAPACITY, createNode, fillSlot, fitNode, link, resetNodes, takeSlot, type Tree } from './tree';

/** The slot of every object. */
export function leafSlots<T>({ counts, heights, size }: Tree<T>): Int32Array {
  const slots = new Int32Array(size);
  for (let node = 1, taken = 0; node < counts.length; node++) {
    if (!heights[node]) for (let i = 0; i < counts[node]; i++) slots[taken++] = node * CAPACITY + i;
  }
  return slots;
}

/**
 * Replaces a tree's nodes with packed ones. `order` lists the positions of the entries in the other arrays.
 * Without `links`, an entry's position is its id.
 */
export function pack<T>(
  tree: Tree<T>,
  order: Int32Array,
  boxes: Float64Array,
  objects: readonly (T | undefined)[],
  links?: Int32Array,
): void {
  const { size } = tree;
  tileOrder(boxes, tree.axes, order);

  resetNodes(tree, Math.ceil(size / (FANOUT - 1)) + 8);
  let node = createNode(tree, 0);
  for (let i = 0; i < size; i++) {
    if (i && i % FANOUT === 0) node = createNode(tree, 0);
    const from = order[i];
    fillSlot(tree, takeSlot(tree, node), boxes, from, links ? links[from] : ~from, objects[from]);
  }
  // Each level is the run of nodes from `first` to `last`, and its parents are the run that follows.
  for (let first = 1, height = 1; first < node; height++) {
    const last = node;
    for (let child = first; child <= last; child++) {
      if ((child - first) % FANOUT === 0) node = createNode(tree, height);
      link(tree, takeSlot(tree, node), child);
      fitNode(tree, child);
    }
    first = last + 1;
  }
  link(tree, 0, node);
  fitNode(tree, node);
}
