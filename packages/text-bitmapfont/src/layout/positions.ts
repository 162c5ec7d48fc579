import { checkNumber } from '@inlay2d/internal';
import type { Caret, PlacedGlyph, TextLayout, TextLine } from './text-layout';

/**
 * The index in the text, in UTF-16 units, at which the grapheme under a point of the layout starts. It is -1 beside,
 * between, above and below the lines. Letter spacing counts towards the character on its left.
 */
export function characterAt(
  layout: TextLayout,
  { x, y }: { readonly x: number; readonly y: number },
): number {
  const line = layout.lines.find((line) => y >= line.y && y < line.y + line.height);
  if (!line || !(x < line.x + line.width)) return -1;
  let found: PlacedGlyph | undefined;
  for (const placed of graphemesOf(layout, line)) {
    if (placed.x <= x && placed.x >= (found?.x ?? -Infinity)) found = placed;
  }
  return found?.index ?? -1;
}

/**
 * Where the caret stands for an index in the text, in UTF-16 units: at the edge where the grapheme there starts, which
 * is its right edge if it reads from right to left. At the end of a line it stands after the last one. An index inside a
 * grapheme counts as its end, and one outside the text as the nearer end of the text.
 */
export function caretAt(layout: TextLayout, index: number): Caret {
  checkNumber('index', index);
  const { lines } = layout;
  let number = lines.length - 1;
  while (number > 0 && lines[number].start > index) number--;
  const line = lines[number];
  const stops = caretStopsOf(layout, line);
  const { x } = stops.find((stop) => stop.index >= index) ?? stops[stops.length - 1];
  return { x, y: line.y, height: line.height, line: number };
}

/** The index whose caret is nearest to a point of the layout, as a click in a text field needs. It is never inside a grapheme. */
export function caretIndexAt(
  layout: TextLayout,
  { x, y }: { readonly x: number; readonly y: number },
): number {
  const line = layout.lines.find((line) => y < line.y + line.height) ?? layout.lines[layout.lines.length - 1];
  const nearer = (best: CaretStop, stop: CaretStop) =>
    Math.abs(stop.x - x) < Math.abs(best.x - x) ? stop : best;
  return caretStopsOf(layout, line).reduce(nearer).index;
}

interface CaretStop {
  readonly index: number;
  readonly x: number;
}

/** The places in a line where a caret can stand, in reading order. */
function caretStopsOf(layout: TextLayout, line: TextLine): CaretStop[] {
  // An ellipsis or an added hyphen is no part of the text.
  const graphemes = graphemesOf(layout, line).filter(({ index }) => index < line.end);
  const stops = graphemes.map(({ index, x, advance, rtl }) => ({ index, x: rtl ? x + advance : x }));
  const last = graphemes.at(-1);
  if (!last) return [{ index: line.end, x: line.x }];
  return [...stops, { index: line.end, x: last.rtl ? last.x : last.x + last.advance }];
}

/** A glyph that takes no room is a mark, and belongs to the one before it. */
function graphemesOf({ glyphs }: TextLayout, line: TextLine): PlacedGlyph[] {
  return glyphs.slice(line.glyphStart, line.glyphEnd).filter(({ advance }) => advance > 0);
}
