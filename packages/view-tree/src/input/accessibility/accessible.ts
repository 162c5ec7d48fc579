import { checkFunction, checkString, lineage, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { reportRejection } from '../../events/report-rejection';
import { checkView } from '../../tree/check-view';
import { whileOnStage } from '../../tree/lifecycle';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import type { AccessibilityEvent, Accessible } from './accessible-types';
import { descriptions, isExposed, registryOf } from './registry';

const ACCESSIBLE_OPTIONS = [
  'label',
  'role',
  'description',
  'disabled',
  'pressed',
  'checked',
  'focusable',
  'tabStop',
  'onActivate',
  'text',
  'aria',
  'showsFocus',
  'clip',
  'textEntry',
];

const ties = /* @__PURE__ */ new WeakMap<View, () => void>();

/**
 * Describes `view` to the keyboard and screen readers, in place of any earlier description; null removes it.
 * A page shows descriptions through `mirrorStage` from `@inlay2d/stage-dom`. Returns `view`.
 */
export function setAccessible<T extends View>(view: T, accessible: Accessible | null): T {
  checkView(view);
  if (accessible === null) {
    descriptions.delete(view);
    ties.get(view)?.();
    ties.delete(view);
    return view;
  }
  checkAccessible(accessible);
  descriptions.set(view, Object.freeze({ ...accessible }));
  if (!ties.has(view)) ties.set(view, register(view));
  else if (view.stage) registryOf(view.stage).emit({ type: 'change' });
  return view;
}

/** A frozen copy of what {@link setAccessible} was given, or null. */
export function getAccessible(view: View): Readonly<Accessible> | null {
  return descriptions.get(view) ?? null;
}

/** The described views that are visible and not inert on a stage, parents first and siblings by `index`: z-index does not count. */
export function accessibleViews(stage: Stage): View[] {
  const entries = [...registryOf(stage).views]
    .filter((view) => isExposed(view, stage))
    .map((view) => ({
      view,
      path: lineage(view)
        .map(({ index }) => index)
        .reverse(),
    }));
  entries.sort(({ path: a }, { path: b }) => {
    const fork = a.findIndex((index, depth) => index !== b[depth]);
    return fork < 0 || fork >= b.length ? a.length - b.length : a[fork] - b[fork];
  });
  return entries.map(({ view }) => view);
}

/**
 * Calls the view's `onActivate`, as Enter would; an exception goes to `stage.onError`.
 * Returns false if it has none, or is disabled, hidden, inert or off stage.
 */
export function activate(view: View): boolean {
  const { stage } = checkView(view);
  const { disabled, onActivate } = descriptions.get(view) ?? {};
  if (!stage || disabled || !onActivate || !isExposed(view, stage)) return false;
  try {
    reportRejection(onActivate(), stage.reportError);
  } catch (error) {
    stage.reportError(error);
  }
  return true;
}

/** How {@link announce} speaks. */
export interface AnnounceOptions {
  /** Whether to interrupt what is being read. Default false. */
  assertive?: boolean;
}

/** Has a screen reader say `text`. `view` is the stage or any view on it; off stage nothing is said. */
export function announce(view: View, text: string, { assertive = false }: AnnounceOptions = {}): void {
  const { stage } = checkView(view);
  if (typeof text !== 'string') refuse('text', 'a string', text);
  if (stage) registryOf(stage).emit({ type: 'announce', text, assertive });
}

/** For hosts and tests: listens for a stage's announcements, focus moves and changed descriptions. Returns the listener's remover. */
export function onAccessibilityEvent(
  stage: Stage,
  listener: (event: AccessibilityEvent) => void,
): () => void {
  checkView(stage, 'stage');
  return registryOf(stage).listeners.add(listener);
}

function checkAccessible(accessible: Accessible): void {
  if (typeof accessible?.label !== 'string') refuse('label', 'a string', accessible?.label);
  const { onActivate, aria, textEntry } = accessible;
  if (onActivate !== undefined) checkFunction('onActivate', onActivate);
  for (const name in aria) {
    if (!/^[a-z]+$/.test(name)) refuse('each key of aria', "in lower case and without 'aria-'", name);
  }
  if (textEntry) {
    checkString('textEntry.value', textEntry.value);
    checkFunction('textEntry.onInput', textEntry.onInput);
  }
  warnOfUnknownOptions('setAccessible', accessible, ACCESSIBLE_OPTIONS);
}

function register(view: View): () => void {
  return whileOnStage(view, (stage) => {
    const registry = registryOf(stage);
    registry.views.add(view);
    registry.emit({ type: 'change' });
    return () => {
      registry.views.delete(view);
      registry.emit({ type: 'change' });
    };
  });
}
