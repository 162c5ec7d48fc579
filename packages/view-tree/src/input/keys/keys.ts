import { checkFunction, refuse, warnOnce } from '@inlay2d/internal';
import { Listeners } from '../../events/listeners';
import { checkView } from '../../tree/check-view';
import { whileOnStage } from '../../tree/lifecycle';
import type { View } from '../../tree/view';
import { isInert } from '../inertness';
import { keyListeners, keyRouter, type ViewKeyEvent } from './key-router';

/** One key or several, each by its meaning in any case (`'a'`, `'ArrowLeft'`) or by its place (`'KeyW'`, `'Space'`). */
export type KeyNames = string | readonly string[];

type Listener = (event: ViewKeyEvent) => void;

/** Names from other engines, which no browser gives to a key. */
const MISNAMED_KEYS = /* @__PURE__ */ new Map([
  ['left', 'ArrowLeft'],
  ['right', 'ArrowRight'],
  ['up', 'ArrowUp'],
  ['down', 'ArrowDown'],
  ['space', 'Space'],
  ['spacebar', 'Space'],
  ['esc', 'Escape'],
  ['return', 'Enter'],
  ['ctrl', 'Control'],
  ['cmd', 'Meta'],
  ['del', 'Delete'],
]);

/**
 * Listens for every key going down, repeats included, while `view` is on a stage, visible or not. The focused view and
 * its ancestors hear first. The page acts on the key too, unless you call `preventDefault`. Returns the listener's remover.
 */
export function onKeyDown(view: View, listener: (event: ViewKeyEvent) => void): () => void;
/**
 * Listens for these keys alone, and keeps them from the page. Shortcuts with Control, Alt or Meta are left to the
 * browser: use the other form for those. A symbol that is typed with Option or AltGr is no shortcut.
 * Returns the listener's remover.
 */
export function onKeyDown(view: View, keys: KeyNames, listener: (event: ViewKeyEvent) => void): () => void;
export function onKeyDown(view: View, keys: KeyNames | Listener, listener?: Listener): () => void {
  return listen(view, 'keydown', keys, listener);
}

/** Listens for every key going up while `view` is on a stage. Losing the keyboard releases those held. Returns the listener's remover. */
export function onKeyUp(view: View, listener: (event: ViewKeyEvent) => void): () => void;
/** Listens for these keys alone, whatever modifiers are held. Returns the listener's remover. */
export function onKeyUp(view: View, keys: KeyNames, listener: (event: ViewKeyEvent) => void): () => void;
export function onKeyUp(view: View, keys: KeyNames | Listener, listener?: Listener): () => void {
  return listen(view, 'keyup', keys, listener);
}

/** Whether any of these keys is held on the stage of `view`; false off stage, and while `view` is inert. Asking does not keep a key from the page. */
export function isKeyDown(view: View, keys: KeyNames): boolean {
  const names = checkNames(keys);
  for (const [code, key] of checkView(view).stage?._input.heldKeys ?? [])
    if (matches(names, key, code)) return !isInert(view);
  return false;
}

function checkNames(keys: KeyNames): readonly string[] {
  const names = [keys].flat();
  if (!names.every((name) => typeof name === 'string' && name)) refuse('keys', 'one or more key names', keys);
  for (const name of names) {
    const meant = MISNAMED_KEYS.get(name.toLowerCase());
    if (meant && meant !== name) warnOnce(`No key is called "${name}". Did you mean "${meant}"?`);
  }
  return names;
}

function matches(names: readonly string[], key: string, code: string): boolean {
  return names.some((name) => name === code || name.toLowerCase() === key.toLowerCase());
}

function isShortcut({ key, ctrlKey, altKey, metaKey }: ViewKeyEvent, names: readonly string[]): boolean {
  if (/^(Control|Alt|AltGraph|Meta|Shift)$/.test(key)) return false;
  // Many layouts need Option or AltGr for a symbol such as '[', and Windows may report AltGr as Control with Alt.
  const typedWithAlt = altKey && /^[^a-z\d\s]$/iu.test(key) && matches(names, key, '');
  return metaKey || (!typedWithAlt && (ctrlKey || altKey));
}

function only(names: readonly string[], listener: Listener): Listener {
  return (event) => {
    const { type, key, code } = event;
    if (!matches(names, key, code) || (type === 'keydown' && isShortcut(event, names))) return;
    event.preventDefault();
    return listener(event);
  };
}

function listen(
  view: View,
  type: ViewKeyEvent['type'],
  keys: KeyNames | Listener,
  listener?: Listener,
): () => void {
  const lists = keyListeners.get(checkView(view)) ?? { keydown: new Listeners(), keyup: new Listeners() };
  const remove = lists[type].add(
    typeof keys === 'function' ? keys : only(checkNames(keys), checkFunction('listener', listener!)),
  );
  keyListeners.set(view, lists);
  const untie = whileOnStage(view, (stage) => {
    const { views } = keyRouter(stage);
    views.set(view, (views.get(view) ?? 0) + 1);
    return () => {
      const left = views.get(view)! - 1;
      if (left > 0) views.set(view, left);
      else views.delete(view);
    };
  });
  return () => {
    remove();
    untie();
  };
}
