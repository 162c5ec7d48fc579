import { FANOUT, tileOrder } from '../packing/tile-order';
import { CAPACITY, createNode, fitNode, link, resetNodes, takeSlot, type Tree } from './tree';

/** Where the box of each object is: its slot, or while the tree is collecting, its id. */
export function positions<T>({ counts, heights, size, collecting }: Tree<T>): Int32Array {
  const list = new Int32Array(size);
  let taken = 0;
  if (collecting) while (taken < size) list[taken] = taken++;
  for (let node = 1; taken < size; node++) {
    if (!heights[node]) for (let i = 0; i < counts[node]; i++) list[taken++] = node * CAPACITY + i;
  }
  return list;
}

/** Replaces a tree's nodes with packed ones, which ends any collecting. It must not be empty. */
export function pack<T>(tree: Tree<T>): void {
  const { boxes, links, size, collecting } = tree;
  const order = tileOrder(boxes, tree.axes, positions(tree));
  if (collecting) tree.slots = new Array<number>(size);

  resetNodes(tree, Math.ceil(size / (FANOUT - 1)) + 8);
  const stride = 2 * tree.axes;
  const packed = tree.boxes;
  let node = 0;
  for (let start = 0; start < size; start += FANOUT) {
    const end = Math.min(start + FANOUT, size);
    node = createNode(tree, 0);
    // Copying side by side lets the processor fetch all of a leaf's scattered boxes at once.
    for (let side = 0; side < stride; side++) {
      for (let i = start, to = node * CAPACITY * stride + side; i < end; i++, to += stride) {
        packed[to] = boxes[order[i] * stride + side];
      }
    }
    for (let i = start; i < end; i++)
      link(tree, takeSlot(tree, node), collecting ? ~order[i] : links[order[i]]);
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
