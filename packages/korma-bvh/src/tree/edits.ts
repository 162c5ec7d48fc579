import { attach, detach } from './attach';
import { areDistinct, idOf } from './identity';
import { pack } from './pack';
import { clearTree, copyBox, nodeOf, setSide, type Tree } from './tree';

/** One object is relocated each time moves have stretched their leaves by this share of a leaf's size. */
const STRAIN_LIMIT = 0.1;

/** Inserts an object with the box in `tree.work`, or moves it there if the tree knows it. */
export function insertOrMove<T>(tree: Tree<T>, object: T): void {
  const { ids, objects, nextId } = tree;
  // Objects are usually moved in the order they were added, and a good guess spares a lookup.
  const known = object && ids && objects[nextId] === object ? nextId : idOf(tree, object);
  const id = known ?? tree.freeIds.pop() ?? objects.length;
  if (known === undefined) {
    ids?.set(object, id);
    objects[id] = object;
    if (!tree.size++) tree.collecting = true;
  } else tree.nextId = (id + 1) % objects.length;

  if (tree.collecting) {
    const { boxes, axes } = tree;
    // Memory that is never written costs nothing, and packing drops this array.
    if (id * 2 * axes === boxes.length) (tree.boxes = new Float64Array(4 * boxes.length)).set(boxes);
    copyBox(axes, tree.work.values, 0, tree.boxes, id);
  } else if (known === undefined) attach(tree, id);
  else if (!moveInPlace(tree, tree.slots[id])) {
    detach(tree, tree.slots[id]);
    attach(tree, id);
    addWear(tree);
  }
}

/**
 * Inserts or moves many objects, and may keep both arrays. Box `i` of `boxes` belongs to object `i`.
 * @param sameBoxes Whether an object listed twice is sure to have the same box both times.
 */
export function insertAll<T>(tree: Tree<T>, objects: T[], boxes: Float64Array, sameBoxes: boolean): void {
  if (!tree.size && objects.length && (!tree.ids || (sameBoxes && areDistinct(objects, boxes)))) {
    tree.objects = objects;
    tree.boxes = boxes;
    tree.size = objects.length;
    tree.collecting = true;
  } else {
    objects.forEach((object, i) => {
      copyBox(tree.axes, boxes, i, tree.work.values, 0);
      insertOrMove(tree, object);
    });
  }
  if (tree.collecting) pack(tree);
}

/** Removes the object with this id, and returns it. */
export function removeId<T>(tree: Tree<T>, id: number): T {
  const object = tree.objects[id];
  if (--tree.size) {
    // An unfilled map must be filled while every id is still in use.
    if (idOf(tree, object) === id) tree.ids!.delete(object);
    tree.freeIds.push(id);
    tree.objects[id] = undefined as T;
    detach(tree, tree.slots[id]);
    addWear(tree);
  } else clearTree(tree);
  return object;
}

/** Repacks after a number of edits proportional to the size, so the cost per edit stays constant. */
function addWear<T>(tree: Tree<T>): void {
  if (++tree.wear > tree.size / 2 + 64) pack(tree);
}

/**
 * Gives a slot the box in `tree.work`, unless the object should change leaf. A long jump always should. Short
 * steps out of a leaf add up across the tree and the one that crosses the limit is picked, so an object's
 * chance is proportional to the harm it does, and no creeping object can stretch a leaf for long.
 */
function moveInPlace<T>(tree: Tree<T>, slot: number): boolean {
  const { boxes, axes } = tree;
  const box = tree.work.values;
  let escape = 0;
  let sides = 0;
  for (let d = 0, at = tree.parents[nodeOf(slot)] * 2 * axes; d < axes; d++, at++) {
    const min = boxes[at];
    const max = boxes[at + axes];
    if (box[d] < min) escape += min - box[d];
    if (box[d + axes] > max) escape += box[d + axes] - max;
    sides += max - min;
  }
  if (escape && tree.size > 1) {
    if (!(escape < sides * STRAIN_LIMIT)) return false;
    if ((tree.strain += escape / sides) > STRAIN_LIMIT) {
      tree.strain -= STRAIN_LIMIT;
      return false;
    }
  }
  for (let side = 0; side < 2 * axes; side++) setSide(tree, slot, side, box[side]);
  return true;
}
