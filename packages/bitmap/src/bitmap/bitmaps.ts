import { Bitmap, toSlice } from './bitmap';
import type { BitmapSlice } from './bitmap-slice';

/** Shared one-pixel pictures. Do not edit their pixels. */
export const Bitmaps: {
  /** One opaque white pixel: tinted and stretched, it draws a rectangle of any colour. */
  readonly white: BitmapSlice;
  /** One transparent pixel, to stand in until a picture is known. */
  readonly transparent: BitmapSlice;
} = /* @__PURE__ */ Object.freeze({
  white: /* @__PURE__ */ createPixel(255),
  transparent: /* @__PURE__ */ createPixel(0),
});

function createPixel(level: number): BitmapSlice {
  return toSlice(Bitmap.fromPixels(1, 1, [level, level, level, level]));
}
