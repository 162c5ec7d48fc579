import type { Span } from '@inlay2d/render-commands';
import { ownGroup } from '../state/container-state';
import { QUAD } from '../state/flags';
import type { NodeGroup } from '../state/groups/node-group';
import type { Node } from '../state/node';
import { nextInTree } from '../state/walk';

/** Gives a node its slot in `group`. Its parent and the sibling before it must have theirs. */
export function insertSpan(node: Node, group: NodeGroup): void {
  const parent = node.parent?.node;
  const after: Span = node.previous
    ? lastSpanOf(node.previous)
    : parent && parent !== group.owner
      ? parent
      : group.head;
  group.commands.insert(node, after);
  group.size++;
}

/** The span that ends a subtree's stretch of its group. */
export function lastSpanOf(node: Node): Node {
  while (node.container !== null && !ownGroup(node)) {
    let child = node.container.last;
    while (child && !child.page) child = child.previous;
    if (!child) break;
    node = child;
  }
  return node;
}

/** Takes a subtree out of the command list. With `keepGroups`, those with a group of their own keep its content. */
export function removeSpans(root: Node, keepGroups = false): void {
  if (!root.queue) return;
  const state = root.queue.stageState;
  state.changed = true;
  for (let node: Node | null = root; node;) {
    const own = ownGroup(node);
    if (node.page !== null) {
      const group = node.parent?.group ?? state.rootGroup;
      group.commands.remove(node);
      group.size--;
      node.flags &= ~QUAD;
      group.touch(node);
    }
    if (own && !keepGroups) {
      own.owner = null;
      state.groups.delete(own);
    }
    node = nextInTree(node, root, !(own && keepGroups));
  }
}
