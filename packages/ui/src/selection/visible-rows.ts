import type { Container } from '@inlay2d/view-tree';
import type { ItemRow } from './item-row';

/** The rows of a list that have views, as children of its window in the order of their items. */
export class VisibleRows {
  private readonly _rows = new Map<number, ItemRow>();

  constructor(
    private readonly _window: Container,
    private readonly _create: (index: number) => ItemRow,
  ) {}

  at(index: number): ItemRow | undefined {
    return this._rows.get(index);
  }

  /** Makes sure of a row for each index from `first` up to but not including `end`, and for `kept` unless that is -1. Destroys the rest. */
  keep(first: number, end: number, kept: number): [number, ItemRow][] {
    const wanted = Array.from({ length: Math.max(end - first, 0) }, (_, i) => first + i);
    if (kept >= 0 && kept < first) wanted.unshift(kept);
    else if (kept >= end) wanted.push(kept);
    for (const [index, row] of this._rows) {
      if (index === kept || (index >= first && index < end)) continue;
      this._rows.delete(index);
      row.destroy();
    }
    return wanted.map((index, place) => {
      if (!this._rows.has(index)) this._rows.set(index, this._window.addChildAt(this._create(index), place));
      return [index, this._rows.get(index)!];
    });
  }
}
