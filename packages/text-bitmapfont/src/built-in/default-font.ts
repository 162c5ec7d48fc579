import type { BitmapFont } from '../font/bitmap-font';
import { CLEAR_SANS } from './clear-sans';
import { createOutlineFont } from './outline-font';
import { platformFallback } from './platform-fallback';

let font: BitmapFont | undefined;

/**
 * The built-in font, which {@link Text} uses unless given another: Clear Sans (© 2012 Intel Corporation, Apache-2.0) as
 * a distance field. It covers Latin-1, Œ, œ, Ÿ, dashes, curly quotes, the bullet, the ellipsis, € and ™. In a browser,
 * any other character is drawn from the system's fonts, with no shaping.
 *
 * It needs no file and no DOM. Each glyph is drawn when it is first met. Every call returns the same font.
 */
export function getDefaultFont(): BitmapFont {
  font ??= createOutlineFont('Clear Sans', CLEAR_SANS);
  font._lastResort = platformFallback;
  return font;
}
