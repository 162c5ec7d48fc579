import type { Stage } from '@inlay2d/view-tree';
import { contentPoint, offsetsAt } from './content-point';
import { dispatchEvent } from './dispatch-event';

/** The bit of `buttons` for each value of `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16, 32];
const SECONDARY = 2;

/**
 * Feeds the stage pointers and the wheel. The page acts as usual unless the stage uses the input. Returns a function to
 * call in each frame, which tells the stage where the mouse is once the canvas has moved under it.
 */
export function forwardPointers(stage: Stage, canvas: HTMLCanvasElement, signal: AbortSignal): () => void {
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => canvas.addEventListener(type, listener, { signal, passive: false });
  /** For each button, whether the stage used its latest press. */
  const used: boolean[] = [];
  let menuBlocked = false;
  /** The latest event of a mouse or pen that is still on the canvas, and where the canvas was then. */
  let resting: { event: PointerEvent; place: string } | null = null;

  const forward = (event: MouseEvent, extra?: object): boolean =>
    dispatchEvent(stage, event, { ...contentPoint(canvas, event), ...extra });
  const forwardPointer = (event: PointerEvent): void => {
    const { type, button, buttons, movementX, movementY } = event;
    const locked = !!(canvas.getRootNode() as Partial<DocumentOrShadowRoot>).pointerLockElement;
    // Capturing a locked or a scripted pointer would throw.
    if (type === 'pointerdown' && event.isTrusted && !locked) canvas.setPointerCapture(event.pointerId);
    if (event.isTrusted && event.pointerType !== 'touch') {
      const gone = locked || type === 'pointerleave' || type === 'pointercancel';
      resting = gone ? null : { event, place: placeOf(canvas) };
    }
    const isUsed = forward(event, locked ? { movementX, movementY } : undefined);
    // A further button goes down in a move.
    if (type === 'pointerdown' || (type === 'pointermove' && buttons & BUTTON_BITS[button])) {
      used[button] = isUsed;
      menuBlocked = isUsed;
    } else if (type === 'pointerup' && button !== SECONDARY) menuBlocked = false;
  };

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'] as const)
    on(type, forwardPointer);
  // This is all that a browser says when the page moves the canvas in under the mouse.
  on('pointerenter', (event) => {
    if (event.isTrusted && event.pointerType !== 'touch') resting = { event, place: '' };
  });
  // It follows the pointerdown, so the choice is made for each touch, where `touch-action` would be all or nothing.
  on('touchstart', (event) => used[0] && event.cancelable && event.preventDefault());
  // The middle button would scroll or paste, and the side buttons would leave the page.
  for (const type of ['mousedown', 'mouseup', 'auxclick'] as const)
    on(
      type,
      (event) =>
        event.button !== 0 && event.button !== SECONDARY && used[event.button] && event.preventDefault(),
    );
  // Windows asks for the menu after the release, and other systems before it.
  on('contextmenu', (event) => {
    if (menuBlocked) event.preventDefault();
    menuBlocked = false;
  });
  on('keydown', ({ key }) => {
    if (key === 'ContextMenu' || key === 'F10') menuBlocked = false;
  });
  on('wheel', (event) => {
    const pixels = [1, 33, canvas.clientHeight][event.deltaMode];
    if (forward(event, { deltaX: event.deltaX * pixels, deltaY: event.deltaY * pixels }))
      event.preventDefault();
  });
  signal.addEventListener('abort', () => stage.dispatch({ type: 'reset' }));

  return () => {
    if (!resting || resting.place === placeOf(canvas)) return;
    resting.place = placeOf(canvas);
    const { event } = resting;
    const point = contentPoint(canvas, offsetsAt(canvas, event.clientX, event.clientY));
    dispatchEvent(stage, event, { ...point, type: 'pointermove', button: -1, timeStamp: performance.now() });
  };
}

function placeOf(canvas: HTMLCanvasElement): string {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  return `${x} ${y} ${width} ${height}`;
}
