import { checkFunction, warnOfUnknownOptions } from '@inlay2d/internal';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { findPointer } from '../pointer/capture';
import type { Pointer, Press } from '../pointer/pointer';
import type { ViewPointerEvent } from '../pointer/pointer-event';
import { listen } from '../pointer/tie';
import { attempt } from './attempt';

/** One step of a pinch, in global coordinates. To follow it, move by the deltas, then zoom and turn about `x`, `y`. */
export interface ViewPinchEvent {
  /** The stage that was touched. */
  readonly stage: Stage;
  /** The point midway between the fingers. */
  readonly x: number;
  /** The point midway between the fingers. */
  readonly y: number;
  /** How far that point has moved since the last step. */
  readonly deltaX: number;
  /** As `deltaX`, downwards. */
  readonly deltaY: number;
  /** The fingers' distance over what it was at the last step: above 1 as they spread. */
  readonly scale: number;
  /** How far they have turned since the last step, clockwise on screen. */
  readonly rotationRadians: number;
}

/** When a pinch begins, and what it does. */
export interface PinchOptions {
  /** Whether a finger may be part of this pinch. If not, it is left to the page. Default: every finger. */
  accept?: (event: ViewPointerEvent) => boolean;
  /** The second finger went down. */
  onStart?: (event: ViewPinchEvent) => void;
  /** A finger moved. After one has lifted, the other goes on alone with a `scale` of 1. */
  onMove?: (event: ViewPinchEvent) => void;
  /** The last finger was lifted or cancelled, or the gesture was removed. */
  onEnd?: (event: ViewPinchEvent) => void;
}

/**
 * Recognises two fingers on `view` or its descendants. It cancels their clicks, and takes over from a drag of the
 * same view, but leaves alone a finger that is already dragging another. Returns a function that removes the gesture.
 */
export function onPinch(view: View, options: PinchOptions): () => void {
  const callbacks = ['accept', 'onStart', 'onMove', 'onEnd'] as const;
  for (const name of callbacks) if (options[name] !== undefined) checkFunction(name, options[name]);
  warnOfUnknownOptions('onPinch', options, callbacks);
  let waiting: { pointer: Pointer; press: Press }[] = [];
  /** The fingers in the pinch, and where each last was. */
  const fingers = new Map<Pointer, { x: number; y: number }>();

  const measure = (): { x: number; y: number; length: number; angle: number } => {
    const [a, b = a] = fingers.values();
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, length: Math.hypot(dx, dy), angle: Math.atan2(dy, dx) };
  };
  const step = (stage: Stage, before = measure()): ViewPinchEvent => {
    const { x, y, length, angle } = measure();
    const apart = length > 0 && before.length > 0;
    const turn = apart ? angle - before.angle : 0;
    return {
      stage,
      x,
      y,
      deltaX: x - before.x,
      deltaY: y - before.y,
      scale: apart ? length / before.length : 1,
      rotationRadians: Math.atan2(Math.sin(turn), Math.cos(turn)),
    };
  };
  const take = (pointer: Pointer): void => {
    if (!pointer.press) return;
    const end = ({ stage }: ViewPointerEvent): void => {
      const last = step(stage);
      fingers.delete(pointer);
      if (fingers.size === 0) attempt(options.onEnd, last);
    };
    const move = (event: ViewPointerEvent): void => {
      const before = measure();
      fingers.set(pointer, event);
      attempt(options.onMove, step(event.stage, before));
    };
    fingers.set(pointer, pointer.position);
    pointer.hold({ view, move, end, cancel: end });
  };

  const unlisten = listen(view, 'pointerdown', (down) => {
    const pointer = findPointer(view, down.pointerId);
    if (
      down.pointerType !== 'touch' ||
      !pointer?.press ||
      fingers.size > 1 ||
      options.accept?.(down) === false
    )
      return;
    down.preventDefault();
    waiting = [...waiting, { pointer, press: pointer.press }].filter(
      ({ pointer, press }) => pointer.press === press && (press.holder?.view ?? view) === view,
    );
    if (waiting.length + fingers.size < 2) return;
    const starting = fingers.size === 0;
    for (const finger of waiting.splice(0).slice(fingers.size - 2)) take(finger.pointer);
    if (starting && fingers.size > 0) attempt(options.onStart, step(down.stage));
  });
  return () => {
    unlisten();
    for (const pointer of [...fingers.keys()]) pointer.cancel();
  };
}
