import { checkFunction } from '@inlay2d/internal';
import { reportRejection } from './report-rejection';

/** Callbacks in the order added. One added during `emit` waits for the next; one removed is not called. */
export class Listeners<T> {
  private readonly _entries = new Set<{ listener: (value: T) => void; serial: number }>();
  private _serial = 0;
  /** While `emit` runs, what is to be done after it. */
  readonly afterwards: (() => void)[] = [];
  /** How many calls of `emit` are under way. */
  emitting = 0;

  get size(): number {
    return this._entries.size;
  }

  add(listener: (value: T) => void): () => void {
    checkFunction('listener', listener);
    const entry = { listener, serial: this._serial++ };
    this._entries.add(entry);
    return () => {
      this._entries.delete(entry);
    };
  }

  /** A listener that throws or rejects goes to `report`, and the rest still run. */
  emit(value: T, report: (error: unknown) => void): void {
    const limit = this._serial;
    this.emitting++;
    for (const { listener, serial } of this._entries) {
      if (serial >= limit) break;
      try {
        reportRejection(listener(value), report);
      } catch (error) {
        report(error);
      }
    }
    if (--this.emitting === 0) while (this.afterwards.length > 0) this.afterwards.pop()!();
  }
}
