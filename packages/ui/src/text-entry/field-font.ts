import { createCssFont, getDefaultFont, type BitmapFont } from '@inlay2d/text-bitmapfont';
import type { Theme } from '../theme/theme';

const fonts = /* @__PURE__ */ new Map<string, BitmapFont>();
const MAX_GLYPH_SIZE = 128;

/**
 * The font of a field that is not being edited. It is the browser's, so that the text looks the same when the real input
 * takes over, in every script. `pixelsPerUnit` says how large it will be on the screen.
 */
export function fieldFontOf(theme: Theme, pixelsPerUnit: number): BitmapFont {
  const isBrowser = 'OffscreenCanvas' in globalThis || 'CanvasRenderingContext2D' in globalThis;
  if (!isBrowser) return theme.font ?? getDefaultFont();
  // Doubling keeps the fonts few, and a bitmap that is shrunk by no more than half stays smooth.
  const oversampling = 2 ** Math.max(Math.ceil(Math.log2(pixelsPerUnit || 1)), 1);
  const size = Math.min(Math.ceil(theme.textSize * oversampling), MAX_GLYPH_SIZE);
  const css = `${size}px ${theme.fieldFont}`;
  if (!fonts.has(css)) fonts.set(css, createCssFont(css));
  return fonts.get(css)!;
}
