import type { View } from '../tree/view';

/** `view` and its ancestors, innermost first. A copy, so a listener's edits cannot derail an event. */
export function lineage(view: View | null): View[] {
  const views: View[] = [];
  for (; view; view = view.parent) views.push(view);
  return views;
}
