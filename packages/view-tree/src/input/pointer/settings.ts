import { refuse } from '@inlay2d/internal';
import { checkView } from '../../tree/check-view';
import type { View } from '../../tree/view';
import { targets, type PointerMode } from './targets';
import { targetOf, tieToRouter } from './tie';

const cursorTies = /* @__PURE__ */ new WeakSet<View>();

/**
 * Shows a CSS cursor, such as `'pointer'`, while the mouse is over `view` or captured by it. The innermost view's
 * wins, and null removes it. A view with a cursor is hit like one with a listener. Returns `view`.
 */
export function setCursor<T extends View>(view: T, cursor: string | null): T {
  if (cursor !== null && typeof cursor !== 'string') refuse('cursor', 'a CSS cursor or null', cursor);
  targetOf(view).cursor = cursor ?? '';
  if (!cursorTies.has(view)) tieToRouter(view, true);
  cursorTies.add(view);
  return view;
}

/** Sets how `view` and all below it meet the pointer; the default is `'auto'`. `stage.hitTest` ignores it. Returns `view`. */
export function setPointerMode<T extends View>(view: T, mode: PointerMode): T {
  if (!['auto', 'block', 'none'].includes(mode)) refuse('mode', "'auto', 'block' or 'none'", mode);
  targetOf(view).mode = mode;
  return view;
}

/** What {@link setPointerMode} last set on `view` itself, whatever its ancestors have. */
export function getPointerMode(view: View): PointerMode {
  return targets.get(checkView(view))?.mode ?? 'auto';
}
