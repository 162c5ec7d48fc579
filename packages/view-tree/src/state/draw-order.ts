import type { ContainerState } from './container-state';
import type { Node } from './node';

export function link(parent: ContainerState, node: Node, previous: Node | null): void {
  const next = previous ? previous.next : parent.first;
  join(parent, previous, node);
  join(parent, node, next);
}

export function unlink(parent: ContainerState, node: Node): void {
  join(parent, node.previous, node.next);
  node.previous = null;
  node.next = null;
}

/** Makes two siblings neighbours. Null stands for either end. */
export function join(parent: ContainerState, left: Node | null, right: Node | null): void {
  if (left) left.next = right;
  else parent.first = right;
  if (right) right.previous = left;
  else parent.last = left;
}
