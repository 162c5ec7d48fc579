import type { ViewKeyEvent } from '@inlay2d/view-tree';
import { isShortcut } from '../base/focus';

/** Milliseconds after which a letter begins a new search. */
const PAUSE = 700;

/** Finds an item by the first letters of its text, as they are typed. */
export class TypeAhead {
  private _typed = '';
  private _lastTime = -Infinity;

  /** Whether a key is a letter to search for. A space is one only in the middle of a search. */
  wants(event: ViewKeyEvent): boolean {
    return [...event.key].length === 1 && !isShortcut(event) && (event.key !== ' ' || this._isSearching());
  }

  /** The index of the next match from `current` on, round past the end, or -1. */
  find(key: string, current: number, count: number, textAt: (index: number) => string): number {
    const letter = key.toLowerCase();
    this._typed = (this._isSearching() ? this._typed : '') + letter;
    this._lastTime = Date.now();
    // One letter over and over steps through the items that begin with it.
    const isStepping = [...this._typed].every((each) => each === letter);
    const prefix = isStepping ? letter : this._typed;
    const start = Math.max(current + (isStepping ? 1 : 0), 0);
    for (let i = 0; i < count; i++) {
      const index = (start + i) % count;
      if (textAt(index).toLowerCase().startsWith(prefix)) return index;
    }
    return -1;
  }

  private _isSearching(): boolean {
    return Date.now() - this._lastTime < PAUSE;
  }
}
