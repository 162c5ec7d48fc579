import type { Glyph } from '../font-data';
import {
  canBreakBetween,
  DIGIT,
  GLUE,
  HYPHEN,
  INVISIBLE,
  kindOf,
  LETTER,
  MARK,
  NEWLINE,
  SOFT_HYPHEN,
  SPACE,
  WIDE,
  ZERO_WIDTH_SPACE,
} from './character-kinds';
import { type GlyphTable, tableOf } from './glyph-table';
import type { LayoutSettings } from './layout-settings';
import { lastResortOf, type ShapedText } from './shaped-text';
import type { PlacedGlyph, TextLayout, TextLine, TextSpan } from './text-layout';

/** A span with its font and size settled. */
export interface Run {
  /** One past its last character in the joined text. */
  readonly end: number;
  readonly table: GlyphTable;
  readonly size: number;
  readonly align: TextSpan['align'];
}

/** Lets text fit the width that was measured for it, whatever rounding did in between. */
const SLACK = 1e-6;

/**
 * Fills a layout line by line, reusing the objects it holds. When a line overflows, the pen goes back to the last
 * place where it could break, so no character is set more than twice.
 */
export class Typesetter {
  private readonly _glyphs: PlacedGlyph[];
  private _count = 0;
  /** The index of the next character to set, and of its run. */
  private _index = 0;
  private _run = 0;
  /** The table that supplied the glyph last returned by `_substitute`. */
  private _supplier: GlyphTable;

  constructor(
    private readonly text: string,
    private readonly runs: readonly Run[],
    private readonly settings: LayoutSettings,
    private readonly out: TextLayout,
    private readonly clusters: ShapedText['clusters'] | undefined,
  ) {
    this._glyphs = out.glyphs;
    this._supplier = runs[0].table;
  }

  /** Sets all lines. Each starts at x = 0, and its glyphs have no y yet. */
  setLines(): void {
    const { text, runs, settings, out } = this;
    const { lines } = out;
    const { maxWidth, maxHeight, maxLines, ellipsis } = settings;
    let count = 0;
    let top = 0;
    let cut = false;
    out.truncated = false;
    for (let more = true; more; count++) {
      lines[count] ??= emptyLine();
      const line = lines[count];
      const run = this._runAt(this._index, this._run);
      this._run = run;
      const ending = this._fill(line);
      this._measureHeight(line, run, top);
      if (count && (count + 1 > maxLines || (ellipsis && top + line.height > maxHeight + SLACK))) {
        this._count = line.glyphStart;
        if (line.start < text.length) {
          out.truncated = true;
          if (ellipsis && !cut) this._endWithEllipsis(lines[count - 1], run);
        }
        break;
      }
      const { align = settings.justify && 'justify' } = runs[run];
      cut = !!ellipsis && line.width > maxWidth + SLACK;
      if (cut) this._endWithEllipsis(line, run);
      else if (ending === 'wrap' && align === 'justify' && !(ellipsis && count + 2 > maxLines))
        this._justify(line);
      top += line.height + settings.lineSpacing;
      more = ending !== 'end';
    }
    if (lines.length > count) lines.length = count;
    if (this._glyphs.length > this._count) this._glyphs.length = this._count;
  }

  private _runAt(index: number, from: number): number {
    const { runs } = this;
    while (from && runs[from - 1].end > index) from--;
    while (from < runs.length - 1 && runs[from].end <= index) from++;
    return from;
  }

  private _fill(line: TextLine): 'wrap' | 'newline' | 'end' {
    const { text, runs, clusters, _glyphs: glyphs } = this;
    const { letterSpacing, kerning, wrap, maxWidth, breakWords } = this.settings;
    const limit = wrap ? maxWidth + SLACK : Infinity;
    const wraps = limit < Infinity;
    const first = this._count;
    let index = this._index;
    line.glyphStart = first;
    line.start = index;
    let span = this._run;
    let { end: runEnd, table, size } = runs[span];
    let runScale = size / table.size;
    let ending: 'wrap' | 'newline' | 'end' = 'end';
    let x = 0;
    let previous = -1;
    let previousKind = SPACE;
    let previousTable = table;
    let breakIndex = 0;
    let breakCount = 0;
    let hyphenate = false;
    let skip = 0;

    for (let length; index < text.length; index += length) {
      if (index >= runEnd) {
        span = this._runAt(index, span);
        const run = runs[span];
        if (run.size !== size) previous = -1;
        ({ end: runEnd, table, size } = run);
        runScale = size / table.size;
      }
      let codePoint = text.charCodeAt(index);
      if (codePoint >= 0xd800) codePoint = text.codePointAt(index)!;
      length = codePoint > 0xffff ? 2 : 1;
      const cluster = clusters?.[index];
      if (cluster) {
        length = cluster.length;
        if (cluster.startsWord) previousKind = ZERO_WIDTH_SPACE;
      }
      let kind = kindOf(codePoint);
      if (kind >= INVISIBLE) {
        if (kind === NEWLINE) {
          ending = 'newline';
          skip = codePoint === 13 && text.charCodeAt(index + 1) === 10 ? 2 : 1;
          break;
        }
        const fits =
          kind !== SOFT_HYPHEN || x + letterSpacing + (table.glyph(45)?.xadvance ?? 0) * runScale <= limit;
        if (kind !== INVISIBLE && fits && previousKind !== SPACE) previousKind = kind;
        continue;
      }
      const started = this._count > first;
      if (wraps && started && (previousKind | kind) > DIGIT && canBreakBetween(previousKind, kind)) {
        breakIndex = index;
        breakCount = this._count;
        hyphenate = previousKind === SOFT_HYPHEN;
      }
      // A dash that starts a word is a sign or a bullet, and stays with it.
      if (kind === HYPHEN && previousKind === SPACE) kind = LETTER;

      let supplier = cluster ? cluster.table : table;
      let glyph = codePoint === 9 ? null : supplier.glyph(codePoint);
      let scale = cluster ? size / supplier.size : runScale;
      if (!glyph) {
        glyph = this._substitute(codePoint, kind, table);
        supplier = this._supplier;
        scale = size / supplier.size;
      }
      if (kind === MARK && started && !cluster && this._compose(glyphs[this._count - 1], codePoint)) {
        x = glyphs[this._count - 1].x + glyphs[this._count - 1].advance;
        continue;
      }
      if (!glyph) continue;

      let pen = started && kind !== MARK && !cluster?.attached ? x + letterSpacing : x;
      let advance = (cluster ? cluster.advance : glyph.xadvance) * scale;
      if (codePoint === 9) {
        const stop = (advance + letterSpacing) * this.settings.tabSize;
        advance = stop > 0 ? (Math.floor(pen / stop + SLACK) + 1) * stop - pen - letterSpacing : 0;
      } else if (kerning && previous >= 0 && !cluster && supplier === previousTable) {
        pen += supplier.kerning(previous, codePoint) * scale;
      }
      if (pen + advance > limit && started && kind !== SPACE && kind !== MARK && (breakCount || breakWords)) {
        if (breakCount) {
          index = breakIndex;
          this._count = breakCount;
        }
        ending = 'wrap';
        break;
      }
      this._place(index, span, supplier, glyph, scale, pen, advance);
      x = pen + advance;
      previous = cluster ? -1 : codePoint;
      previousTable = supplier;
      if (kind !== MARK) previousKind = kind;
    }

    line.end = index;
    this._index = index + skip;
    this._run = span;
    this._close(line, ending === 'wrap' ? -Infinity : maxWidth + SLACK);
    if (ending === 'wrap' && hyphenate) this._append(line, '-', this._runAt(index - 1, span));
    return ending;
  }

  /** A glyph for a character that `table` lacks. It is null only for a combining mark, which is better left out. */
  private _substitute(codePoint: number, kind: number, table: GlyphTable): Glyph | null {
    this._supplier = table;
    if (kind === SPACE || (kind === GLUE && codePoint !== 0x2011)) return table.blank(codePoint);
    for (const font of this.settings.fallbackFonts) {
      const fallback = tableOf(font);
      const glyph = fallback.glyph(codePoint);
      if (glyph) {
        this._supplier = fallback;
        return glyph;
      }
    }
    const lastResort = lastResortOf(table.font, this.settings)?.fontFor(String.fromCodePoint(codePoint));
    if (!lastResort) return kind === MARK ? null : table.missing();
    this._supplier = tableOf(lastResort);
    return this._supplier.glyph(codePoint);
  }

  /** Swaps a letter for its accented form, if its font has one, since marks are not positioned. */
  private _compose(base: PlacedGlyph, mark: number): boolean {
    const composed = String.fromCodePoint(Math.max(base.glyph.id, 0), mark).normalize();
    const glyph = composed.length === 1 && tableOf(base.font).glyph(composed.charCodeAt(0));
    if (!glyph) return false;
    base.glyph = glyph;
    base.advance = glyph.xadvance * base.scale;
    return true;
  }

  private _place(
    index: number,
    span: number,
    { font }: GlyphTable,
    glyph: Glyph,
    scale: number,
    x: number,
    advance: number,
  ): void {
    const glyphs = this._glyphs;
    if (this._count === glyphs.length) glyphs.push({ index, span, font, glyph, scale, x, y: 0, advance });
    else {
      const placed = glyphs[this._count];
      placed.index = index;
      placed.span = span;
      placed.font = font;
      placed.glyph = glyph;
      placed.scale = scale;
      placed.x = x;
      placed.advance = advance;
      if (placed.rtl) placed.rtl = undefined;
      if (placed.picture !== undefined) placed.picture = undefined;
    }
    this._count++;
  }

  /** Takes glyphs off the end of the line: spaces that pass `spaceLimit`, and anything that passes `limit`. */
  private _close(line: TextLine, spaceLimit: number, limit = Infinity): void {
    line.width = 0;
    for (; this._count > line.glyphStart; this._count--) {
      const { x, advance, index } = this._glyphs[this._count - 1];
      const right = x + advance;
      if (right <= limit && (right <= spaceLimit || kindOf(this.text.charCodeAt(index)) !== SPACE)) {
        line.width = right;
        break;
      }
      line.end = index;
    }
    line.glyphEnd = this._count;
  }

  /** Adds characters that are not in the text to the end of the line. */
  private _append(line: TextLine, characters: string, span: number): void {
    const { table, size } = this.runs[span];
    for (const character of characters) {
      const codePoint = character.codePointAt(0)!;
      this._supplier = table;
      const glyph = table.glyph(codePoint) ?? this._substitute(codePoint, kindOf(codePoint), table);
      if (!glyph) continue;
      const scale = size / this._supplier.size;
      const x = this._count > line.glyphStart ? line.width + this.settings.letterSpacing : 0;
      this._place(line.end, span, this._supplier, glyph, scale, x, glyph.xadvance * scale);
      line.width = x + glyph.xadvance * scale;
    }
    line.glyphEnd = this._count;
  }

  private _endWithEllipsis(line: TextLine, nearRun: number): void {
    const { ellipsis, maxWidth, letterSpacing } = this.settings;
    const glyphs = this._glyphs;
    let last = line.glyphEnd - 1;
    // A hyphen that was added for the break goes, and the style is that of the last glyph in sight.
    if (last >= line.glyphStart && glyphs[last].index === line.end) this._count = last--;
    while (last > line.glyphStart && glyphs[last].x > maxWidth) last--;
    const span = last < line.glyphStart ? this._runAt(line.start, nearRun) : glyphs[last].span;
    const mark = ellipsis === true ? (this.runs[span].table.glyph(0x2026) ? '…' : '...') : `${ellipsis}`;

    const count = this._count;
    const trial = { ...line, glyphStart: count, width: 0 };
    this._append(trial, mark, span);
    this._count = count;
    this._close(line, -Infinity, maxWidth + SLACK - trial.width - letterSpacing);
    this._append(line, mark, span);
    this.out.truncated = true;
  }

  /** Widens the gaps between words, or those before CJK characters in a line that has no spaces. */
  private _justify(line: TextLine): void {
    const glyphs = this._glyphs.slice(line.glyphStart, line.glyphEnd);
    const kinds = glyphs.map(({ index }) => kindOf(this.text.codePointAt(index)!));
    const indent = kinds.findIndex((kind) => kind !== SPACE);
    let gaps = kinds.map((_, i) => i > indent && kinds[i - 1] === SPACE);
    if (!gaps.includes(true)) gaps = kinds.map((kind, i) => i > indent && kind === WIDE);
    const extra = (this.settings.maxWidth - line.width) / gaps.filter(Boolean).length;
    if (!(extra > 0 && extra < Infinity)) return;
    let shift = 0;
    glyphs.forEach((glyph, i) => {
      if (gaps[i]) {
        shift += extra;
        glyphs[i - 1].advance += extra;
      }
      glyph.x += shift;
    });
    line.width = this.settings.maxWidth;
  }

  private _measureHeight(line: TextLine, run: number, top: number): void {
    const { runs } = this;
    let ascent = -Infinity;
    let descent = -Infinity;
    let height: number;
    const first = run;
    do {
      const { table, size } = runs[run];
      const { base, lineHeight } = table.font;
      const scale = size / table.size;
      ascent = Math.max(ascent, base * scale);
      descent = Math.max(descent, (lineHeight - base) * scale);
      height = run === first ? lineHeight * scale : ascent + descent;
    } while (runs[run].end < line.end && ++run);
    line.y = top;
    line.baseline = top + ascent;
    line.height = height;
  }
}

function emptyLine(): TextLine {
  return { start: 0, end: 0, glyphStart: 0, glyphEnd: 0, x: 0, y: 0, width: 0, height: 0, baseline: 0 };
}
