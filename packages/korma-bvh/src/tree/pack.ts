import { FANOUT, tileOrder } from '../packing/tile-order';
import { fitNode } from './fit';
import { CAPACITY, copyBox, createNode, link, objectSlots, resetNodes, takeSlot, type Tree } from './tree';

/** Replaces a tree's nodes with packed ones. It must not be empty. */
export function repack<T>(tree: Tree<T>): void {
  pack(tree, tree.boxes, objectSlots(tree), tree.links);
}

/** Gives an empty tree packed nodes for `tree.objects`, whose boxes are in the same order. */
export function packNew<T>(tree: Tree<T>, boxes: Float64Array): void {
  const ids = new Int32Array(tree.size);
  for (let id = 0; id < ids.length; id++) ids[id] = id;
  tree.slots = new Array<number>(tree.size);
  pack(tree, boxes, ids, null);
}

/**
 * @param entries Which of the `boxes` to pack.
 * @param links For each of the `boxes`, the link to its object. Without them, box `i` is that of id `i`.
 */
function pack<T>(tree: Tree<T>, boxes: Float64Array, entries: Int32Array, links: Int32Array | null): void {
  const { axes, size, slots } = tree;
  tileOrder(boxes, axes, entries);
  resetNodes(tree, Math.ceil(size / (FANOUT - 1)) + 8);

  const packedBoxes = tree.boxes;
  const packedLinks = tree.links;
  let node = 0;
  for (let start = 0; start < size; start += FANOUT) {
    const end = Math.min(start + FANOUT, size);
    node = createNode(tree, 0);
    tree.counts[node] = end - start;
    for (let i = start, slot = node * CAPACITY; i < end; i++, slot++) {
      const entry = entries[i];
      const id = links ? ~links[entry] : entry;
      packedLinks[slot] = ~id;
      slots[id] = slot;
      copyBox(axes, boxes, entry, packedBoxes, slot);
    }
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
