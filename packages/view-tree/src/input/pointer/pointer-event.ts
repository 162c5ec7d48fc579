import type { ViewEvent } from '../view-event';

/** A mouse, pen or finger at a global point. It is a point itself: `view.globalToLocal(event)` works. */
export interface ViewPointerEvent extends ViewEvent {
  /** What happened. */
  readonly type:
    | 'pointerdown'
    | 'pointermove'
    | 'pointerup'
    | 'pointercancel'
    | 'pointerover'
    | 'pointerout'
    | 'click'
    | 'wheel';
  /** Rightwards in global coordinates, which are the stage's virtual units. */
  readonly x: number;
  /** Downwards in global coordinates. */
  readonly y: number;
  /** Tells apart pointers that are present at once. */
  readonly pointerId: number;
  /** `'mouse'`, `'pen'` or `'touch'`. */
  readonly pointerType: string;
  /** In a `'pointermove'`, how far it went rightwards in global units, also under pointer lock. Otherwise 0. */
  readonly movementX: number;
  /** As `movementX`, downwards. */
  readonly movementY: number;
  /** The button that went down or up, or else that of the latest press: 0 is the main one or a touch, 1 the middle, 2 the secondary. */
  readonly button: number;
  /** The held buttons as bits: 1 main, 2 secondary, 4 middle. */
  readonly buttons: number;
  /** From 0 to 1; 0.5 while down on a device that cannot tell. */
  readonly pressure: number;
  /** In milliseconds from an arbitrary moment. */
  readonly timeStamp: number;
  /** 1 for a single press, 2 for one within 400 ms and 16 CSS pixels of the last click, on whichever view, and so on. */
  readonly clickCount: number;
  /** Makes the present press end without a click. */
  cancelClick(): void;
}

/** The wheel turning, or a touchpad scrolling, with the mouse at a global point. */
export interface ViewWheelEvent extends ViewPointerEvent {
  /** CSS pixels to scroll rightwards. */
  readonly deltaX: number;
  /** CSS pixels to scroll downwards; a notch is about 100. A touchpad pinch gives small values with `ctrlKey`. */
  readonly deltaY: number;
}
