/**
 * Bitmap fonts: BMFont parsing and text layout that need no engine, and the `Text` view.
 *
 * @packageDocumentation
 */
export { getDefaultFont } from './built-in/default-font';
export { drawText, type DrawTextOptions } from './draw/draw-text';
export type { TextFormat, TextOutline, TextShadow } from './draw/text-format';
export type { BitmapFontData, DistanceField, FontMetrics, Glyph } from './font-data';
export { BitmapFont, type BitmapFontOptions } from './font/bitmap-font';
export { createCssFont, type CssFontOptions } from './css/css-font';
export { loadBitmapFont, type LoadBitmapFontOptions } from './font/load-bitmap-font';
export { escapeHtml } from './html/entities';
export { parseHtml, type HtmlSpan } from './html/parse-html';
export { layoutText, measureText } from './layout/layout-text';
export { caretAt, caretIndexAt, characterAt } from './layout/positions';
export type {
  Caret,
  LayoutOptions,
  PlacedGlyph,
  TextLayout,
  TextLine,
  TextSpan,
  WordPicture,
} from './layout/text-layout';
export { BitmapFontError } from './parse/bitmap-font-error';
export { parseBitmapFont, type ParseBitmapFontOptions } from './parse/parse-bitmap-font';
export { setHtml, setText } from './view/set-text';
export { Text, text, type TextOptions } from './view/text';
