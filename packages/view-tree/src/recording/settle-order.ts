import { ownGroup, type ContainerState } from '../state/container-state';
import { join, link, unlink } from '../state/draw-order';
import { DIRTY } from '../state/flags';
import { KeySorter } from '../state/key-sorter';
import { mark, type Node } from '../state/node';
import type { Stacking } from '../state/stacking';
import type { StageState } from '../state/stage-state';
import { nextInTree } from '../state/walk';
import { removeSpans } from './spans';

const sorter = /* @__PURE__ */ new KeySorter();
// These keep their length between sorts, so that a frame allocates nothing, but not their nodes.
const byIndex: (Node | null)[] = [];
const byZ: (Node | null)[] = [];
const spans: (Node | null)[] = [];

/** Settles the drawing order throughout a stage. */
export function settleOrders({ unsettled }: StageState): void {
  if (unsettled.size > 0) unsettled.forEach(settleOrder);
}

/** `nextInTree`, for a walk in which the order matters. */
export function nextInOrder(node: Node, root: Node): Node | null {
  if (node.container) settleOrder(node.container);
  return nextInTree(node, root);
}

/** Puts a container's children, and their spans, in the order of their z-indices. Calls no user code. */
export function settleOrder(parent: ContainerState): void {
  const { stacking } = parent;
  if (!stacking?.restacked.length) return;
  if (stacking.sortAll) sortAll(parent, stacking);
  else placeEach(parent, stacking);
  stacking.restacked.length = 0;
  stacking.sortAll = false;
  parent.node.queue?.stageState.unsettled.delete(parent);
}

/** Has a child drawn after another, or with null first. It is recorded again, and its siblings are left alone. */
export function moveAfter(node: Node, parent: ContainerState, previous: Node | null): void {
  if (previous === node.previous) return;
  removeSpans(node, true);
  unlink(parent, node);
  link(parent, node, previous);
  mark(node, DIRTY);
}

function placeEach(parent: ContainerState, stacking: Stacking): void {
  const { restacked, sorted } = stacking;
  // All go out first, since a search needs the rest to be in order.
  for (const node of restacked) if (node.parent === parent && node.sortedChunk) sorted.remove(node);
  for (const node of restacked) {
    if (node.parent === parent && !node.sortedChunk)
      moveAfter(node, parent, stacking.insert(node, parent.children));
  }
}

function sortAll(parent: ContainerState, { sorted }: Stacking): void {
  const { size } = parent.children;
  sortChildren(parent);
  const order = byZ as Node[];
  sorted.refill(order, size);

  let start = 0;
  let end = size;
  for (let node = parent.first; start < end && node === order[start]; node = node.next) start++;
  for (let node = parent.last; start < end && node === order[end - 1]; node = node.previous) end--;
  if (start < end) {
    for (let i = start; i <= end; i++) join(parent, i > 0 ? order[i - 1] : null, i < size ? order[i] : null);
    reorderSpans(parent, start, end);
  }
  byZ.fill(null, 0, size);
}

/** Fills `byZ`. The sort is stable, so equal z-indices go by index. */
function sortChildren({ children: { chunks, size } }: ContainerState): void {
  sorter.reserve(size);
  const { keys, origins } = sorter;
  let index = 0;
  for (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i++, index++) {
      byIndex[index] = chunk[i];
      keys[index] = chunk[i].zIndex;
    }
  }
  sorter.sort(size);
  for (let i = 0; i < size; i++) byZ[i] = byIndex[origins[i]];
  byIndex.fill(null, 0, size);
}

/** Brings the slots of some children in `byZ` into that order. Those that have none yet get theirs when recorded. */
function reorderSpans(parent: ContainerState, start: number, end: number): void {
  let count = 0;
  for (let i = start; i < end; i++) {
    const child = byZ[i]!;
    for (let node: Node | null = child; node; node = nextInTree(node, child, !ownGroup(node))) {
      if (node.page) spans[count++] = node;
    }
  }
  if (count === 0) return;
  const state = parent.node.queue!.stageState;
  state.changed = true;
  // Their spans may lie among these.
  state.raisedViews?.erase();
  parent.group!.reorder(spans as Node[], count);
  spans.fill(null, 0, count);
}
