import { checkChoice } from '@inlay2d/internal';
import { checkView } from '../../tree/check-view';
import type { View } from '../../tree/view';

/** Views that share one tab stop. */
export interface TabGroup {
  /** The view that holds them. If it can have the focus, it is one of them, and Tab lands on it. */
  readonly view: View;
  /** Otherwise Tab lands on the first or the last of them, in tree order. */
  readonly entry: 'first' | 'last';
}

const groups = /* @__PURE__ */ new WeakMap<View, TabGroup>();

/**
 * Makes the focusable views inside `view` one tab stop, with the arrow keys moving among them. `entry` says which of
 * them Tab lands on; null makes each a stop of its own again. Of nested groups the innermost counts. Returns `view`.
 */
export function setTabGroup<T extends View>(view: T, entry: TabGroup['entry'] | null): T {
  checkView(view);
  if (entry === null) groups.delete(view);
  else groups.set(view, Object.freeze({ view, entry: checkChoice('entry', entry, 'first', 'last') }));
  return view;
}

/** For hosts: the innermost {@link setTabGroup | tab group} that `view` is in or heads, or null. */
export function tabGroupOf(view: View): TabGroup | null {
  let at: View | null = checkView(view);
  while (at && !groups.has(at)) at = at.parent;
  return at && groups.get(at)!;
}
