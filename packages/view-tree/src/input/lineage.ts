import { refuse } from '../check';
import type { View } from '../tree/view';

/** `view` and its ancestors, innermost first. A copy, so a listener's edits cannot derail an event. */
export function lineage(view: View | null): View[] {
  const views: View[] = [];
  for (; view; view = view.parent) views.push(view);
  return views;
}

export function checkView(view: View, name = 'view'): View {
  return view?._node ? view : refuse(name, 'a View', view);
}

export function checkListener<F>(listener: F, name = 'listener'): F {
  return typeof listener === 'function' ? listener : refuse(name, 'a function', listener);
}
