import type { BitmapFont } from '../font/bitmap-font';
import type { LastResort } from '../layout/shaped-text';
import { CLEAR_SANS } from './clear-sans';
import { createOutlineFont } from './outline-font';
import { platformFontFor } from './platform-fonts';
import { drawPlatformPieces } from './platform-pieces';

const PLATFORM: LastResort = { fontFor: platformFontFor, shape: drawPlatformPieces };

let font: BitmapFont | undefined;

/**
 * The built-in font, which {@link Text} uses unless given another: Clear Sans (© 2012 Intel Corporation, Apache-2.0) as
 * a distance field. It covers Latin-1, Œ, œ, Ÿ, dashes, curly quotes, the bullet, the ellipsis, € and ™. In a browser,
 * anything else is drawn from the system's fonts. A name in a script such as Arabic or Hindi is drawn whole, as one
 * glyph. To wrap, cut or edit such text, or to mix directions, use {@link createCssFont}.
 *
 * It needs no file and no DOM. Each glyph is drawn when it is first met. Every call returns the same font.
 */
export function getDefaultFont(): BitmapFont {
  font ??= createOutlineFont('Clear Sans', CLEAR_SANS);
  font._lastResort = PLATFORM;
  return font;
}
