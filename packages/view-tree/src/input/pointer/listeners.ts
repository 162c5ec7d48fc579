import { checkFunction } from '@inlay2d/internal';
import type { View } from '../../tree/view';
import type { ViewPointerEvent, ViewWheelEvent } from './pointer-event';
import { pointerRouter } from './router';
import { listen } from './tie';

/**
 * Listens for a press and release of the main button, or a tap, both on `view` or its descendants, however long
 * apart. A drag, swipe or pinch in between cancels it. It bubbles. Returns the listener's remover.
 */
export function onClick(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  return listen(view, 'click', listener);
}

/**
 * Listens for every second click of a quick series on one view: `view`, or a descendant that has pointer listeners of
 * its own. Each is an ordinary click too. Returns the listener's remover.
 */
export function onDoubleClick(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  checkFunction('listener', listener);
  return listen(
    view,
    'click',
    (event) => pointerRouter(event.stage).clicks.onSameView % 2 === 0 && listener(event),
  );
}

/**
 * Listens for any button or finger going down on `view` or its descendants. Each button has its own down
 * and up, also while another is held. It bubbles. Returns the listener's remover.
 */
export function onPointerDown(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  return listen(view, 'pointerdown', listener);
}

/** Listens for a release on `view`, wherever the press began, or anywhere if it captured the pointer. It bubbles. Returns the listener's remover. */
export function onPointerUp(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  return listen(view, 'pointerup', listener);
}

/** Listens for movement over `view`, pressed or not, or anywhere if it captured the pointer. It bubbles. Returns the listener's remover. */
export function onPointerMove(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  return listen(view, 'pointermove', listener);
}

/**
 * Listens for a press on `view` that will have no release: the browser took it for scrolling, a view further out
 * took it for a gesture, or the view left the stage or became inert. It bubbles. Returns the listener's remover.
 */
export function onPointerCancel(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  return listen(view, 'pointercancel', listener);
}

/**
 * Listens for a pointer coming onto `view`, also when it is the view that moved. Descendants count as part of it,
 * so crossing between them is no event. Returns the listener's remover.
 */
export function onPointerOver(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  return listen(view, 'pointerover', listener);
}

/** Listens for the end of each {@link onPointerOver}, even by a finger lifting or the view leaving the stage. Returns the listener's remover. */
export function onPointerOut(view: View, listener: (event: ViewPointerEvent) => void): () => void {
  return listen(view, 'pointerout', listener);
}

/**
 * Listens for the wheel over `view` or its descendants. The page does not scroll there, unless the listener
 * calls `event.allowDefault()`. It bubbles. Returns the listener's remover.
 */
export function onWheel(view: View, listener: (event: ViewWheelEvent) => void): () => void {
  checkFunction('listener', listener);
  return listen(view, 'wheel', (event) => {
    event.preventDefault();
    return listener(event as ViewWheelEvent);
  });
}
