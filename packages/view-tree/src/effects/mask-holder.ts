import { DIRTY } from '../state/flags';
import { mark } from '../state/node';
import { Container } from '../tree/container';
import type { Stage } from '../tree/stage';

const holders = /* @__PURE__ */ new WeakMap<Stage, Container>();

/**
 * The hidden container that keeps a stage's parentless masks, so that they are recorded and updated like any view. It
 * is a second root beside the stage, so no walk of the stage's children meets it.
 */
export function maskHolderOf(stage: Stage): Container {
  let holder = holders.get(stage);
  if (!holder) {
    holder = new Container({ name: 'masks', visible: false });
    const node = holder._node;
    node.queue = stage._stageState.topQueue;
    node.flags &= ~DIRTY;
    mark(node, DIRTY);
    holders.set(stage, holder);
  }
  return holder;
}

export function isMaskHolder(container: Container | null): boolean {
  return !!container?.stage && holders.get(container.stage) === container;
}
