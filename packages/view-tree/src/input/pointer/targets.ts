import type { PointLike } from '@inlay2d/korma-geom';
import type { Listeners } from '../../events/listeners';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { inertRoots } from '../inertness';
import type { ViewPointerEvent } from './pointer-event';

/**
 * How a view and all below it meet the pointer. `'auto'`: it is hit if it or an ancestor has a pointer listener or
 * a cursor. `'block'`: it is hit even without, like the backdrop of a dialog. `'none'`: it is looked through.
 */
export type PointerMode = 'auto' | 'block' | 'none';

/** What a view has asked of the pointer. */
export interface Target {
  readonly listeners: Map<ViewPointerEvent['type'], Listeners<ViewPointerEvent>>;
  cursor: string;
  mode: PointerMode;
}

export const targets = /* @__PURE__ */ new WeakMap<View, Target>();

/**
 * Whether `view` itself has a pointer listener, a cursor or the mode `'block'`. Such a view, with all that it holds,
 * keeps the pointer from what is drawn beneath it, unless it is inert or has the mode `'none'`.
 */
export function wantsPointer(view: View): boolean {
  const target = targets.get(view);
  return !!target && (!!target.cursor || target.mode === 'block' || target.listeners.size > 0);
}

/** The nearest of `view` and its ancestors that wants the pointer, else the root; null if it is looked through. */
export function ownerOf(view: View): View | null {
  let owner: View | undefined;
  for (let at = view; ; at = at.parent) {
    if (targets.get(at)?.mode === 'none' || inertRoots.has(at)) return null;
    if (wantsPointer(at)) owner ??= at;
    if (!at.parent) return owner ?? at;
  }
}

function isWithin(view: View | null, ancestor: View): boolean {
  while (view && view !== ancestor) view = view.parent;
  return view !== null;
}

/**
 * The view that the pointer is on, or the stage. A plain view never hides one that wants the pointer unless they
 * belong to different owners, so adding a listener to a container takes nothing away from what is inside it.
 */
export function targetAt(stage: Stage, point: PointLike): View {
  let best: View = stage;
  let bestOwner: View | undefined;
  stage.hitTest(point, (view) => {
    // A subtree is drawn in one piece, so once the search has left it nothing better can follow.
    if (bestOwner && !isWithin(view, bestOwner)) return true;
    const owner = ownerOf(view);
    if (owner && owner !== bestOwner) [best, bestOwner] = [view, owner];
    return best === view && owner === view && !view._node.container;
  });
  return best;
}
