import { logError } from '../events/log-error';
import { unplace } from '../recording/placement';
import type { Branch } from './branch';
import { findPlace, link, unlink } from './draw-order';
import { DIRTY, IN_LAYOUT, LAYS_OUT } from './flags';
import { invalidateLayouts } from './lazy-layout';
import { mark, type Node } from './node';
import { nextInTree } from './walk';

/** The recording walks the tree, so it must hold still meanwhile. */
export function checkEditable(node: Node): void {
  if (node.level?.recording.busy) {
    throw new Error(
      'Views cannot be added, removed or reordered while they are being drawn: do it in an updater',
    );
  }
}

/** Puts `node` at `index` among the children of `parent`, or with null makes it a root. Calls no user code. */
export function moveNode(node: Node, parent: Branch | null, index: number): Node[] | undefined {
  const old = node.up;
  if (old) {
    old.children.remove(node);
    childrenChanged(old);
  }
  if (parent) {
    parent.children.insert(index, node);
    childrenChanged(parent);
  }
  if (old === parent) return void (parent && reorder(node, parent, index));
  if (old) {
    if (node.sortedChunk) old.sorted!.remove(node);
    unplace(node);
    unlink(old, node);
  }
  node.up = parent;
  if (parent) link(parent, node, findPlace(parent, node, index));
  return adopt(node);
}

/** Moves a child to where its z-index and index now put it in the drawing order. */
export function reorder(node: Node, parent: Branch, index: number): void {
  const previous = findPlace(parent, node, index);
  if (previous === node.previous) return;
  unplace(node, true);
  unlink(parent, node);
  link(parent, node, previous);
  mark(node, DIRTY);
}

/** Tells the watchers of the nodes that `moveNode` returned, once the tree is whole again. */
export function notify(watched: Node[] | undefined, report: (error: unknown) => void = logError): void {
  if (watched) for (const node of watched) node.watchers?.emit(undefined, report);
}

function childrenChanged(branch: Branch): void {
  branch.snapshot = null;
  invalidateLayouts(branch);
}

/** Brings a subtree in line with its new parent, and returns the nodes in it that have watchers. */
function adopt(root: Node): Node[] | undefined {
  let watched: Node[] | undefined;
  for (let node: Node | null = root; node; node = nextInTree(node, root)) {
    const parent = node.up?.node;
    const level = parent?.level?.deeper() ?? null;
    const inLayout = parent && parent.flags & (LAYS_OUT | IN_LAYOUT) ? IN_LAYOUT : 0;
    // Assembling a tree off stage would otherwise be quadratic in its depth.
    if (!level && !node.level && inLayout === (node.flags & IN_LAYOUT)) break;
    const oldLevel = node.level;
    const wasQueued = node.flags & DIRTY;
    node.level = level;
    node.flags = (node.flags & ~(IN_LAYOUT | DIRTY)) | inLayout;
    if (wasQueued) oldLevel?.abandon();
    if (node.view['renderInternal']) {
      oldLevel?.recording.immediate.delete(node);
      level?.recording.immediate.add(node);
    }
    if (node.branch?.layoutStale) {
      oldLevel?.recording.staleLayouts.delete(node.branch);
      level?.recording.staleLayouts.add(node.branch);
    }
    if (node.watchers) (watched ??= []).push(node);
  }
  // Recording the root records all below it, so only it need wait in a queue.
  mark(root, DIRTY);
  return watched;
}
