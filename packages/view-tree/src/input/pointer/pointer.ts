import { lineage } from '@inlay2d/internal';
import type { PointLike } from '@inlay2d/korma-geom';
import type { PointerInput } from '../../events/stage-input';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { countInert, isInert } from '../inertness';
import { Delivery } from '../view-event';
import { bitOf } from './buttons';
import type { ViewPointerEvent } from './pointer-event';
import { targetAt, targets } from './targets';

/** What holds a pressed pointer: a gesture, or with no methods a plain capture. Its methods must not throw. */
export interface Holder {
  readonly view: View;
  move?(event: ViewPointerEvent): void;
  /** The scene may have changed while the pointer stayed. */
  follow?(event: ViewPointerEvent): void;
  end?(event: ViewPointerEvent): void;
  cancel?(event: ViewPointerEvent): void;
}

/** Asked at each move whether its gesture begins. It takes the pointer with `hold`, or returns true to go on waiting. */
export type Contender = (event: ViewPointerEvent) => boolean;

/** One button's time between down and up. */
export interface Press {
  readonly button: number;
  readonly clickCount: number;
  /** The views that have been told of the press, innermost first. */
  path: View[];
  clickable: boolean;
  /** Innermost first. Only the first is asked, so an inner gesture wins whatever its threshold. */
  contenders: Contender[];
  holder: Holder | null;
}

type EventType = ViewPointerEvent['type'];

/** One mouse, pen or finger on one stage. */
export class Pointer {
  /** One for each button that is down and not cancelled. Only the first, `press`, has gestures or a capture. */
  presses: Press[] = [];
  /** The press that began last, which events are about once none is left. */
  latest: Press | null = null;
  /** The bits of the buttons that are down, whether or not their presses were cancelled. */
  buttons = 0;
  /** The views that it is over, innermost first. */
  over: View[] = [];
  time = 0;
  /** Where the last move found it, in global coordinates. */
  seenAt: PointLike;

  constructor(
    readonly stage: Stage,
    public input: PointerInput,
  ) {
    this.seenAt = this.position;
  }

  get press(): Press | undefined {
    return this.presses[0];
  }

  /** In global coordinates. Worked out at each use, since the viewport may change under a still pointer. */
  get position(): PointLike {
    return this.stage.viewport.toVirtual(this.input);
  }

  /** An event about `press`, with any `extra` fields in place of the usual ones. */
  prepare(type: EventType, target: View, press = this.press, extra?: object): Delivery<ViewPointerEvent> {
    const { input, buttons } = this;
    const { x, y } = this.position;
    const { button = 0, clickCount = 0 } = press ?? this.latest ?? {};
    return new Delivery<ViewPointerEvent>(this.stage, target, input, {
      type,
      x,
      y,
      movementX: 0,
      movementY: 0,
      pointerId: input.pointerId ?? 0,
      pointerType: input.pointerType || 'mouse',
      button,
      buttons: input.buttons ?? buttons,
      pressure: input.pressure ?? (buttons ? 0.5 : 0),
      timeStamp: this.time,
      clickCount,
      cancelClick() {
        if (press) press.clickable = false;
      },
      ...extra,
    });
  }

  /** Sends an event to these views in turn, and says whether it was used. Inert views hear only of what ends. */
  deliver(delivery: Delivery<ViewPointerEvent>, path: View[]): boolean {
    const { type } = delivery.event;
    const ending = type === 'pointerout' || type === 'pointercancel';
    return delivery.send(path, (view) => {
      const listeners = targets.get(view)?.listeners.get(type);
      return listeners && (ending || !isInert(view)) ? listeners : undefined;
    });
  }

  send(type: EventType, path: View[], press = this.press, extra?: object): boolean {
    return this.deliver(this.prepare(type, path[0], press, extra), path);
  }

  /** The views that its events go to now, innermost first. Tells those it has left or entered. */
  aim(): View[] {
    this.checkPresses();
    const views = lineage(this.press?.holder?.view ?? targetAt(this.stage, this.position));
    const path = views.slice(countInert(views));
    this.hover(path);
    return path;
  }

  hover(path: View[]): void {
    const old = this.over;
    if (old.length === path.length && old.every((view, i) => view === path[i])) return;
    this.over = path;
    // One at a time, so that `stopPropagation` cannot leave an over without its out.
    for (const view of without(old, path)) this._tell('pointerout', view, old[0]);
    for (const view of without(path, old).reverse()) this._tell('pointerover', view, path[0]);
  }

  /** Gives the press to `holder`. Whoever had it before is told that it was cancelled. */
  hold(holder: Holder): void {
    const press = this.press!;
    const { path, holder: old } = press;
    press.path = lineage(holder.view);
    press.holder = holder;
    press.contenders = [];
    if (holder.move) press.clickable = false;
    old?.cancel?.(this.prepare('pointercancel', old.view).event);
    this.send('pointercancel', without(old ? lineage(old.view) : path, press.path), press);
  }

  /** Takes a press off the list. A plain capture lasts as long as any button is down. */
  endPress(press: Press): void {
    this.presses = this.presses.filter((other) => other !== press);
    if (this.press && press.holder && !press.holder.move) this.press.holder = press.holder;
  }

  /** Ends a press with no up and no click. */
  cancel(press = this.press): void {
    if (!press || !this.presses.includes(press)) return;
    this.presses = this.presses.filter((other) => other !== press);
    const { holder } = press;
    // A holder that has left the stage has lost its ancestors, which still have to hear.
    const path = [...new Set([...lineage(holder && holder.view), ...press.path])];
    holder?.cancel?.(this.prepare('pointercancel', holder.view, press).event);
    this.send('pointercancel', path, press);
  }

  /** Cancels the presses of all buttons but those whose bits are given. */
  cancelExcept(buttons: number): void {
    for (const press of this.presses) if (!(buttons & bitOf(press.button))) this.cancel(press);
  }

  /**
   * Cancels presses for the views that have left the stage or become inert. It is not done at the moment of removal, so
   * that a view may be taken out and put back elsewhere.
   */
  checkPresses(): void {
    for (const press of this.presses) {
      if (press.holder) {
        if (!this.reaches(press.holder.view)) this.cancel(press);
      } else if (press.path.length > 0 && !this.reaches(press.path[0])) {
        const lost = press.path.filter((view) => !this.reaches(view));
        press.path = without(press.path, lost);
        this.send('pointercancel', lost, press);
      }
    }
  }

  reaches(view: View): boolean {
    return view.stage === this.stage && !isInert(view);
  }

  /** Overs and outs come in pairs, so they are sent even to a view that another's listener has just made inert. */
  private _tell(type: 'pointerover' | 'pointerout', view: View, target: View): void {
    const listeners = targets.get(view)?.listeners.get(type);
    if (listeners) this.prepare(type, target).send([view], () => listeners);
  }
}

function without(views: View[], others: View[]): View[] {
  const excluded = new Set(others);
  return views.filter((view) => !excluded.has(view));
}
