import { Bitmap, readPixels, type ReadPixelsOptions } from '@inlay2d/bitmap';
import type { DistanceField, Glyph } from '../font-data';

/**
 * Brings a page to the one form that is drawn: coverage or distance in alpha, or for MSDF opaque colour. The pixels
 * decide, since exporters' channel attributes are often absent or wrong. `glyphs` are those that lie on the page.
 */
export function preparePage(
  page: Bitmap,
  glyphs: readonly Glyph[],
  fieldType: DistanceField['fieldType'] | undefined,
  options: ReadPixelsOptions,
): Bitmap {
  const pixels = readPixels(page, options);
  if (fieldType === 'msdf') {
    const flip = isInsideOut(pixels, page.width, glyphs) ? 255 : 0;
    // A fourth distance in alpha would be multiplied into the other three.
    return Bitmap.fromPixels(
      page.width,
      page.height,
      pixels.map((byte, i) => ((i & 3) === 3 ? 255 : byte ^ flip)),
    );
  }
  for (let i = 0; i < pixels.length; i += 4) {
    const alpha = pixels[i + 3];
    // A distance field may have opaque cells on a transparent sheet. JPEG leaves grey slightly tinted.
    const isMask = fieldType
      ? alpha === 0 || alpha === 255
      : alpha === 255 && Math.abs(pixels[i] - pixels[i + 1]) + Math.abs(pixels[i] - pixels[i + 2]) < 12;
    if (!isMask) return page;
  }
  return whiteWithAlpha(page, pixels, 0, fieldType && isInsideOut(pixels, page.width, glyphs) ? 255 : 0);
}

/** Older generators wrote fields that are bright outside the glyph, where the corner of a padded cell always lies. */
function isInsideOut(pixels: Uint8Array, width: number, glyphs: readonly Glyph[]): boolean {
  const bright = glyphs.filter(({ x, y }) => {
    const at = (Math.ceil(y) * width + Math.ceil(x)) * 4;
    return pixels.subarray(at, at + 3).filter((level) => level > 127).length > 1;
  });
  return bright.length > glyphs.length * 0.75;
}

/** The glyphs in one channel of a packed page, given as BMFont's mask: 1 blue, 2 green, 4 red, 8 alpha. */
export function extractChannel(page: Bitmap, mask: number, options: ReadPixelsOptions): Bitmap {
  return whiteWithAlpha(page, readPixels(page, options), [4, 2, 1, 8].indexOf(mask));
}

function whiteWithAlpha({ width, height }: Bitmap, pixels: Uint8Array, channel: number, flip = 0): Bitmap {
  const result = new Uint8Array(pixels.length).fill(255);
  for (let i = 0; i < pixels.length; i += 4) result[i + 3] = pixels[i + channel] ^ flip;
  return Bitmap.fromPixels(width, height, result);
}
