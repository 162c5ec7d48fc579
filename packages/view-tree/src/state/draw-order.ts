import { ChildList } from './child-list';
import type { ContainerState } from './container-state';
import type { Node } from './node';

/** The sibling that `node`, already in `parent.children` at `index`, is drawn after. */
export function findPreviousSibling(parent: ContainerState, node: Node, index: number): Node | null {
  const { children } = parent;
  if (!parent.sorted) {
    if (node.zIndex === 0) return children.at(index - 1);
    parent.sorted = new ChildList('sortedChunk');
    for (let other = parent.first; other; other = other.next) {
      if (other !== node) parent.sorted.insert(parent.sorted.size, other);
    }
  }
  const { sorted } = parent;
  if (node.sortedChunk) sorted.remove(node);
  let low = 0;
  for (let high = sorted.size; low < high;) {
    const middle = (low + high) >> 1;
    const other = sorted.at(middle)!;
    const before =
      other.zIndex === node.zIndex
        ? index === children.size - 1 || children.indexOf(other) < index
        : other.zIndex < node.zIndex;
    if (before) low = middle + 1;
    else high = middle;
  }
  sorted.insert(low, node);
  return sorted.at(low - 1);
}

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

function join(parent: ContainerState, left: Node | null, right: Node | null): void {
  if (left) left.next = right;
  else parent.first = right;
  if (right) right.previous = left;
  else parent.last = left;
}
