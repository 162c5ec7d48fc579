import { createWorkspace, type Workspace } from '../queries/workspace';

/** Slots per node. Packing fills 16, so the first inserts after a load split nothing. */
export const CAPACITY = 20;

/**
 * A balanced R-tree in flat arrays. Node `n` owns the slots from `n * CAPACITY`, of which the first
 * `counts[n]` are in use. A slot holds a box and what it bounds: a node, or in a leaf an object.
 * Node 0 is a header whose one slot, slot 0, holds the root. Every box above the leaves is tight.
 */
export interface Tree<T> {
  /** At least 2, so that queries can unroll X and Y. One dimension is stored with a Y of 0. */
  readonly axes: number;
  /** The id of each object, when objects are unique. Read it through `idOf`. */
  readonly ids: Map<T, number> | null;
  /** By slot: the minima, then the maxima. */
  boxes: Float64Array;
  /** By slot: a node, or the complement (`~id`) of an object's id. */
  links: Int32Array;
  /** By node: the slots in use. */
  counts: number[];
  /** By node: 0 for a leaf. */
  heights: number[];
  /** By node: the slot, in its parent, that holds it. */
  parents: number[];
  /** By id. A free id holds `undefined`. */
  objects: T[];
  /** By id: the slot that holds the object. Ids outlive moves between slots, which spares updating `ids`. */
  slots: number[];
  /** Ids to use again. Emptied nodes are not reused: they wait for the next packing. */
  freeIds: number[];
  size: number;
  /**
   * Whether objects are only being collected, as they are from when the tree is empty until something reads it.
   * Meanwhile `boxes` goes by id, and the nodes mean nothing.
   */
  collecting: boolean;
  /** The id after the one last moved. */
  nextId: number;
  /** How many objects have been removed or have changed leaf since it was last packed. */
  wear: number;
  /** How far moves have stretched their leaves, relative to the leaves' sizes, since one was relocated. */
  strain: number;
  /** Holds the argument of the call in progress. */
  work: Workspace;
}

/** An empty tree. `unique` keeps the map from objects to ids. */
export function createTree<T>(dimensions: number, unique: boolean): Tree<T> {
  const axes = Math.max(dimensions, 2);
  const tree = { axes, ids: unique ? new Map() : null, work: createWorkspace(axes, false) } as Tree<T>;
  clearTree(tree);
  return tree;
}

/** Removes every object and releases the memory. The root is left as an empty leaf. */
export function clearTree<T>(tree: Tree<T>): void {
  resetNodes(tree, 2);
  tree.ids?.clear();
  tree.objects = [];
  tree.slots = [];
  tree.freeIds = [];
  tree.size = tree.nextId = tree.strain = 0;
  link(tree, 0, createNode(tree, 0));
}

/** Drops every node but the header, and makes room for `nodes` of them. */
export function resetNodes<T>(tree: Tree<T>, nodes: number): void {
  tree.boxes = new Float64Array(nodes * CAPACITY * 2 * tree.axes);
  tree.links = new Int32Array(nodes * CAPACITY);
  tree.counts = [1];
  tree.heights = [1];
  tree.parents = [0];
  tree.wear = 0;
  tree.collecting = false;
}

/** A node with no entries, to be linked to a parent. Replaces `boxes` and `links` if they are full. */
export function createNode<T>(tree: Tree<T>, height: number): number {
  const { boxes, links } = tree;
  const node = tree.counts.length;
  if (node * CAPACITY === links.length) {
    const length = Math.ceil(node * 1.3) * CAPACITY;
    (tree.boxes = new Float64Array(length * 2 * tree.axes)).set(boxes);
    (tree.links = new Int32Array(length)).set(links);
  }
  tree.counts[node] = 0;
  tree.heights[node] = height;
  return node;
}

/** Takes the next free slot of a node. */
export function takeSlot<T>(tree: Tree<T>, node: number): number {
  return node * CAPACITY + tree.counts[node]++;
}

/** Points a slot at a node or at `~id`, and that back at the slot. */
export function link<T>(tree: Tree<T>, slot: number, target: number): void {
  tree.links[slot] = target;
  if (target < 0) tree.slots[~target] = slot;
  else tree.parents[target] = slot;
}

/** Copies box number `from` of `source` over box number `to` of `target`. */
export function copyBox(
  axes: number,
  source: Float64Array,
  from: number,
  target: Float64Array,
  to: number,
): void {
  for (let side = 0; side < 2 * axes; side++) target[to * 2 * axes + side] = source[from * 2 * axes + side];
}

/** Copies one slot over another. */
export function moveSlot<T>(tree: Tree<T>, from: number, to: number): void {
  copyBox(tree.axes, tree.boxes, from, tree.boxes, to);
  link(tree, to, tree.links[from]);
}

/** Frees a slot by moving its node's last entry into it. Returns the node. */
export function vacateSlot<T>(tree: Tree<T>, slot: number): number {
  const node = nodeOf(slot);
  const last = node * CAPACITY + --tree.counts[node];
  if (last !== slot) moveSlot(tree, last, slot);
  return node;
}

/** The node that owns a slot. */
export function nodeOf(slot: number): number {
  return (slot / CAPACITY) | 0;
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

/** Makes the box of a node tight around its entries. */
export function fitNode<T>(tree: Tree<T>, node: number): void {
  const stride = 2 * tree.axes;
  for (let side = 0; side < stride; side++) {
    tree.boxes[tree.parents[node] * stride + side] = outermost(tree, node, side);
  }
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
