// An edit can keep the tree in shape as it goes, or leave that to one pass over the whole tree before the next read.
// Which is cheaper depends on how many edits will come first, and that is unknown. So edits start with the first way,
// and change to the second once they have cost as much as its pass will.
import { attach, detach } from './attach';
import { fitSubtree, setSide, sumOfSides } from './fit';
import { fillIds, idOf } from './identity';
import { packNew, repack } from './pack';
import {
  CAPACITY,
  clearTree,
  copyBox,
  createNode,
  link,
  nodeOf,
  NONE,
  REFIT,
  REPACK,
  takeSlot,
  vacateSlot,
  type Tree,
} from './tree';

/** Refitting a tree costs about as much as moving this share of its objects one by one. */
const MOVES_PER_REFIT = 1 / 32;
/** Packing a tree costs about as much as inserting this share of its objects one by one. */
const INSERTS_PER_PACK = 1 / 8;
/** One object is relocated each time moves have stretched their leaves by this share of a leaf's size. */
const STRAIN_LIMIT = 0.1;

/** Does what edits have put off, so that the nodes can be read. Returns the tree. */
export function settle<T>(tree: Tree<T>): Tree<T> {
  applyQueue(tree);
  if (tree.upkeep === REPACK) repack(tree);
  else if (tree.upkeep === REFIT) {
    tree.upkeep = NONE;
    addWear(tree, Math.round(fitSubtree(tree, tree.links[0])));
  }
  tree.moves = 0;
  tree.inserts = 0;
  return tree;
}

/** Queues the insert or move of an object, whose box has been written at the end of `tree.queue`. The tree must not lack its ids. */
export function enqueue<T>(tree: Tree<T>, object: T): void {
  const { queue } = tree;
  queue.objects[queue.length++] = object;
  if (queue.length === queue.ids.length) applyQueue(tree);
}

/** Makes the queued edits, so that the objects and their own boxes can be read. Overwrites `tree.work.values`. */
export function applyQueue<T>(tree: Tree<T>): Tree<T> {
  const { objects, boxes, ids, length } = tree.queue;
  if (!length) return tree;
  tree.queue.length = 0;
  const known = tree.ids;
  for (let i = 0; i < length; i++) ids[i] = known?.get(objects[i] as T) ?? -1;
  moveAll(tree, ids, boxes, length);
  // These were new at the lookup, but one may come twice.
  for (let i = 0; i < length; i++) if (ids[i] < 0) insertOrMove(tree, objects[i] as T, boxes, i);
  objects.fill(undefined, 0, length);
  return tree;
}

/**
 * Inserts or moves many objects, and may keep the array. Box `i` of `boxes` belongs to object `i`.
 * @param distinct Whether the caller vouches that no object is listed twice.
 */
export function insertAll<T>(tree: Tree<T>, objects: T[], boxes: Float64Array, distinct: boolean): void {
  applyQueue(tree);
  if (!tree.size && objects.length) {
    tree.objects = objects;
    if (distinct || fillIds(tree)) {
      tree.lacksIds = distinct;
      tree.size = objects.length;
      return packNew(tree, boxes);
    }
    tree.objects = [];
  }
  objects.forEach((object, i) => insertOrMove(tree, object, boxes, i));
}

/** Removes the object with this id, and returns it. */
export function removeId<T>(tree: Tree<T>, id: number): T {
  const object = tree.objects[id];
  if (tree.size === 1) {
    clearTree(tree);
    return object;
  }
  if (idOf(tree, object) === id) tree.ids?.delete(object);
  tree.freeIds.push(id);
  tree.objects[id] = undefined as T;
  tree.size--;
  if (tree.upkeep === REPACK) vacateSlot(tree, tree.slots[id]);
  else detach(tree, tree.slots[id]);
  addWear(tree, 1);
  return object;
}

/** Gives an object box number `box` of `boxes`, and inserts it unless the tree knows it. */
function insertOrMove<T>(tree: Tree<T>, object: T, boxes: Float64Array, box: number): void {
  const id = idOf(tree, object);
  if (id === undefined) insert(tree, object, boxes, box);
  else move(tree, id, boxes, box);
}

function insert<T>(tree: Tree<T>, object: T, boxes: Float64Array, box: number): void {
  const id = tree.freeIds.pop() ?? tree.objects.length;
  tree.ids?.set(object, id);
  tree.objects[id] = object;
  tree.size++;
  tree.inserts++;
  if (tree.inserts > tree.size * INSERTS_PER_PACK) tree.upkeep = REPACK;
  if (tree.upkeep !== REPACK) {
    copyBox(tree.axes, boxes, box, tree.work.values, 0);
    return attach(tree, id);
  }

  // Any leaf will do until the tree is packed.
  let leaf = tree.counts.length - 1;
  if (tree.heights[leaf] || tree.counts[leaf] === CAPACITY) leaf = createNode(tree, 0);
  link(tree, takeSlot(tree, leaf), ~id);
  copyBox(tree.axes, boxes, box, tree.boxes, tree.slots[id]);
}

/** Gives each of the first `count` ids that is not negative the box with its index. May leave slots in place of the ids. */
function moveAll<T>(tree: Tree<T>, ids: Int32Array, boxes: Float64Array, count: number): void {
  let first = 0;
  for (; first < count && tree.upkeep === NONE; first++)
    if (ids[first] >= 0) move(tree, ids[first], boxes, first);
  // From here on no object changes slot. Each loop waits on one kind of memory, for many objects at once.
  const { slots, axes, boxes: stored } = tree;
  for (let i = first; i < count; i++) if (ids[i] >= 0) ids[i] = slots[ids[i]];
  for (let i = first; i < count; i++) if (ids[i] >= 0) copyBox(axes, boxes, i, stored, ids[i]);
}

function move<T>(tree: Tree<T>, id: number, boxes: Float64Array, box: number): void {
  const slot = tree.slots[id];
  tree.moves++;
  if (tree.upkeep === NONE && tree.moves > tree.size * MOVES_PER_REFIT) tree.upkeep = REFIT;
  if (tree.upkeep !== NONE) return copyBox(tree.axes, boxes, box, tree.boxes, slot);

  copyBox(tree.axes, boxes, box, tree.work.values, 0);
  if (staysInLeaf(tree, slot)) {
    for (let side = 0; side < 2 * tree.axes; side++) setSide(tree, slot, side, tree.work.values[side]);
  } else {
    detach(tree, slot);
    attach(tree, id);
    addWear(tree, 1);
  }
}

/** Repacks after a number of edits proportional to the size, so the cost per edit stays constant. */
function addWear<T>(tree: Tree<T>, objects: number): void {
  tree.wear = Math.max(tree.wear + objects, 0);
  if (tree.wear > tree.size / 2 + 64) repack(tree);
}

/**
 * Whether the object in a slot may take the box in `tree.work` and keep its leaf. After a long jump it never may. Short
 * steps out of a leaf add up across the tree and the one that crosses the limit is picked, so an object's
 * chance is proportional to the harm it does, and no creeping object can stretch a leaf for long.
 */
function staysInLeaf<T>(tree: Tree<T>, slot: number): boolean {
  const { boxes, axes } = tree;
  const box = tree.work.values;
  const leafSlot = tree.parents[nodeOf(slot)];
  let escape = 0;
  for (let d = 0, at = leafSlot * 2 * axes; d < axes; d++, at++) {
    if (box[d] < boxes[at]) escape += boxes[at] - box[d];
    if (box[d + axes] > boxes[at + axes]) escape += box[d + axes] - boxes[at + axes];
  }
  if (!escape) return true;
  const strain = escape / sumOfSides(tree, leafSlot);
  if (!(strain < STRAIN_LIMIT)) return false;
  tree.strain += strain;
  if (tree.strain <= STRAIN_LIMIT) return true;
  tree.strain -= STRAIN_LIMIT;
  return false;
}
