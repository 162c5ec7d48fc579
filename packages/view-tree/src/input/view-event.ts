import type { Listeners } from '../events/listeners';
import type { InputModifiers } from '../events/stage-input';
import type { Stage } from '../tree/stage';
import type { View } from '../tree/view';

/** What pointer, wheel and key events share. Each is a new object, so it may be kept. */
export interface ViewEvent extends Required<InputModifiers> {
  /** The stage that was given the input. */
  readonly stage: Stage;
  /** The view that was hit, has captured the pointer or has the focus; else the stage. */
  readonly target: View;
  /** The view whose listener is running. */
  readonly currentTarget: View;
  /** Keeps the event from further views. The current view's other listeners still run. */
  stopPropagation(): void;
  /** Marks the input as used, so the page does not scroll, zoom or show a menu for it. */
  preventDefault(): void;
  /** Leaves the input to the page after all: for listeners that mark it as used by themselves. */
  allowDefault(): void;
}

/** An event on its way, with the state that its listeners can change. */
export class Delivery<E extends ViewEvent> {
  readonly event: E;
  used = false;
  stopped = false;

  constructor(stage: Stage, target: View, input: InputModifiers, fields: Omit<E, keyof ViewEvent>) {
    const shared: ViewEvent = {
      stage,
      target,
      currentTarget: target,
      shiftKey: !!input.shiftKey,
      ctrlKey: !!input.ctrlKey,
      altKey: !!input.altKey,
      metaKey: !!input.metaKey,
      stopPropagation: () => {
        this.stopped = true;
      },
      preventDefault: () => {
        this.used = true;
      },
      allowDefault: () => {
        this.used = false;
      },
    };
    this.event = { ...fields, ...shared } as E;
  }

  /** Runs the listeners of each view in turn, until one stops the event. Returns whether it was used. */
  send(views: Iterable<View>, listenersOf: (view: View) => Listeners<E> | undefined): boolean {
    for (const currentTarget of views) {
      if (this.stopped) break;
      listenersOf(currentTarget)?.emit({ ...this.event, currentTarget }, this.event.stage.reportError);
    }
    return this.used;
  }
}
