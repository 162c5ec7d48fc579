import { checkFunction, checkLength, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { View } from '../../tree/view';
import { onKeyDown } from '../keys/keys';
import { findPointer } from '../pointer/capture';
import type { Holder, Pointer } from '../pointer/pointer';
import type { ViewPointerEvent } from '../pointer/pointer-event';
import { listen } from '../pointer/tie';
import { attempt } from './attempt';
import { Velocity } from './velocity';

/** A moment of a drag, in global coordinates. Its `target` is the view that was pressed. */
export interface ViewDragEvent extends ViewPointerEvent {
  /** Where the pointer went down. */
  readonly startX: number;
  /** Where the pointer went down. */
  readonly startY: number;
  /** The movement since the last `onMove`, or since the press. Over all the `onMove`s it adds up to the whole way. */
  readonly deltaX: number;
  /** As `deltaX`, downwards. */
  readonly deltaY: number;
  /** Units per millisecond over the last 100 ms, for flinging. */
  readonly velocityX: number;
  /** As `velocityX`, downwards. */
  readonly velocityY: number;
  /** Ends the drag through `onCancel`, now or later. Does nothing once it has ended. */
  cancel(): void;
}

/** When a drag begins, and what it does. Every drag that starts gets exactly one of `onEnd` and `onCancel`. */
export interface DragOptions {
  /** How far the pointer must go for a press to become a drag, in CSS pixels. Default 4, or 8 for a finger. */
  threshold?: number;
  /** Whether a press may become this drag. If not, a touch is left to scroll the page. Default: the main button only. */
  accept?: (event: ViewPointerEvent) => boolean;
  /** The threshold was passed. Return false to leave the pointer to a gesture further out. An exception cancels the drag. */
  onStart?: (event: ViewDragEvent) => boolean | void;
  /** Called right after `onStart`, and at each move. */
  onMove?: (event: ViewDragEvent) => void;
  /**
   * The pointer is still, but the scene may have changed under it, as when a camera pans. Called at the end of such a
   * `stage.update`, with deltas of 0.
   */
  onSceneChange?: (event: ViewDragEvent) => void;
  /** The pointer was released. */
  onEnd?: (event: ViewDragEvent) => void;
  /** Escape was pressed, the pointer was cancelled or taken, the view left the stage or became inert, or the gesture was removed. */
  onCancel?: (event: ViewDragEvent) => void;
}

const CALLBACKS = ['accept', 'onStart', 'onMove', 'onSceneChange', 'onEnd', 'onCancel'] as const;

/**
 * Recognises drags that begin on `view` or its descendants, one pointer at a time. It moves nothing; see `draggable`.
 * The innermost gesture wins. A drag captures its pointer, cancels the click, and survives a change of parent
 * within the stage. Returns a function that removes the gesture.
 */
export function onDrag(view: View, options: DragOptions): () => void {
  checkDragOptions(options);
  const { accept = (event) => event.button === 0 } = options;
  let removed = false;
  let cancelActive: (() => void) | null = null;

  const contend = (pointer: Pointer, down: ViewPointerEvent): void => {
    const press = pointer.press!;
    const origin = pointer.input;
    const { threshold = down.pointerType === 'touch' ? 8 : 4 } = options;
    const velocity = new Velocity();
    let last = down;
    let stopEscape: (() => void) | undefined;

    const cancel = (): void => {
      if (pointer.press?.holder === holder) pointer.cancel();
    };
    const describe = (event: ViewPointerEvent): ViewDragEvent => ({
      ...event,
      target: down.target,
      currentTarget: view,
      startX: down.x,
      startY: down.y,
      deltaX: event.x - last.x,
      deltaY: event.y - last.y,
      velocityX: velocity.x,
      velocityY: velocity.y,
      cancel,
    });
    const finish = (callback: DragOptions['onEnd'], event: ViewPointerEvent): void => {
      cancelActive = null;
      stopEscape?.();
      velocity.add(event);
      attempt(callback, describe(event));
    };
    const holder: Holder = {
      view,
      move(event) {
        velocity.add(event);
        const drag = describe(event);
        last = event;
        attempt(options.onMove, drag);
      },
      follow: (event) => attempt(options.onSceneChange, describe(event)),
      end: (event) => finish(options.onEnd, event),
      cancel: (event) => finish(options.onCancel, event),
    };

    velocity.add(down);
    press.contenders.push((event) => {
      if (removed || cancelActive || !pointer.reaches(view)) return false;
      if (Math.hypot(pointer.input.x - origin.x, pointer.input.y - origin.y) < threshold) return true;
      let cancelled = false;
      let starting = true;
      const verdict = attempt(options.onStart, {
        ...describe(event),
        cancel() {
          if (starting) cancelled = true;
          else cancel();
        },
      });
      starting = false;
      if (verdict === false) return false;
      if (pointer.press !== press) {
        holder.cancel!(event);
        return false;
      }
      cancelActive = cancel;
      stopEscape = onKeyDown(event.stage, 'Escape', cancel);
      pointer.hold(holder);
      if (verdict === 'failed' || cancelled || removed) cancel();
      return true;
    });
  };

  const unlisten = listen(view, 'pointerdown', (down) => {
    const pointer = findPointer(view, down.pointerId);
    if (pointer?.press?.button === down.button && !pointer.press.holder && accept(down))
      contend(pointer, down);
  });
  return () => {
    removed = true;
    unlisten();
    cancelActive?.();
  };
}

export function checkDragOptions(options: DragOptions): void {
  if (typeof options !== 'object' || !options) refuse('options', 'an object', options);
  checkLength('threshold', options.threshold ?? 0);
  for (const name of CALLBACKS) if (options[name] !== undefined) checkFunction(name, options[name]);
  warnOfUnknownOptions('a drag', options, ['threshold', ...CALLBACKS]);
}
