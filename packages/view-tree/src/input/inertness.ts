import { checkView } from '../tree/check-view';
import type { View } from '../tree/view';

/** The views that `setInert` has marked. */
export const inertRoots = /* @__PURE__ */ new WeakSet<View>();

/** Whether {@link setInert} has made `view` or one of its ancestors inert. */
export function isInert(view: View): boolean {
  for (let at: View | null = checkView(view); at; at = at.parent) if (inertRoots.has(at)) return true;
  return false;
}

/** A quick `isInert` for many views along one path, which is innermost first: how many at its start are inert. */
export function countInert(path: readonly View[]): number {
  let count = path.length;
  while (count > 0 && !inertRoots.has(path[count - 1])) count--;
  return count;
}
