/** `view` and its ancestors, innermost first; none for null. A copy, so a listener's edits cannot derail a walk. */
export function lineage<T extends { readonly parent: T | null }>(view: T | null): T[] {
  const views: T[] = [];
  for (let at = view; at; at = at.parent) views.push(at);
  return views;
}
