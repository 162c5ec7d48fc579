import { checkFunction, warnOfUnknownOptions } from '@inlay2d/internal';
import type { View } from '../../tree/view';
import { onDrag, type DragOptions, type ViewDragEvent } from './drag';

/** A direction on the screen. */
export type SwipeDirection = 'left' | 'right' | 'up' | 'down';

/** A drag that has gone far enough to have a direction. */
export interface ViewSwipeEvent extends ViewDragEvent {
  /** The axis along which it went further, and which way. */
  readonly direction: SwipeDirection;
}

/** What counts as a swipe. */
export interface SwipeOptions {
  /** How far the pointer must go, in CSS pixels. Default 24. */
  threshold?: number;
  /** {@inheritDoc DragOptions.accept} */
  accept?: DragOptions['accept'];
}

/**
 * Listens for swipes that begin on `view` or its descendants, by finger, pen or mouse: once per press, as soon as
 * the threshold is passed. A swipe cancels the click, and a touch there does not scroll the page. Returns the listener's remover.
 */
export function onSwipe(
  view: View,
  listener: (event: ViewSwipeEvent) => void,
  options: SwipeOptions = {},
): () => void {
  checkFunction('listener', listener);
  warnOfUnknownOptions('onSwipe', options, ['threshold', 'accept']);
  const { threshold = 24, accept } = options;
  return onDrag(view, {
    threshold,
    accept,
    onStart(event) {
      const { scaleX, scaleY } = event.stage.viewport;
      const dx = event.deltaX * scaleX;
      const dy = event.deltaY * scaleY;
      const direction = Math.abs(dx) > Math.abs(dy) ? (dx < 0 ? 'left' : 'right') : dy < 0 ? 'up' : 'down';
      return listener({ ...event, direction });
    },
  });
}
