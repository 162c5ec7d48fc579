import type { Container } from '../tree/container';
import type { ContainerState } from './container-state';
import { IN_LAYOUT, LAYS_OUT } from './flags';
import type { Node } from './node';

/** Something inside `container` changed size, so it and the layouts around it must run again. */
export function invalidateLayouts(innermost: ContainerState | null): void {
  let container = innermost;
  // A layout that is running causes changes itself, and those around it are stale already.
  while (container && !container.layingOut) {
    const { node } = container;
    if (node.flags & LAYS_OUT) {
      container.layoutStale = true;
      node.queue?.stageState.staleLayouts.add(container);
    }
    container = node.flags & IN_LAYOUT ? node.parent : null;
  }
}

/** Runs the layout of a node's parent, if that is due and may resize the node. */
export function settleSize({ parent }: Node): void {
  if (parent?.resizesChildren) runDueLayout(parent);
}

/** Runs a container's layout if it is due, after any that may resize the container. */
export function runDueLayout(container: ContainerState | null): void {
  if (container) settleSize(container.node);
  if (!container?.layoutStale) return;
  container.layoutStale = false;
  container.layingOut = true;
  try {
    (container.node.view as Container)._layOut();
  } finally {
    container.layingOut = false;
  }
}
