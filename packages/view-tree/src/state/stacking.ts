import { ChildList } from './child-list';
import type { ContainerState } from './container-state';
import type { Node } from './node';

/** Putting one child in its place takes about as long as this many take in a sort of them all. */
const CHILDREN_PER_RESTACK = 32;
/** So few are always placed one by one, which leaves the slots of their siblings alone. */
const FEW = 4;

/** The order of a container's children by z-index. Changes are only noted here, until something reads the order. */
export class Stacking {
  /** The children by z-index, then by index, as last settled. Those added since are missing. */
  readonly sorted = new ChildList('sortedChunk');
  /** The children that may be out of place. One may be listed twice, or have left. */
  readonly restacked: Node[] = [];
  /** So many are out of place that all will be sorted, and no more are listed. */
  sortAll = false;

  constructor(parent: ContainerState) {
    for (let child = parent.first; child; child = child.next) this.sorted.insert(this.sorted.size, child);
  }

  /** The child in `sorted` that `node`, which is not in there, is drawn after. It is then put there too. */
  insert(node: Node, children: ChildList): Node | null {
    const { sorted } = this;
    const index = children.indexOf(node);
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
}

/** Notes that a child's z-index or index may have given it another place in the drawing order. */
export function restack(node: Node, parent: ContainerState): void {
  parent.stacking ??= new Stacking(parent);
  const { stacking } = parent;
  if (stacking.sortAll) return;
  const count = stacking.restacked.push(node);
  if (count === 1) parent.node.queue?.stageState.unsettled.add(parent);
  stacking.sortAll = count > FEW + parent.children.size / CHILDREN_PER_RESTACK;
}
