import { nextInOrder } from '../recording/settle-order';
import type { Node } from '../state/node';
import type { View } from './view';

/** `root` and every view below it, parents first and in drawing order. A copy, so the tree may be edited meanwhile. */
export function descendants(root: View): View[] {
  const views: View[] = [];
  for (let node: Node | null = root._node; node; node = nextInOrder(node, root._node)) views.push(node.view);
  return views;
}

/** The first view with this name in the order of {@link descendants}, `root` included, or null. */
export function findViewByName(root: View, name: string): View | null {
  let node: Node | null = root._node;
  while (node && node.view.name !== name) node = nextInOrder(node, root._node);
  return node?.view ?? null;
}
