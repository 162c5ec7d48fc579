import { checkLength, checkString, refuseType } from '@inlay2d/internal';
import type { FontMetrics } from '../font-data';
import { alignLines } from './align-lines';
import { tableOf } from './glyph-table';
import { type LayoutSettings, toSettings } from './layout-settings';
import type { LayoutOptions, TextLayout, TextSpan } from './text-layout';
import { type Run, Typesetter } from './typesetter';

/**
 * Places the glyphs of a string, or of styled spans, from left to right. It needs no DOM and no images, and takes time
 * in proportion to the text's length.
 *
 * A character that the font and its fallbacks lack is shown as the font's stand-in glyph, U+FFFD, `?` or a box,
 * whichever exists first. Nothing is shaped: there is no right-to-left order, and there are no ligatures.
 *
 * @param out An earlier result to overwrite. Its line and glyph objects are reused, so do not keep any.
 */
export function layoutText<Font extends FontMetrics>(
  font: Font,
  text: string | readonly TextSpan<Font>[],
  options: LayoutOptions<Font> = {},
  out?: TextLayout<Font>,
): TextLayout<Font> {
  return layoutWithSettings(font, text, toSettings(options, tableOf(font).size), out ?? emptyLayout());
}

/** The width and height that {@link layoutText} gives, in pixels. */
export function measureText(
  font: FontMetrics,
  text: string | readonly TextSpan[],
  options?: LayoutOptions,
): { width: number; height: number } {
  const { width, height } = layoutText(font, text, options);
  return { width, height };
}

/**
 * The index in the text, in UTF-16 units, of the character under a point of the layout. It is -1 beside, between, above
 * and below the lines. Letter spacing counts towards the character before it.
 */
export function characterAt(
  { lines, glyphs }: TextLayout,
  { x, y }: { readonly x: number; readonly y: number },
): number {
  const line = lines.find((line) => y >= line.y && y < line.y + line.height);
  if (!line || !(x < line.x + line.width)) return -1;
  for (let i = line.glyphEnd - 1; i >= line.glyphStart; i--) {
    if (x >= glyphs[i].x && glyphs[i].advance > 0) return glyphs[i].index;
  }
  return -1;
}

export function emptyLayout<Font extends FontMetrics>(): TextLayout<Font> {
  return { x: 0, y: 0, width: 0, height: 0, lines: [], glyphs: [], truncated: false };
}

/** {@link layoutText} for a caller that lays out often with the same options, and has them checked once. */
export function layoutWithSettings<Font extends FontMetrics>(
  font: Font,
  text: string | readonly TextSpan<Font>[],
  settings: LayoutSettings,
  out: TextLayout<Font>,
): TextLayout<Font> {
  const { size } = settings;
  let runs: Run[];
  let joined = '';
  if (typeof text === 'string') {
    joined = text;
    runs = [{ end: text.length, table: tableOf(font), size, align: undefined }];
  } else {
    if (!Array.isArray(text)) refuseType('text', 'a string or an array of spans', text);
    runs = (text.length ? text : [{ text: '' }]).map((span: TextSpan<Font>) => {
      const { align } = Object(span);
      if (align !== undefined && !/^(left|center|right|justify)$/.test(align)) {
        refuseType("a span's align", "'left', 'center', 'right' or 'justify'", align);
      }
      joined += checkString("a span's text", span?.text);
      return {
        end: joined.length,
        table: tableOf(span.font ?? font, "a span's font"),
        size: checkLength("a span's size", span.size ?? size),
        align,
      };
    });
  }
  new Typesetter(joined, runs, settings, out).setLines();
  alignLines(out, runs, settings);
  return out;
}
