import { checkFinite } from '@inlay2d/internal';
import type { PointerInput, WheelInput } from '../../events/stage-input';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { lineage } from '../lineage';
import { Pointer, type Press } from './pointer';
import { targetAt, targets } from './targets';

const DOUBLE_CLICK_TIME = 400;
/** In window units, and wide enough for a finger. */
const DOUBLE_CLICK_DISTANCE = 16;

/** Turns a stage's pointer input into events on its views. */
export class PointerRouter {
  readonly pointers = new Map<number, Pointer>();
  /** How many ties on the stage care what the pointer is over. With none, frames need no hit test. */
  hoverTies = 0;
  /** A view changed what it asks of the pointer, which no frame shows. */
  stale = false;
  private _seenVersion = 0;
  private _clock = 0;
  private _lastClick = { x: 0, y: 0, time: -Infinity, count: 0 };

  constructor(private readonly _stage: Stage) {
    _stage._updates.add((milliseconds) => {
      this._clock += milliseconds;
      const { version } = _stage._stageState.list;
      if (this.pointers.size === 0 || !(this.stale || version !== this._seenVersion || _stage.needsRender))
        return;
      this.stale = false;
      this._seenVersion = version;
      // Views also move under a pointer that is still.
      for (const pointer of this.pointers.values()) {
        if (this.hoverTies > 0) pointer.aim();
        else pointer.checkHolder();
      }
      this._showCursor();
    });
  }

  route(input: PointerInput | WheelInput): boolean {
    const used = input.type === 'wheel' ? this._wheel(input) : this._pointer(input);
    this._showCursor();
    return used;
  }

  reset(): void {
    for (const [id, pointer] of [...this.pointers]) this._forget(id, pointer);
    this._showCursor();
  }

  private _wheel(input: WheelInput): boolean {
    const { deltaX = 0, deltaY = 0 } = input;
    const deltas = { deltaX: checkFinite('deltaX', deltaX), deltaY: checkFinite('deltaY', deltaY) };
    const pointer = new Pointer(this._stage, { ...input, type: 'pointermove' });
    pointer.time = pointer.input.timeStamp ?? this._clock;
    const path = lineage(targetAt(this._stage, pointer.position));
    return pointer.send('wheel', path, path[0], deltas);
  }

  private _pointer(input: PointerInput): boolean {
    const { type, pointerId = 0 } = input;
    let pointer = this.pointers.get(pointerId);
    if (type === 'pointercancel' || type === 'pointerleave') {
      if (pointer && (type === 'pointercancel' || !pointer.press)) this._forget(pointerId, pointer);
      return false;
    }
    pointer ??= new Pointer(this._stage, input);
    this.pointers.set(pointerId, pointer);
    const { button = 0 } = input;
    const otherButton =
      pointer.press && button !== pointer.button && type !== 'pointermove' && input.buttons !== 0;
    // A second down, or a move with no button held, shows that the up was lost.
    if (!otherButton && (type === 'pointerdown' || (type === 'pointermove' && input.buttons === 0)))
      pointer.cancel();
    const moved = pointer.input.x !== input.x || pointer.input.y !== input.y;
    // Copied, because a host may reuse its object.
    pointer.input = { ...input };
    pointer.time = input.timeStamp ?? this._clock;
    if (type === 'pointermove' || otherButton) return this._move(pointer);
    if (type === 'pointerdown') return this._down(pointer, button);
    if (moved && pointer.press) this._move(pointer);
    const used = this._up(pointer);
    if (input.pointerType === 'touch') this._forget(pointerId, pointer);
    else if (this.pointers.has(pointerId)) pointer.aim();
    return used;
  }

  private _down(pointer: Pointer, button: number): boolean {
    const path = pointer.aim();
    const last = this._lastClick;
    const near = Math.hypot(pointer.input.x - last.x, pointer.input.y - last.y) <= DOUBLE_CLICK_DISTANCE;
    pointer.button = button;
    pointer.clickCount = near && pointer.time - last.time <= DOUBLE_CLICK_TIME ? last.count + 1 : 1;
    const press: Press = { path, clickable: button === 0, contenders: [], holder: null };
    pointer.press = press;
    return pointer.send('pointerdown', path) || press.contenders.length > 0 || press.holder !== null;
  }

  private _move(pointer: Pointer): boolean {
    pointer.checkHolder();
    const { press } = pointer;
    if (press) {
      const { event } = pointer.prepare('pointermove', press.path[0]);
      while (press.contenders.length > 0 && !press.contenders[0](event)) press.contenders.shift();
      if (pointer.press === press) press.holder?.move?.(event);
    }
    return pointer.send('pointermove', pointer.aim()) || !!press?.holder;
  }

  private _up(pointer: Pointer): boolean {
    const path = pointer.aim();
    const { press } = pointer;
    const holder = press?.holder;
    // Prepared while the press lasts, so that `cancelClick` still reaches it.
    const up = pointer.prepare('pointerup', path[0]);
    const beneath = holder && press.clickable ? lineage(targetAt(this._stage, up.event)) : path;
    pointer.press = null;
    holder?.end?.(up.event);
    const used = up.send(path, (view) => targets.get(view)?.listeners.get('pointerup')) || !!holder;
    if (!press?.clickable) return used;
    this._lastClick = {
      x: pointer.input.x,
      y: pointer.input.y,
      time: pointer.time,
      count: pointer.clickCount,
    };
    const pressed = new Set<View>(press.path);
    const clicked = beneath.filter((view) => pressed.has(view) && view.stage === this._stage);
    return pointer.send('click', clicked) || used;
  }

  private _forget(id: number, pointer: Pointer): void {
    this.pointers.delete(id);
    pointer.cancel();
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

export function pointerRouter(stage: Stage): PointerRouter {
  stage._input.pointers ??= new PointerRouter(stage);
  return stage._input.pointers as PointerRouter;
}
