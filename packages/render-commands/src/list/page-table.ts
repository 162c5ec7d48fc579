import { CommandPage } from './command-page';
import { Reordering } from './reordering';
import type { Span } from './span';

/** About as many quads as 16-bit indices reach in one draw call, and the most that a single edit has to rewrite. */
export const PAGE_SLOTS = 16_000;
/** Beyond this many neighbours to push aside, spreading the page out again is the better bargain. */
const MAX_SHIFT = 192;
const SLOTS_PER_HOLE = 16;

/**
 * Keeps spans in order across pages, as a packed-memory array. An insertion takes an adjacent hole or
 * pushes a few neighbours towards one. Failing that, the page is spread out with regular holes and a
 * large one at the insertion point, which pays for the hundreds of insertions that then fit. So an edit
 * costs a constant, amortised, whatever the number of pages.
 */
export class PageTable {
  readonly pages: CommandPage[] = [];
  /** Pages that lost slots or are new, and may be worth merging. */
  private readonly _untidy = new Set<CommandPage>();
  private _reordering: Reordering | undefined;

  constructor(private readonly _list: { readonly version: number; readonly _untidy: Set<PageTable> }) {}

  insert(span: Span, after: Span | null): void {
    span.page = after ? after.page : (this.pages[0] ?? this._addPage(0));
    span.start = after ? after.start + after.length : 0;
    span.length = 0;
    this.grow(span, 1);
  }

  grow(span: Span, extra: number): void {
    const page = span.page!;
    const at = span.start + span.length;
    if (at >= page.count && span.start > 0 && at + extra > PAGE_SLOTS) {
      // Appending leaves the full page dense: most scenes are built this way and never edited.
      this._move(span, this._addPage(page.order + 1, page.order + 1 < this.pages.length ? 0 : PAGE_SLOTS), 0);
    } else if (!this._openGap(page, at, extra, span.start === 0 && at >= page.count)) {
      this._spread([page], span, extra);
    }
    this._claim(span, span.length + extra);
  }

  /** Gives up all but the first `length` slots. With 0 the span leaves the table. */
  shrink(span: Span, length: number): void {
    const page = span.page!;
    this._vacate(page, span.start + length, span.start + span.length);
    span.length = length;
    if (length === 0) span.page = null;
    this._markUntidy(page);
  }

  /** Lays out a run of adjacent spans in another order. */
  reorder(spans: readonly Span[], count: number): void {
    this._reordering ??= new Reordering(this.pages, new CommandPage(this._list));
    const reordering = this._reordering;
    reordering.run(spans, count);
    // Backwards, since a page that is spread out renumbers those after it.
    for (let order = reordering.lastOrder; order >= reordering.firstOrder; order--) {
      const page = this.pages[order];
      this._trim(page);
      if (page.count > PAGE_SLOTS && page.spans[page.count - 1]!.length < page._owned) this._spread([page]);
      else if (page._owned * 2 <= page.count) this._markUntidy(page);
    }
  }

  /** Drops empty pages, merges small ones and packs sparse ones, so memory follows the content. */
  tidy(): void {
    const { pages } = this;
    for (const page of this._untidy) {
      if (pages[page.order] !== page) continue;
      const fits = (other?: CommandPage): boolean => !!other && other._owned + page._owned <= PAGE_SLOTS / 2;
      const before = pages[page.order - 1];
      const after = pages[page.order + 1];
      if (page._owned === 0) this._splice(page.order, 1);
      else if (fits(before)) this._spread([before, page]);
      else if (fits(after)) this._spread([page, after]);
      else if (page.count > page._owned * 2 + 64) this._spread([page]);
    }
    this._untidy.clear();
  }

  private _openGap(page: CommandPage, at: number, size: number, alone: boolean): boolean {
    const { spans } = page;
    let end = at;
    for (let free = 0; free < size; end++) {
      if (end >= page.count || !spans[end]) free++;
      else if (end - at - free >= MAX_SHIFT) return false;
    }
    if (end > page.count && end > PAGE_SLOTS && !alone) return false;
    for (let slot = Math.min(end, page.count) - 1; slot >= at; slot--) {
      const neighbour = spans[slot];
      if (!neighbour) continue;
      slot = neighbour.start;
      end -= neighbour.length;
      this._move(neighbour, page, end);
    }
    return true;
  }

  /** Moves a span to free slots: on another page, or further right on its own. */
  private _move(span: Span, page: CommandPage, start: number): void {
    const from = span.page!;
    const { start: oldStart, length } = span;
    page._extend(start + length);
    for (let i = length - 1; i >= 0; i--) {
      page._copy(start + i, from, oldStart + i);
      page.spans[start + i] = span;
    }
    const left = from === page ? Math.min(length, start - oldStart) : length;
    page._owned += left;
    this._vacate(from, oldStart, oldStart + left);
    span.page = page;
    span.start = start;
  }

  /** Lays out the spans of adjacent pages anew, leaving `extra` free slots after `growing`. */
  private _spread(sources: CommandPage[], growing?: Span, extra = 0): void {
    const spans: Span[] = [];
    let total = extra;
    for (const page of sources) {
      total += page._owned;
      for (let slot = 0; slot <= page.count; slot++) {
        if (growing?.length === 0 && growing.start === slot) spans.push(growing);
        if (slot < page.count && page.spans[slot]?.start === slot) spans.push(page.spans[slot]!);
      }
    }
    const slack = Math.min(total, PAGE_SLOTS) >> 3;
    const needed = total + total / SLOTS_PER_HOLE + slack;
    const limit = Math.min(PAGE_SLOTS, needed > PAGE_SLOTS ? needed / 2 + SLOTS_PER_HOLE : needed + 1);
    this._splice(sources[0].order, sources.length);
    let page = this._addPage(sources[0].order, limit);
    let slot = 0;
    let sinceHole = 0;
    for (const span of spans) {
      const length = span.length + (span === growing ? extra : 0);
      if (slot > 0 && slot + length > limit) {
        page = this._addPage(page.order + 1, limit);
        slot = 0;
      }
      page._extend(slot + span.length);
      for (let i = 0; i < span.length; i++) {
        page._copy(slot + i, span.page!, span.start + i);
        page.spans[slot + i] = span;
      }
      page._owned += span.length;
      span.page = page;
      span.start = slot;
      sinceHole += length;
      slot += length + (span === growing ? slack : 0) + Math.floor(sinceHole / SLOTS_PER_HOLE);
      sinceHole %= SLOTS_PER_HOLE;
    }
  }

  private _claim(span: Span, length: number): void {
    const page = span.page!;
    page._extend(span.start + length);
    page._owned += length - span.length;
    while (span.length < length) page.spans[span.start + span.length++] = span;
  }

  private _vacate(page: CommandPage, from: number, to: number): void {
    for (let slot = from; slot < to; slot++) {
      page._setCommand(slot, null);
      page.spans[slot] = null;
    }
    page._owned -= to - from;
    this._trim(page);
  }

  private _trim(page: CommandPage): void {
    while (page.count > 0 && !page.spans[page.count - 1]) page.count--;
  }

  private _addPage(order: number, capacity = 0): CommandPage {
    const page = new CommandPage(this._list);
    page._reserve(capacity);
    this._splice(order, 0, page);
    this._markUntidy(page);
    return page;
  }

  private _splice(order: number, remove: number, ...added: CommandPage[]): void {
    this.pages.splice(order, remove, ...added);
    for (let i = order; i < this.pages.length; i++) this.pages[i].order = i;
  }

  private _markUntidy(page: CommandPage): void {
    this._untidy.add(page);
    this._list._untidy.add(this);
  }
}
