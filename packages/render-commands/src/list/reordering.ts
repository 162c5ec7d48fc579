import type { CommandPage } from './command-page';
import { paintingOrder, type Span } from './span';

/**
 * Lays out a run of adjacent spans in another order, within the slots that they have. A span that comes after `n` slots
 * of the others starts at the `n`th slot that any of them owned. So holes stay about where they were, spans of one
 * length only swap places, and nothing outside the run moves. The last span of a page may lengthen that page.
 */
export class Reordering {
  /** The first and last page of the latest run. Either may end in holes now, or be empty. */
  firstOrder = 0;
  lastOrder = 0;
  /** For each page of the run, what to add to a slot to find it in the stash. */
  private readonly _offsets: number[] = [];
  /** Where the run starts in its first page, and ends in its last. */
  private _start = 0;
  private _end = 0;

  /** `stash` is a page that no backend sees, to hold a copy of the run. */
  constructor(
    private readonly _pages: readonly CommandPage[],
    private readonly _stash: CommandPage,
  ) {}

  run(spans: readonly Span[], count: number): void {
    const slots = this._findEnds(spans, count);
    const whole = this._stashRun() === slots && this._areDistinct(spans, count);
    if (whole) this._layOut(spans, count);
    // It must not keep a removed view or its bitmap alive.
    const used = this._offsets[this.lastOrder - this.firstOrder] + this._end;
    this._stash.commands.fill(null, 0, used);
    this._stash.spans.fill(null, 0, used);
    if (!whole) throw new Error('spans must be adjacent, and each be listed once');
  }

  /** Returns how many slots the spans own. */
  private _findEnds(spans: readonly Span[], count: number): number {
    let first = spans[0];
    let last = first;
    let slots = 0;
    for (let i = 0; i < count; i++) {
      const span = spans[i];
      if (!span.page || this._pages[span.page.order] !== span.page)
        throw new Error(`spans[${i}] is not in this group`);
      if (paintingOrder(span, first) < 0) first = span;
      if (paintingOrder(span, last) > 0) last = span;
      slots += span.length;
    }
    this.firstOrder = first.page!.order;
    this.lastOrder = last.page!.order;
    this._start = first.start;
    this._end = last.start + last.length;
    return slots;
  }

  /** Returns how many of the run's slots are owned. */
  private _stashRun(): number {
    const stash = this._stash;
    let to = 0;
    let owned = 0;
    for (let order = this.firstOrder; order <= this.lastOrder; order++) {
      const page = this._pages[order];
      const start = order === this.firstOrder ? this._start : 0;
      const end = order === this.lastOrder ? this._end : page.count;
      this._offsets[order - this.firstOrder] = to - start;
      stash._extend(to + end - start);
      stash.positions.set(page.positions.subarray(start * 8, end * 8), to * 8);
      stash.frames.set(page.frames.subarray(start * 4, end * 4), to * 4);
      for (let slot = start; slot < end; slot++, to++) {
        stash.commands[to] = page.commands[slot];
        stash.colors[to] = page.colors[slot];
        if (page.spans[slot] !== null) owned++;
      }
    }
    return owned;
  }

  private _areDistinct(spans: readonly Span[], count: number): boolean {
    const seen = this._stash.spans;
    for (let i = 0; i < count; i++) {
      const at = this._stashedAt(spans[i]);
      if (seen[at] !== null) return false;
      seen[at] = spans[i];
    }
    return true;
  }

  private _stashedAt({ page, start }: Span): number {
    return this._offsets[page!.order - this.firstOrder] + start;
  }

  private _layOut(spans: readonly Span[], count: number): void {
    let page = this._pages[this.firstOrder];
    let slot = this._start;
    for (let i = 0; i < count; i++) {
      const span = spans[i];
      const from = this._stashedAt(span);
      for (let passed = 0; passed < span.length; passed++, slot++) {
        while (slot >= page.count || page.spans[slot] === null) {
          slot++;
          if (slot < page.count) continue;
          page = this._pages[page.order + 1];
          slot = 0;
        }
        if (passed === 0) {
          span.page = page;
          span.start = slot;
        }
        page._owned--;
        // A span that has covered a hole, or run past its page, leaves a hole further on.
        if (page !== span.page || slot >= span.start + span.length) {
          page._setCommand(slot, null);
          page.spans[slot] = null;
        }
      }
      this._fill(span, from);
    }
  }

  private _fill(span: Span, from: number): void {
    const { start, length } = span;
    const page = span.page!;
    if (start + length > page.count) page._extend(start + length);
    page._owned += length;
    for (let i = 0; i < length; i++) {
      page._copy(start + i, this._stash, from + i);
      page.spans[start + i] = span;
    }
  }
}
