import type { RGBA } from '@inlay2d/bitmap';
import type { BitmapFont } from '../font/bitmap-font';
import type { HtmlSpan } from '../html/parse-html';
import type { TextSpan } from '../layout/text-layout';
import type { FullFormat } from './text-format';

/** What drawing needs to know of a span. `bold` and `italic` say what must be faked, for want of such a font. */
export interface SpanStyle {
  readonly color: RGBA;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
}

/** Fills in what each span leaves to the format, and chooses its font. Gives null for plain text that needs neither. */
export function styleSpans(
  text: string,
  spans: readonly HtmlSpan[] | null,
  format: FullFormat,
): (TextSpan<BitmapFont> & SpanStyle)[] | null {
  if (!spans && !format.bold && !format.italic) return null;
  const fonts = new Map(Object.entries(format.fonts).map(([name, font]) => [name.toLowerCase(), font]));
  return (spans ?? [{ text }]).map((span) => {
    const {
      color = format.color,
      bold = format.bold,
      italic = format.italic,
      underline = format.underline,
    } = span;
    const named = span.face?.toLowerCase() ?? '';
    const face = fonts.has(named) ? named : '';
    const variant = (words: string) => fonts.get(`${face} ${words}`.trim());
    const both = bold && italic && variant('bold italic');
    const heavy = both || (bold && variant('bold'));
    const slanted = both || (italic && !heavy && variant('italic'));
    const font = heavy || slanted || fonts.get(face) || format.font;
    return { ...span, font, color, bold: bold && !heavy, italic: italic && !slanted, underline };
  });
}
