import { Bitmap, readPixels, type ReadPixelsOptions } from '@inlay2d/bitmap';
import type { DistanceField } from '../font-data';

/**
 * Brings a page to the one form that is drawn: coverage or distance in alpha, or for MSDF opaque colour. The pixels
 * decide, since exporters' channel attributes are often absent or wrong.
 */
export function preparePage(
  page: Bitmap,
  fieldType: DistanceField['fieldType'] | undefined,
  options: ReadPixelsOptions,
): Bitmap {
  const pixels = readPixels(page, options);
  if (fieldType === 'msdf') {
    // A fourth distance in alpha would be multiplied into the other three.
    const opaque = pixels.slice();
    for (let i = 3; i < opaque.length; i += 4) opaque[i] = 255;
    return Bitmap.fromPixels(page.width, page.height, opaque);
  }
  for (let i = 0; i < pixels.length; i += 4) {
    const alpha = pixels[i + 3];
    // A distance field may have opaque cells on a transparent sheet. JPEG leaves grey slightly tinted.
    const inColor = fieldType
      ? alpha === 0 || alpha === 255
      : alpha === 255 && Math.abs(pixels[i] - pixels[i + 1]) + Math.abs(pixels[i] - pixels[i + 2]) < 12;
    if (!inColor) return page;
  }
  return whiteWithAlpha(page, pixels, 0);
}

/** The glyphs in one channel of a packed page, given as BMFont's mask: 1 blue, 2 green, 4 red, 8 alpha. */
export function extractChannel(page: Bitmap, mask: number, options: ReadPixelsOptions): Bitmap {
  return whiteWithAlpha(page, readPixels(page, options), [4, 2, 1, 8].indexOf(mask));
}

function whiteWithAlpha({ width, height }: Bitmap, pixels: Uint8Array, channel: number): Bitmap {
  const result = new Uint8Array(pixels.length).fill(255);
  for (let i = 0; i < pixels.length; i += 4) result[i + 3] = pixels[i + channel];
  return Bitmap.fromPixels(width, height, result);
}
