import { checkFinite, lineage } from '@inlay2d/internal';
import type { PointerInput, WheelInput } from '../../events/stage-input';
import type { Stage } from '../../tree/stage';
import { bitOf, buttonChange } from './buttons';
import { ClickSeries } from './click-series';
import { Pointer, type Press } from './pointer';
import { ownerOf, targetAt, targets } from './targets';

/** Turns a stage's pointer input into events on its views. */
export class PointerRouter {
  readonly pointers = new Map<number, Pointer>();
  readonly clicks = new ClickSeries();
  /** How many ties on the stage care what the pointer is over. With none, frames need no hit test. */
  hoverTies = 0;
  /** A view changed what it asks of the pointer, or left with its tie, which no frame shows. */
  stale = false;
  private _seenRevision = 0;
  private _clock = 0;
  /** How many calls that run listeners are under way. */
  private _depth = 0;
  private _reviewDue = false;

  constructor(private readonly _stage: Stage) {
    _stage._phases.input.add((milliseconds) => {
      this._clock += milliseconds;
      const { revision } = _stage._stageState;
      if (this.pointers.size === 0) return;
      if (!this.stale && revision === this._seenRevision && !_stage.needsRender) return;
      this._seenRevision = revision;
      this._exclusively(() => this._followScene());
    });
  }

  route(input: PointerInput | WheelInput): boolean {
    return this._exclusively(() => (input.type === 'wheel' ? this._wheel(input) : this._pointer(input)));
  }

  reset(): void {
    this._exclusively(() => {
      for (const [id, pointer] of [...this.pointers]) this._forget(id, pointer);
    });
  }

  /** Brings presses and hover in line with what is inert: now, or once the event that is on its way has arrived. */
  review(): void {
    this.stale = true;
    this._reviewDue = true;
    this._exclusively(() => {});
  }

  private _exclusively<T>(work: () => T): T {
    this._depth++;
    try {
      const result = work();
      if (this._depth === 1 && this._reviewDue) {
        this._reviewDue = false;
        for (const pointer of this.pointers.values()) pointer.aim();
      }
      return result;
    } finally {
      this._depth--;
      this._showCursor();
    }
  }

  /** Views also move, come and go under a pointer that is still. */
  private _followScene(): void {
    const hovering = this.hoverTies > 0 || this.stale;
    this.stale = false;
    for (const pointer of this.pointers.values()) {
      pointer.checkPresses();
      const holder = pointer.press?.holder;
      if (holder?.move) {
        const { event } = pointer.prepare('pointermove', holder.view);
        // A new viewport puts the same point of the window elsewhere on the stage.
        const moved = event.x !== pointer.seenAt.x || event.y !== pointer.seenAt.y;
        pointer.seenAt = event;
        if (moved) holder.move(event);
        else holder.follow?.(event);
      }
      if (hovering) pointer.aim();
    }
  }

  private _wheel(input: WheelInput): boolean {
    const { deltaX = 0, deltaY = 0 } = input;
    const deltas = { deltaX: checkFinite('deltaX', deltaX), deltaY: checkFinite('deltaY', deltaY) };
    const pointer = new Pointer(this._stage, { ...input, type: 'pointermove' });
    pointer.time = pointer.input.timeStamp ?? this._clock;
    return pointer.send('wheel', lineage(targetAt(this._stage, pointer.position)), undefined, deltas);
  }

  private _pointer(input: PointerInput): boolean {
    const { type, pointerId = 0, button = 0, buttons } = input;
    let pointer = this.pointers.get(pointerId);
    if (type === 'pointercancel' || type === 'pointerleave') {
      if (pointer && (type === 'pointercancel' || !pointer.press)) this._forget(pointerId, pointer);
      return false;
    }
    pointer ??= new Pointer(this._stage, input);
    this.pointers.set(pointerId, pointer);

    const change = buttonChange(input, pointer.buttons);
    const bit = change ? bitOf(button) : 0;
    this._cancelLostPresses(pointer, input, change, bit);
    const othersHeld = (buttons ?? pointer.buttons) & ~bit;
    const before = pointer.input;
    // Copied, because a host may reuse its object.
    pointer.input = { ...input };
    pointer.time = input.timeStamp ?? this._clock;
    // Buttons that went down outside the stage are not taken on, so that they start nothing here.
    pointer.buttons = (pointer.buttons & othersHeld) | (change === 'down' ? bit : 0);

    // A further button counts as a move too, as it does in a browser.
    const moved = before.x !== input.x || before.y !== input.y;
    const isMove = type === 'pointermove' || (pointer.press && (moved || pointer.buttons & ~bit));
    const moveUsed = !!isMove && this._move(pointer, before);
    if (change === null) return moveUsed;
    if (change === 'down') return this._down(pointer, button);

    const used = this._up(pointer, button);
    if (!pointer.buttons) pointer.cancelExcept(0);
    if (input.pointerType === 'touch') this._forget(pointerId, pointer);
    else if (this.pointers.has(pointerId)) pointer.aim();
    return used;
  }

  /** A release is lost if it happens over a context menu, for instance. Later input shows that it was. */
  private _cancelLostPresses(
    pointer: Pointer,
    { buttons }: PointerInput,
    change: string | null,
    bit: number,
  ): void {
    if (change === 'down') pointer.cancelExcept((buttons ?? pointer.buttons) & ~bit);
    // Devices disagree on which bit a lone button has, as in a Control-click on a Mac, so it lasts while any is set.
    else if (change === null && buttons !== undefined && (buttons === 0 || pointer.presses.length > 1))
      pointer.cancelExcept(buttons);
  }

  private _down(pointer: Pointer, button: number): boolean {
    const path = pointer.aim();
    const clickCount = this.clicks.countOf(pointer, button);
    const press: Press = { button, clickCount, path, clickable: button === 0, contenders: [], holder: null };
    // A new button may start a gesture, unless an earlier one has one or may yet get one.
    const engaged = !!pointer.press && isEngaged(pointer.press);
    pointer.presses = engaged ? [...pointer.presses, press] : [press, ...pointer.presses];
    pointer.latest = press;
    return pointer.send('pointerdown', path, press) || isEngaged(press) || !!pointer.press?.holder;
  }

  private _move(pointer: Pointer, before: PointerInput): boolean {
    pointer.checkPresses();
    const { press, input } = pointer;
    const { scaleX, scaleY } = this._stage.viewport;
    const movement = {
      movementX: (input.movementX ?? input.x - before.x) / scaleX,
      movementY: (input.movementY ?? input.y - before.y) / scaleY,
    };
    pointer.seenAt = pointer.position;
    if (press) {
      const { event } = pointer.prepare('pointermove', press.path[0], press, movement);
      while (press.contenders.length > 0 && !press.contenders[0](event)) press.contenders.shift();
      if (pointer.press === press) press.holder?.move?.(event);
    }
    return pointer.send('pointermove', pointer.aim(), pointer.press, movement) || !!press?.holder;
  }

  private _up(pointer: Pointer, button: number): boolean {
    const path = pointer.aim();
    // The release of the last button ends the press, whichever button it names.
    const named = pointer.presses.find((press) => press.button === button);
    const press = named ?? (pointer.input.buttons === 0 ? pointer.press : undefined);
    const holder = press?.holder;
    const captured = !!pointer.press?.holder;
    const up = pointer.prepare('pointerup', path[0], press, press ? undefined : { button });
    const beneath = captured && press?.clickable ? lineage(targetAt(this._stage, up.event)) : path;
    if (press) pointer.endPress(press);
    holder?.end?.(up.event);
    const used = pointer.deliver(up, path) || captured;
    if (!press?.clickable) {
      this.clicks.end();
      return used;
    }
    const pressed = new Set(press.path);
    const clicked = beneath.filter((view) => pressed.has(view) && view.stage === this._stage);
    this.clicks.add(pointer, press.clickCount, clicked.length > 0 ? ownerOf(clicked[0]) : null);
    return pointer.send('click', clicked, press) || used;
  }

  private _forget(id: number, pointer: Pointer): void {
    this.pointers.delete(id);
    pointer.buttons = 0;
    pointer.cancelExcept(0);
    pointer.hover([]);
  }

  private _showCursor(): void {
    let cursor = '';
    for (const { over, input } of this.pointers.values()) {
      if (input.pointerType !== 'touch') for (const view of over) cursor ||= targets.get(view)?.cursor ?? '';
    }
    this._stage._input.cursor = cursor;
  }
}

function isEngaged({ holder, contenders }: Press): boolean {
  return holder !== null || contenders.length > 0;
}

export function pointerRouter(stage: Stage): PointerRouter {
  stage._input.pointers ??= new PointerRouter(stage);
  return stage._input.pointers as PointerRouter;
}
