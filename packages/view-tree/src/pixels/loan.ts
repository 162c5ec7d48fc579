/** Changes that last for one call, and are then taken back, the last first. */
export class Loan {
  private readonly _undoings: (() => void)[] = [];

  /** Gives some fields of `target` other values, read-only ones too. */
  change<T extends object>(target: T, values: Partial<T>): void {
    const before = Object.keys(values).map((key) => [key, target[key as keyof T]]);
    this.onEnd(() => Object.assign(target, Object.fromEntries(before)));
    Object.assign(target, values);
  }

  onEnd(undo: () => void): void {
    this._undoings.push(undo);
  }

  end(): void {
    for (const undo of this._undoings.reverse()) undo();
  }
}
