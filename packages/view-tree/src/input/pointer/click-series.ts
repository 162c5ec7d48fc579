import type { View } from '../../tree/view';
import type { Pointer } from './pointer';

const DOUBLE_CLICK_TIME = 400;
/** In window units, and wide enough for a finger. */
const DOUBLE_CLICK_DISTANCE = 16;

/** Counts the quick clicks in one place on a stage. */
export class ClickSeries {
  /** How many of the latest clicks in the series, without a break, went to the same view. */
  onSameView = 0;
  private _last: {
    x: number;
    y: number;
    time: number;
    kind: string;
    count: number;
    view: View | null;
  } | null = null;

  /** The `clickCount` of a press that begins now. A press that does not end in a click ends the series. */
  countOf({ input, time }: Pointer, button: number): number {
    const last = this._last;
    const continues =
      last?.kind === (input.pointerType || 'mouse') &&
      time - last.time <= DOUBLE_CLICK_TIME &&
      Math.hypot(input.x - last.x, input.y - last.y) <= DOUBLE_CLICK_DISTANCE;
    return continues && button === 0 ? last.count + 1 : 1;
  }

  /** `view` is the innermost that hears of the click. */
  add({ input, time }: Pointer, count: number, view: View | null): void {
    this.onSameView = count > 1 && view === this._last?.view ? this.onSameView + 1 : 1;
    this._last = { x: input.x, y: input.y, time, kind: input.pointerType || 'mouse', count, view };
  }

  end(): void {
    this._last = null;
  }
}
