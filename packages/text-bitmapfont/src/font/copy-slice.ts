import { Bitmap, type BitmapSlice, readPixels, type ReadPixelsOptions } from '@inlay2d/bitmap';

/** A frame of an atlas as the upright, untrimmed picture that was packed, with one pixel for each view unit. */
export function copySlice(slice: BitmapSlice, options: ReadPixelsOptions): Bitmap {
  const { bitmap, left, top, right, bottom, rotated, upsideDown, trimX, trimY, trimWidth, trimHeight } =
    slice;
  const stored = readPixels(bitmap, options);
  const copy = Bitmap.fromPixels(Math.round(slice.width) || 1, Math.round(slice.height) || 1);
  const pixels = copy.pixels!;
  for (let y = 0; y < copy.height; y++) {
    for (let x = 0; x < copy.width; x++) {
      const across = (x + 0.5 - trimX) / trimWidth;
      const down = (y + 0.5 - trimY) / trimHeight;
      if (!(across > 0 && across < 1 && down > 0 && down < 1)) continue;
      const u = upsideDown ? 1 - across : across;
      const v = upsideDown ? 1 - down : down;
      const column = Math.floor(left + (right - left) * (rotated ? 1 - v : u));
      const row = Math.floor(top + (bottom - top) * (rotated ? u : v));
      const from = (row * bitmap.width + column) * 4;
      const to = (y * copy.width + x) * 4;
      for (let channel = 0; channel < 4; channel++) pixels[to + channel] = stored[from + channel];
    }
  }
  return copy;
}
