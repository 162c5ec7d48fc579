import type { DirtyQueue } from '../state/dirty-queue';
import { DIRTY, QUAD, REDRAWN } from '../state/flags';
import { runDueLayout } from '../state/lazy-layout';
import { mark } from '../state/node';
import type { StageState } from '../state/stage-state';
import { patchQuad } from './patch';
import { refresh } from './refresh';
import { settleOrders } from './settle-order';

/**
 * Makes a stage's command list true to its views, at a cost that follows what changed. `drawing` says that a frame
 * follows, and not only a hit test.
 */
export function updateList(state: StageState, drawing: boolean): void {
  if (state.busy) return;
  if (state.staleLayouts.size > 0) runLayouts(state);
  settleOrders(state);
  if (drawing && state.immediate.size > 0) for (const node of state.immediate) mark(node, REDRAWN);
  state.busy = true;
  state.drawing = drawing;
  try {
    for (let queue: DirtyQueue | null = state.topQueue; queue; queue = queue.below) {
      // What a view queues while it is being drawn waits for the next frame, or this might never end.
      const { count } = queue;
      // Where the parents changed too, they have seen to every entry, and a second look would miss the cache again.
      if (queue.spent < count) workThrough(state, queue, count);
      queue.drop(count);
    }
    if (drawing) state.raisedViews?.record();
  } finally {
    state.busy = false;
  }
}

function runLayouts({ staleLayouts, stage }: StageState): void {
  for (const container of staleLayouts) {
    staleLayouts.delete(container);
    try {
      runDueLayout(container);
    } catch (error) {
      stage.reportError(error);
    }
  }
}

/** Nothing may follow the loop: V8 compiles it in mid-run, and would throw that code away there in every frame. */
function workThrough(state: StageState, queue: DirtyQueue, count: number): void {
  const { nodes } = queue;
  for (let i = 0; i < count; i++) {
    const node = nodes[i]!;
    const { flags } = node;
    if (node.queue !== queue || (flags & DIRTY) === 0) continue;
    if (flags & QUAD && patchQuad(node, flags & DIRTY)) {
      node.flags &= ~DIRTY;
      state.visited++;
      continue;
    }
    // A node goes in after its previous sibling, which may be new and further back in the queue.
    let first = node;
    while (first.previous && !first.previous.page) first = first.previous;
    for (; first !== node; first = first.next!) refresh(state, first);
    refresh(state, node);
  }
}
