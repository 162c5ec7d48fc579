import type { Stage } from '@inlay2d/view-tree';
import { dispatchEvent } from './dispatch-event';

/** The stage that each element feeds keys to: a canvas, or an element of its mirror. */
export const keyElements = /* @__PURE__ */ new WeakMap<EventTarget, Stage>();

/** As of the last key event. The key's own name differs between systems. */
let commandHeld = false;

/** Whether a page is too short for its visitor to be scrolling it with the keyboard. */
export function fitsWindow(page: Document): boolean {
  return page.documentElement.scrollHeight < page.defaultView!.innerHeight * 1.1;
}

/** What has the focus in the document or shadow tree of `node`. */
export function activeElement(node: Node): Element | null {
  return (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}

/** Makes the canvas focusable, and feeds the stage the keys that are meant for it. */
export function forwardKeys(
  stage: Stage,
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
  globalKeys?: boolean,
): void {
  const page = canvas.ownerDocument;
  const window = page.defaultView!;
  const ownTabIndex = canvas.hasAttribute('tabindex');
  if (!ownTabIndex) canvas.tabIndex = 0;
  signal.addEventListener('abort', () => ownTabIndex || canvas.removeAttribute('tabindex'));

  // On the canvas itself, since the window cannot see into a closed shadow root.
  keyElements.set(canvas, stage);
  forwardKeysOf(stage, canvas, signal);
  const hasFocus = (): boolean => feeds(activeElement(canvas), stage);
  const forwardUnfocused = (event: KeyboardEvent): void => {
    const unfocused = event.composedPath()[0] === page.body && !hasFocus();
    if (unfocused && (globalKeys ?? fitsWindow(page))) forwardKey(stage, event);
  };
  window.addEventListener('keydown', forwardUnfocused, { signal });
  window.addEventListener('keyup', forwardUnfocused, { signal });
  window.addEventListener('blur', () => releaseKeys(stage), { signal });
  window.addEventListener('focusin', () => hasFocus() || releaseKeys(stage), { signal });
}

/** Feeds the stage the keys of its `keyElements` within `element`, and releases them when the focus leaves the stage. */
export function forwardKeysOf(stage: Stage, element: HTMLElement, signal: AbortSignal): void {
  const forward = (event: KeyboardEvent): void => {
    if (feeds(event.target, stage)) forwardKey(stage, event);
  };
  element.addEventListener('keydown', forward, { signal });
  element.addEventListener('keyup', forward, { signal });
  element.addEventListener('focusout', (event) => feeds(event.relatedTarget, stage) || releaseKeys(stage), {
    signal,
  });
}

function forwardKey(stage: Stage, event: KeyboardEvent): void {
  if (!event.key) return;
  if (dispatchEvent(stage, event)) event.preventDefault();
  // macOS sends no keyup for a key that is let go while Command is held.
  if (event.type === 'keyup' && !event.metaKey && (commandHeld || event.key === 'Meta')) releaseKeys(stage);
  commandHeld = event.metaKey;
}

function releaseKeys(stage: Stage): void {
  stage.dispatch({ type: 'blur' });
}

function feeds(target: EventTarget | null, stage: Stage): boolean {
  return target !== null && keyElements.get(target) === stage;
}
