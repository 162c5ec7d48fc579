import { checkFunction } from '@inlay2d/internal';
import type { Stage } from '@inlay2d/view-tree';

/** The listeners for one of a widget's events. */
export class Emitter<T> {
  private readonly _entries = new Set<{ listener: (value: T) => unknown }>();

  /** `listener` is the one from the widget's options, under the name `option`. */
  constructor(option: string, listener?: (value: T) => void) {
    if (listener !== undefined) this.add(checkFunction(option, listener));
  }

  add(listener: (value: T) => void): () => void {
    const entry = { listener: checkFunction('listener', listener) };
    this._entries.add(entry);
    return () => {
      this._entries.delete(entry);
    };
  }

  /** A listener that throws or rejects goes to the stage's `onError`, and the rest still run. */
  emit(stage: Stage | null, value: T): void {
    const report = (error: unknown): void => {
      if (!stage) throw error;
      if ((error as Error | null)?.name !== 'AbortError') stage.reportError(error);
    };
    for (const entry of [...this._entries]) {
      if (!this._entries.has(entry)) continue;
      try {
        const result = entry.listener(value);
        if (result instanceof Promise) result.catch(report);
      } catch (error) {
        report(error);
      }
    }
  }
}
