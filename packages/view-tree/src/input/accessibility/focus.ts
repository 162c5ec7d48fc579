import { lineage } from '@inlay2d/internal';
import { Listeners } from '../../events/listeners';
import { checkView } from '../../tree/check-view';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { keyRouter } from '../keys/key-router';
import { descriptions, isExposed, registryOf } from './registry';

const focusListeners = /* @__PURE__ */ new WeakMap<View, Listeners<View>>();
const blurListeners = /* @__PURE__ */ new WeakMap<View, Listeners<View>>();
/** For each stage, the views that were told of the present focus, so that the same ones hear of its end. */
const told = /* @__PURE__ */ new WeakMap<Stage, View[]>();

/**
 * Gives `view` the keyboard focus of its stage. It keeps it through a change of parent, and loses it once it is
 * hidden, inert or off stage. Returns false, having done nothing, unless it is a visible, focusable accessible view.
 */
export function focusView(view: View): boolean {
  const { stage } = checkView(view);
  if (!stage || !canFocus(view, stage)) return false;
  moveFocus(stage, view);
  return true;
}

/** Leaves no view on the stage focused. */
export function clearFocus(stage: Stage): void {
  checkView(stage, 'stage');
  moveFocus(stage, null);
}

/** The view that has the stage's keyboard focus, or null. */
export function focusedView(stage: Stage): View | null {
  const { focused } = registryOf(stage);
  return focused && canFocus(focused, stage) ? focused : null;
}

/** Listens for `view` or a descendant gaining the focus, and is given that one. Returns the listener's remover. */
export function onFocus(view: View, listener: (focused: View) => void): () => void {
  return listen(focusListeners, view, listener);
}

/** Listens for `view` or a descendant losing the focus, and is given that one. Returns the listener's remover. */
export function onBlur(view: View, listener: (blurred: View) => void): () => void {
  return listen(blurListeners, view, listener);
}

/** Takes the focus from a view that can have it no longer. */
export function reviewFocus(stage: Stage): void {
  moveFocus(stage, focusedView(stage));
}

function listen(
  lists: WeakMap<View, Listeners<View>>,
  view: View,
  listener: (view: View) => void,
): () => void {
  const list = lists.get(checkView(view)) ?? new Listeners();
  lists.set(view, list);
  return list.add(listener);
}

function canFocus(view: View, stage: Stage): boolean {
  const description = descriptions.get(view);
  return (
    isExposed(view, stage) &&
    (description!.focusable ?? !!(description!.onActivate ?? description!.textEntry))
  );
}

function moveFocus(stage: Stage, view: View | null): void {
  const registry = registryOf(stage);
  const previous = registry.focused;
  if (view === previous) return;
  if (!told.has(stage)) {
    keyRouter(stage).focused = () => focusedView(stage);
    // Checked once a frame, not at removal, so that a view may be taken out and put back elsewhere.
    stage._phases.input.add(() => reviewFocus(stage));
  }
  const leaving = told.get(stage) ?? [];
  const entered: View[] = [];
  told.set(stage, entered);
  registry.focused = view;
  registry.emit({ type: 'focus', view, previous });
  for (const at of leaving) blurListeners.get(at)?.emit(previous!, stage.reportError);
  for (const at of lineage(view)) {
    // A listener may have sent the focus on already.
    if (told.get(stage) !== entered) break;
    entered.push(at);
    focusListeners.get(at)?.emit(view!, stage.reportError);
  }
}
