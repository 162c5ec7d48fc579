import { createWorkspace, type Workspace } from '../queries/workspace';
import { createQueue, type EditQueue } from './queue';

/** Slots per node. Packing fills 16, so the first inserts after a load split nothing. A saved tree may fill all 20. */
export const CAPACITY = 20;
/** Far more than a tree is of use for. It keeps a number alone, or a saved header, from asking for much memory. */
export const MAX_DIMENSIONS = 65_535;

/** Every box above the leaves is tight. */
export const NONE = 0;
/** Objects have moved within their leaves, and the boxes above them have not followed. */
export const REFIT = 1;
/** Some leaves hang from no node, so nothing but the leaves has a meaning. */
export const REPACK = 2;
type Upkeep = typeof NONE | typeof REFIT | typeof REPACK;

/**
 * A balanced R-tree in flat arrays. Node `n` owns the slots from `n * CAPACITY`, of which the first
 * `counts[n]` are in use. A slot holds a box and what it bounds: a node, or in a leaf an object.
 * Node 0 is a header whose one slot, slot 0, holds the root.
 */
export interface Tree<T> {
  /** How many coordinates a point has. */
  readonly dimensions: number;
  /** At least 2, so that queries can unroll X and Y. One dimension is stored with a Y of 0. */
  readonly axes: number;
  /** The id of each object, when objects are unique. Read it through `idOf`. */
  readonly ids: Map<T, number> | null;
  /** Whether filling `ids` has been left to the first call that needs them. Until then no id is free. */
  lacksIds: boolean;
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
  /** Edits that no other field shows yet: see `applyQueue`. */
  queue: EditQueue<T>;
  /** What must be done before the nodes are read: see `settle`. */
  upkeep: Upkeep;
  /** How many objects have been moved, and how many inserted, since the nodes were last read. */
  moves: number;
  inserts: number;
  /** How many objects have been removed, have changed leaf or have drifted, since it was last packed. */
  wear: number;
  /** How far moves have stretched their leaves, relative to the leaves' sizes, since one was relocated. */
  strain: number;
  /** Holds the argument of the call in progress. */
  work: Workspace;
}

/** An empty tree. `unique` keeps the map from objects to ids. */
export function createTree<T>(dimensions: number, unique: boolean): Tree<T> {
  const axes = Math.max(dimensions, 2);
  const ids = unique ? new Map<T, number>() : null;
  const tree = { dimensions, axes, ids, work: createWorkspace(axes, false) } as Tree<T>;
  clearTree(tree);
  return tree;
}

/** Removes every object and releases the memory. The root is left as an empty leaf. */
export function clearTree<T>(tree: Tree<T>): void {
  resetNodes(tree, 2);
  tree.ids?.clear();
  tree.lacksIds = false;
  tree.objects = [];
  tree.slots = [];
  tree.freeIds = [];
  tree.size = 0;
  tree.moves = 0;
  tree.inserts = 0;
  tree.strain = 0;
  link(tree, 0, createNode(tree, 0));
}

/** Drops the queue and every node but the header, and makes room for `nodes` of them. */
export function resetNodes<T>(tree: Tree<T>, nodes: number): void {
  tree.boxes = new Float64Array(nodes * CAPACITY * 2 * tree.axes);
  tree.links = new Int32Array(nodes * CAPACITY);
  tree.counts = [1];
  tree.heights = [1];
  tree.parents = [0];
  tree.queue = createQueue(tree.axes, nodes);
  tree.wear = 0;
  tree.upkeep = NONE;
}

/** A node with no entries, to be linked to a parent. Replaces `boxes` and `links` if they are full. */
export function createNode<T>(tree: Tree<T>, height: number): number {
  const { boxes, links } = tree;
  const node = tree.counts.length;
  if (node * CAPACITY === links.length) {
    // Packing will replace these arrays, so until then they may be generous.
    const length = Math.ceil(node * (tree.upkeep === REPACK ? 2 : 1.3)) * CAPACITY;
    tree.boxes = new Float64Array(length * 2 * tree.axes);
    tree.boxes.set(boxes);
    tree.links = new Int32Array(length);
    tree.links.set(links);
  }
  tree.counts[node] = 0;
  tree.heights[node] = height;
  return node;
}

/** The slots that hold objects, leaf by leaf. */
export function objectSlots<T>({ counts, heights, size }: Tree<T>): Int32Array {
  const list = new Int32Array(size);
  for (let node = 1, taken = 0; taken < size; node++) {
    if (!heights[node]) for (let i = 0; i < counts[node]; i++) list[taken++] = node * CAPACITY + i;
  }
  return list;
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
  const stride = 2 * axes;
  const read = from * stride;
  const write = to * stride;
  // Every box has these four sides, and a loop over so few would cost more than they do.
  target[write] = source[read];
  target[write + 1] = source[read + 1];
  target[write + 2] = source[read + 2];
  target[write + 3] = source[read + 3];
  for (let side = 4; side < stride; side++) target[write + side] = source[read + side];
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
