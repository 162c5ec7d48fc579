import type { PointLike } from '@inlay2d/korma-geom';
import type { PointerInput } from '../../events/stage-input';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { lineage } from '../lineage';
import { Delivery } from '../view-event';
import type { ViewPointerEvent } from './pointer-event';
import { targetAt, targets } from './targets';

/** What holds a pressed pointer: a gesture, or with no methods a plain capture. Its methods must not throw. */
export interface Holder {
  readonly view: View;
  move?(event: ViewPointerEvent): void;
  end?(event: ViewPointerEvent): void;
  cancel?(event: ViewPointerEvent): void;
}

/** Asked at each move whether its gesture begins. It takes the pointer with `hold`, or returns true to go on waiting. */
export type Contender = (event: ViewPointerEvent) => boolean;

/** A pointer's time between down and up. */
export interface Press {
  /** The views that have been told of the press, innermost first. */
  path: View[];
  clickable: boolean;
  /** Innermost first. Only the first is asked, so an inner gesture wins whatever its threshold. */
  contenders: Contender[];
  holder: Holder | null;
}

/** One mouse, pen or finger on one stage. */
export class Pointer {
  press: Press | null = null;
  /** The views that it is over, innermost first. */
  over: View[] = [];
  button = 0;
  clickCount = 0;
  time = 0;

  constructor(
    readonly stage: Stage,
    public input: PointerInput,
  ) {}

  /** In global coordinates. Worked out at each use, since the viewport may change under a still pointer. */
  get position(): PointLike {
    return this.stage.viewport.toVirtual(this.input);
  }

  prepare(type: ViewPointerEvent['type'], target: View, extra?: object): Delivery<ViewPointerEvent> {
    const { input, button, press } = this;
    const { x, y } = this.position;
    return new Delivery<ViewPointerEvent>(this.stage, target, input, {
      type,
      x,
      y,
      pointerId: input.pointerId ?? 0,
      pointerType: input.pointerType || 'mouse',
      button,
      buttons:
        input.buttons ?? (press && input.type !== 'pointerup' ? ([1, 4, 2][button] ?? 1 << button) : 0),
      pressure: input.pressure ?? (press ? 0.5 : 0),
      timeStamp: this.time,
      clickCount: this.clickCount,
      cancelClick() {
        if (press) press.clickable = false;
      },
      ...extra,
    });
  }

  /** Sends an event to these views in turn, and says whether it was used. */
  send(type: ViewPointerEvent['type'], path: View[], target = path[0], extra?: object): boolean {
    return this.prepare(type, target, extra).send(path, (view) => targets.get(view)?.listeners.get(type));
  }

  /** The views that its events go to now, innermost first. Tells those it has left or entered. */
  aim(): View[] {
    this.checkHolder();
    const path = lineage(this.press?.holder?.view ?? targetAt(this.stage, this.position));
    this.hover(path);
    return path;
  }

  hover(path: View[]): void {
    const old = this.over;
    if (old.length === path.length && old.every((view, i) => view === path[i])) return;
    this.over = path;
    // One at a time, so that `stopPropagation` cannot leave an over without its out.
    for (const view of without(old, path)) this.send('pointerout', [view], old[0]);
    for (const view of without(path, old).reverse()) this.send('pointerover', [view], path[0]);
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
    this.send('pointercancel', without(old ? lineage(old.view) : path, press.path));
  }

  /** Ends the press with no up and no click. */
  cancel(): void {
    const { press } = this;
    if (!press) return;
    this.press = null;
    const { holder } = press;
    // A holder that has left the stage has lost its ancestors, which still have to hear.
    const path = [...new Set([...lineage(holder && holder.view), ...press.path])];
    holder?.cancel?.(this.prepare('pointercancel', holder.view).event);
    this.send('pointercancel', path);
  }

  /** Not checked at the moment of removal, so that a view may be taken out and put back elsewhere. */
  checkHolder(): void {
    const holder = this.press?.holder;
    if (holder && holder.view.stage !== this.stage) this.cancel();
  }
}

function without(views: View[], others: View[]): View[] {
  const excluded = new Set(others);
  return views.filter((view) => !excluded.has(view));
}
