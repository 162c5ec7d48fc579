import type { Span } from '@inlay2d/render-commands';
import { QUAD } from '../state/flags';
import type { Node } from '../state/node';
import { nextInTree } from '../state/walk';
import type { Space } from './space';

/** The space that a container made for its children, if it has one. */
export function ownSpace(node: Node): Space | null {
  const space = node.branch?.space;
  return space?.owner === node ? space : null;
}

/** Gives a node its slot in `space`. Its parent and the sibling before it must have theirs. */
export function place(node: Node, space: Space): void {
  const parent = node.up?.node;
  const after: Span = node.previous
    ? lastPlaced(node.previous)
    : parent && parent !== space.owner
      ? parent
      : space.head;
  space.group.insert(node, after);
  space.size++;
}

/** The span that ends a subtree's stretch of its group. */
function lastPlaced(node: Node): Node {
  while (node.branch !== null && !ownSpace(node)) {
    let child = node.branch.last;
    while (child && !child.page) child = child.previous;
    if (!child) break;
    node = child;
  }
  return node;
}

/** Takes a subtree out of the command list. With `keepGroups`, those with a group of their own keep its content. */
export function unplace(root: Node, keepGroups = false): void {
  if (!root.level) return;
  const { recording } = root.level;
  recording.changed = true;
  for (let node: Node | null = root; node;) {
    const own = ownSpace(node);
    const placed = node.page !== null;
    if (placed) {
      const space = node.up?.space ?? recording.space;
      space.group.remove(node);
      space.size--;
      node.flags &= ~QUAD;
      space.touch(node);
    }
    if (own && !keepGroups) {
      own.owner = null;
      recording.spaces.delete(own);
    }
    node = nextInTree(node, root, !(own && keepGroups));
  }
}
