import { checkFunction, refuseType } from '@inlay2d/internal';
import { fitNode } from '../tree/fit';
import { CAPACITY, createNode, link, resetNodes, takeSlot, type Tree } from '../tree/tree';
import { MAX_ENTRIES } from './format';
import { corrupt, type SavedTree } from './header';

/** No tree that fits in memory is this high, and the recursion over one that is stays shallow. */
const MAX_HEIGHT = 64;

/** Gives an empty tree the nodes and objects of a saved one. Nothing is sorted or searched for. */
export function restore<T>(tree: Tree<T>, saved: SavedTree, fromId?: (id: number) => T): void {
  if (fromId !== undefined) checkFunction('fromId', fromId);
  checkCounts(saved);
  if (!saved.nodes) return;
  const { view, layout, nodes, objects } = saved;
  resetNodes(tree, nodes + 1);
  tree.slots = new Array<number>(objects);
  tree.objects = new Array<T>(objects);
  tree.size = objects;
  tree.lacksIds = true;

  // Nodes are made in the order in which they were saved, so saved node `i` becomes node `i + 1`.
  link(tree, 0, createNode(tree, saved.rootHeight));
  for (let node = 1, entry = 0; node <= nodes; node++) {
    const height = tree.heights[node];
    const count = view.getUint8(layout.counts + node - 1);
    if (height) {
      for (let i = 0; i < count; i++) link(tree, takeSlot(tree, node), createNode(tree, height - 1));
    } else {
      restoreBoxes(tree, node, count, view, layout.boxes + 16 * saved.dimensions * entry);
      restoreObjects(tree, node, count, entry, view, layout.ids, fromId);
      entry += count;
    }
  }
  for (let node = nodes; node > 0; node--) fitNode(tree, node);
}

/** Throws unless the counts of the nodes describe one balanced tree, with the number of objects that the header gives. */
function checkCounts({ view, layout, nodes, objects, rootHeight }: SavedTree): void {
  if (rootHeight > MAX_HEIGHT) corrupt(`its root has a height of ${rootHeight}`);
  let node = 0;
  let onLevel = nodes ? 1 : 0;
  for (let height = rootHeight; height >= 0; height--) {
    const end = node + onLevel;
    if (end > nodes) corrupt('its nodes have more children than there are nodes');
    for (onLevel = 0; node < end; node++) {
      const count = view.getUint8(layout.counts + node);
      if (!count || count > MAX_ENTRIES) corrupt(`node ${node} has ${count} entries`);
      onLevel += count;
    }
  }
  if (node < nodes) corrupt(`node ${node} has no parent`);
  if (onLevel !== objects) corrupt(`its leaves hold ${onLevel} objects, and its header says ${objects}`);
}

/** Reads the boxes of a leaf, which start at byte `at`. */
function restoreBoxes<T>(tree: Tree<T>, leaf: number, count: number, view: DataView, at: number): void {
  const { dimensions, axes, boxes } = tree;
  for (let slot = leaf * CAPACITY, end = slot + count; slot < end; slot++, at += 16 * dimensions) {
    for (let d = 0; d < dimensions; d++) {
      const min = view.getFloat64(at + 8 * d, true);
      const max = view.getFloat64(at + 8 * (dimensions + d), true);
      if (!(min <= max)) corrupt(`the box at byte ${at} has a NaN, or ends before it starts`);
      boxes[slot * 2 * axes + d] = min;
      boxes[slot * 2 * axes + axes + d] = max;
    }
  }
}

/** Gives a leaf its objects, from number `first` of the section of ids, which starts at byte `ids`. */
function restoreObjects<T>(
  tree: Tree<T>,
  leaf: number,
  count: number,
  first: number,
  view: DataView,
  ids: number,
  fromId: ((id: number) => T) | undefined,
): void {
  const { objects } = tree;
  for (let entry = first; entry < first + count; entry++) {
    const id = view.getUint32(ids + 4 * entry, true);
    const object = fromId ? fromId(id) : (id as T);
    if (object === undefined) refuseType(`fromId(${id})`, 'the object that was saved with that id', object);
    objects[entry] = object;
    link(tree, takeSlot(tree, leaf), ~entry);
  }
}
