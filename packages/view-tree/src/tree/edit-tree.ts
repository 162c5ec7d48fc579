import { logError } from '../events/log-error';
import { moveAfter, settleOrder } from '../recording/settle-order';
import { removeSpans } from '../recording/spans';
import type { ContainerState } from '../state/container-state';
import { link, unlink } from '../state/draw-order';
import { DIRTY, IN_LAYOUT, LAYS_OUT, PARENT_LISTENS } from '../state/flags';
import { invalidateLayouts } from '../state/lazy-layout';
import { mark, type Node } from '../state/node';
import { restack } from '../state/stacking';
import { nextInTree } from '../state/walk';

/** The recording walks the tree, so it must hold still meanwhile. */
export function checkEditable(node: Node): void {
  if (node.queue?.stageState.busy) {
    throw new Error(
      'Views cannot be added, removed or reordered while they are being drawn: do it in an updater',
    );
  }
}

/** Puts `node` at `index` among the children of `parent`, or with null makes it a root. Calls no user code. */
export function moveNode(node: Node, parent: ContainerState | null, index: number): Node[] | undefined {
  const old = node.parent;
  if (old) {
    old.children.remove(node);
    childrenChanged(old);
  }
  if (parent) {
    parent.children.insert(index, node);
    childrenChanged(parent);
  }
  if (old === parent) {
    if (parent?.stacking) restack(node, parent);
    else if (parent) moveAfter(node, parent, parent.children.at(index - 1));
    return undefined;
  }
  if (old) {
    if (node.sortedChunk) old.stacking!.sorted.remove(node);
    removeSpans(node);
    unlink(old, node);
  }
  node.parent = parent;
  node.flags = (node.flags & ~PARENT_LISTENS) | (parent?.hearsTransforms ? PARENT_LISTENS : 0);
  if (parent && (parent.stacking || node.zIndex !== 0)) {
    link(parent, node, parent.last);
    restack(node, parent);
  } else if (parent) link(parent, node, parent.children.at(index - 1));
  return adopt(node);
}

/** Tells the watchers of the nodes that `moveNode` returned, once the tree is whole again. */
export function notify(watched: Node[] | undefined, report: (error: unknown) => void = logError): void {
  if (watched) for (const node of watched) node.watchers?.emit(undefined, report);
}

function childrenChanged(container: ContainerState): void {
  container.snapshot = null;
  invalidateLayouts(container);
}

/** Brings a subtree in line with its new parent, and returns the nodes in it that have watchers. */
function adopt(root: Node): Node[] | undefined {
  let watched: Node[] | undefined;
  for (let node: Node | null = root; node; node = nextInTree(node, root)) {
    const parent = node.parent?.node;
    const queue = parent?.queue?.deeper() ?? null;
    const inLayout = parent && parent.flags & (LAYS_OUT | IN_LAYOUT) ? IN_LAYOUT : 0;
    // Assembling a tree off stage would otherwise be quadratic in its depth.
    if (!queue && !node.queue && inLayout === (node.flags & IN_LAYOUT)) break;
    if (node.container) settleOrder(node.container);
    const oldQueue = node.queue;
    const wasQueued = node.flags & DIRTY;
    node.queue = queue;
    node.flags = (node.flags & ~(IN_LAYOUT | DIRTY)) | inLayout;
    if (wasQueued) oldQueue?.abandon();
    if (node.view._drawsEveryFrame()) {
      oldQueue?.stageState.immediate.delete(node);
      queue?.stageState.immediate.add(node);
    }
    if (node.container?.layoutStale) {
      oldQueue?.stageState.staleLayouts.delete(node.container);
      queue?.stageState.staleLayouts.add(node.container);
    }
    if (node.watchers) {
      watched ??= [];
      watched.push(node);
    }
  }
  // Recording the root records all below it, so only it need wait in a queue.
  mark(root, DIRTY);
  return watched;
}
