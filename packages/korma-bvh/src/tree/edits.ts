import { attach, detach } from './attach';
import { leafSlots, pack } from './pack';
import { clearTree, nodeOf, setSide, type Tree } from './tree';

/** One object is relocated each time moves have stretched their leaves by this share of a leaf's size. */
const STRAIN_LIMIT = 0.25;

/** Inserts an object with the box in `tree.work`, or moves it there if the tree knows it. */
export function insertOrMove<T>(tree: Tree<T>, object: T): void {
  const id = tree.ids?.get(object);
  if (id === undefined) {
    const newId = tree.freeIds.pop() ?? tree.objectSlots.length;
    tree.ids?.set(object, newId);
    tree.size++;
    attach(tree, newId, object);
    addWear(tree, 0);
  } else if (!moveInPlace(tree, tree.objectSlots[id])) {
    detach(tree, tree.objectSlots[id]);
    attach(tree, id, object);
    addWear(tree, 1);
  }
}

/** Inserts or moves many objects. Box `i` of `boxes` belongs to object `i`. */
export function insertAll<T>(tree: Tree<T>, objects: T[], boxes: Float64Array): void {
  const { ids, size } = tree;
  const stride = 2 * tree.axes;
  if (objects.length <= size / 2) {
    return objects.forEach((object, i) => {
      tree.work.values.set(boxes.subarray(i * stride, (i + 1) * stride));
      insertOrMove(tree, object);
    });
  }
  if (size) {
    const slots = leafSlots(tree);
    const all = new Float64Array(size * stride + boxes.length);
    for (let i = 0; i < size * stride; i++)
      all[i] = tree.boxes[slots[(i / stride) | 0] * stride + (i % stride)];
    all.set(boxes, size * stride);
    boxes = all;
    objects = Array.from(slots, (slot) => tree.objects[slot] as T).concat(objects);
  }
  // An object's place in the list becomes its id. If it is listed twice, the later place wins.
  let order = new Int32Array(objects.length);
  for (let id = 0; id < order.length; id++) {
    order[id] = id;
    ids?.set(objects[id], id);
  }
  if (ids && ids.size < order.length) order = Int32Array.from(ids.values());
  tree.size = order.length;
  tree.objectSlots = new Array<number>(objects.length);
  tree.freeIds = [];
  pack(tree, order, boxes, objects);
}

/** Removes the object with this id, and returns it. */
export function removeId<T>(tree: Tree<T>, id: number): T {
  const slot = tree.objectSlots[id];
  const object = tree.objects[slot] as T;
  if (--tree.size) {
    tree.ids?.delete(object);
    tree.freeIds.push(id);
    detach(tree, slot);
    addWear(tree, 1);
  } else clearTree(tree);
  return object;
}

/** Repacks after a number of edits proportional to the size, so the cost per edit stays constant. */
function addWear<T>(tree: Tree<T>, amount: number): void {
  if ((tree.wear += amount) > tree.size / 2 + 64)
    pack(tree, leafSlots(tree), tree.boxes, tree.objects, tree.links);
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
  for (let d = 0, at = tree.nodeSlots[nodeOf(slot)] * 2 * axes; d < axes; d++, at++) {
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
