import { lineage } from '@inlay2d/internal';
import type { PointLike } from '@inlay2d/korma-geom';
import { getPointerMode, isInert, wantsPointer, type Stage, type View } from '@inlay2d/view-tree';
import { isBoardView } from '../motion/table';
import { targetsOn } from './drop-targets';

/** What the search asks of a drag. */
export interface Seeker {
  readonly stage: Stage;
  readonly point: PointLike;
  accepts(view: View): boolean;
  carries(view: View): boolean;
}

/** Views that were given to `makeDraggable`. They are part of the game, whatever their class. */
export const handles = /* @__PURE__ */ new WeakSet<View>();

/**
 * The topmost target at the drag's point that accepts it. A target gives way to any inside it, such as a pile under a
 * label on the table, and nothing is found beneath a view that blocks drops.
 */
export function findTarget(drag: Seeker): View | null {
  const { stage } = drag;
  const asked = new Set<View>();
  let found: View | null = null;
  /** What is drawn beneath this view is out of reach. A subtree is drawn in one piece, so the search ends on leaving it. */
  let scope: View = stage;
  stage.hitTest(drag.point, (hit) => {
    if (drag.carries(hit) || isInert(hit)) return false;
    const chain = lineage(hit);
    if (!chain.includes(scope)) return true;
    for (const view of chain) {
      if (view === found || view === stage) break;
      if (asked.has(view)) continue;
      asked.add(view);
      if (drag.accepts(view)) {
        found = view;
        break;
      }
    }
    const isLookedThrough = chain.some((view) => getPointerMode(view) === 'none');
    scope = chain.find(
      (view) => view === scope || view === found || (!isLookedThrough && blocksDrops(view, stage)),
    )!;
    return found === hit;
  });
  return found ?? (drag.accepts(stage) ? stage : null);
}

/** Whether something with the pointer mode `'block'` lies over `target` at a point. For drags that no pointer steers. */
export function isCovered(target: View, { stage, point }: Seeker): boolean {
  const around = lineage(target);
  let covered = false;
  const reached = stage.hitTest(point, (hit) => {
    const chain = lineage(hit);
    if (chain.includes(target)) return true;
    const modes = chain.filter((view) => !around.includes(view)).map(getPointerMode);
    covered ||= modes.includes('block') && !modes.includes('none') && !isInert(hit);
    return false;
  });
  return covered && reached !== null;
}

/** Pieces, piles and other targets listen to the pointer too, but one that is in the way hides no target. */
function blocksDrops(view: View, stage: Stage): boolean {
  if (getPointerMode(view) === 'block') return true;
  return wantsPointer(view) && !isBoardView(view) && !handles.has(view) && !targetsOn(stage).has(view);
}
