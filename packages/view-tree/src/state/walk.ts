import type { Node } from './node';

/**
 * The node after `node` in a depth-first walk of `root`'s subtree in drawing order, or null at the end.
 * Walks use this in a loop, never recursion, because trees may be thousands deep.
 */
export function nextInTree(node: Node, root: Node, descend = true): Node | null {
  if (descend && node.container !== null && node.container.first !== null) return node.container.first;
  for (; node !== root; node = node.parent!.node) {
    if (node.next !== null) return node.next;
  }
  return null;
}
