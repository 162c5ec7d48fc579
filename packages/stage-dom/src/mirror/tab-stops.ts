import { getAccessible, tabGroupOf, type TabGroup, type View } from '@inlay2d/view-tree';

export function isFocusable(view: View): boolean {
  const accessible = getAccessible(view);
  return accessible?.focusable ?? !!(accessible?.onActivate ?? accessible?.textEntry);
}

/** A dialog or a scrolling group lies around the views that an arrow key is meant to reach. */
export function isArrowStop(view: View): boolean {
  return isFocusable(view) && !/dialog$|^group$/.test(holderRoleOf(view));
}

function holderRoleOf(view: View): string {
  const { role = '', onActivate } = getAccessible(view)!;
  return onActivate ? '' : role;
}

/**
 * Those of `views`, which are in tree order, that Tab stops at. A tab group has one: the view with the focus if that
 * is in it, so that Tab leads out, and otherwise its entry.
 */
export function findTabStops(views: Iterable<View>, focused: View | null): Set<View> {
  const stops = new Set<View>();
  const entries = new Map<TabGroup, View>();
  for (const view of views) {
    if (!isFocusable(view) || getAccessible(view)!.tabStop === false) continue;
    const group = tabGroupOf(view);
    if (!group) stops.add(view);
    else if (!entries.has(group) || (group.entry === 'last' && entries.get(group) !== group.view))
      entries.set(group, view);
  }
  const focusedGroup = focused && tabGroupOf(focused);
  if (focusedGroup) entries.set(focusedGroup, focused);
  return new Set([...stops, ...entries.values()]);
}
