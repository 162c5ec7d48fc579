import type { Stage, StageInput } from '@inlay2d/view-tree';
import { contentBox } from './content-box';

const FIELDS =
  'type key code repeat pointerId pointerType button buttons pressure timeStamp shiftKey ctrlKey altKey metaKey';

/** Dispatches a DOM event as plain data, and says whether the stage used it. */
export function dispatchEvent(stage: Stage, event: Event, extra?: object): boolean {
  const input: Record<string, unknown> = { ...extra };
  for (const field of FIELDS.split(' ')) input[field] = event[field as keyof Event];
  return stage.dispatch(input as unknown as StageInput);
}

/** Feeds the stage pointers and the wheel. The page scrolls as usual unless the stage uses the input. */
export function forwardPointers(stage: Stage, canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const options = { signal, passive: false };
  let pressUsed = false;
  const forward = (event: MouseEvent, extra?: object): boolean => {
    const { x, y } = contentBox(canvas);
    // Offsets, unlike client coordinates, have every CSS transform undone.
    return dispatchEvent(stage, event, { x: event.offsetX - x, y: event.offsetY - y, ...extra });
  };

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'] as const) {
    canvas.addEventListener(
      type,
      (event) => {
        if (type !== 'pointerdown') return forward(event);
        // Capturing the pointer of a scripted event would throw.
        if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
        return (pressUsed = forward(event));
      },
      options,
    );
  }
  // These follow the pointerdown, so the choice is made per touch, where `touch-action` would be all or nothing.
  for (const type of ['touchstart', 'contextmenu']) {
    canvas.addEventListener(
      type,
      (event) => pressUsed && event.cancelable && event.preventDefault(),
      options,
    );
  }
  canvas.addEventListener(
    'wheel',
    (event) => {
      const pixels = [1, 33, canvas.clientHeight][event.deltaMode];
      if (forward(event, { deltaX: event.deltaX * pixels, deltaY: event.deltaY * pixels }))
        event.preventDefault();
    },
    options,
  );
  signal.addEventListener('abort', () => stage.dispatch({ type: 'reset' }));
}

/** Whether a page is too short for its visitor to be scrolling it with the keyboard. */
export function fitsWindow(page: Document): boolean {
  return page.documentElement.scrollHeight < page.defaultView!.innerHeight * 1.1;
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
  const release = (): boolean => stage.dispatch({ type: 'blur' });
  const forward = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    const unfocused = target === page.body && (globalKeys ?? fitsWindow(page));
    if (!event.key || !(target === canvas || unfocused)) return;
    if (dispatchEvent(stage, event)) event.preventDefault();
    // macOS sends no keyup for a key that is let go while Command is held.
    if (event.key === 'Meta' && !event.metaKey) release();
  };

  if (!ownTabIndex) canvas.tabIndex = 0;
  window.addEventListener('keydown', forward, { signal });
  window.addEventListener('keyup', forward, { signal });
  window.addEventListener('blur', release, { signal, capture: true });
  window.addEventListener('focusin', (event) => event.target === canvas || release(), { signal });
  signal.addEventListener('abort', () => ownTabIndex || canvas.removeAttribute('tabindex'));
}
