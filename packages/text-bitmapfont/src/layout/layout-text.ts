import { checkLength, checkString, refuseType } from '@inlay2d/internal';
import type { FontMetrics } from '../font-data';
import { alignLines } from './align-lines';
import { tableOf } from './glyph-table';
import { type LayoutSettings, toSettings } from './layout-settings';
import { shaperOf } from './shaped-text';
import type { LayoutOptions, TextLayout, TextSpan } from './text-layout';
import { type Run, Typesetter } from './typesetter';

/**
 * Places the glyphs of a string, or of styled spans. It needs no DOM and no images, and takes time
 * in proportion to the text's length.
 *
 * A character that the font and its fallbacks lack is shown as the font's stand-in glyph, U+FFFD, `?` or a box,
 * whichever exists first. Text is shaped, and may run from right to left, only if a CSS font is among its fonts.
 * The built-in font has the browser draw a name in another script whole.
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

/** A layout with no lines, to be filled. */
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
  const shaped = shaperOf(runs, settings)?.(joined, runs, settings);
  new Typesetter(joined, runs, settings, out, shaped?.clusters).setLines();
  shaped?.finish(out);
  alignLines(out, runs, settings);
  return out;
}
