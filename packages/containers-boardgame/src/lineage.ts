import type { View } from '@inlay2d/view-tree';

/** `view` and its ancestors, innermost first. */
export function lineageOf(view: View): View[] {
  const views: View[] = [];
  for (let at: View | null = view; at; at = at.parent) views.push(at);
  return views;
}
