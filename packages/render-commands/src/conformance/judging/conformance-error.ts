import type { Bitmap } from '@inlay2d/bitmap';

/** A backend drew the wrong picture. The three bitmaps hold bytes, ready to be saved as PNG files. */
export class ConformanceError extends Error {
  /** Always `'ConformanceError'`. */
  override readonly name = 'ConformanceError';
  /** The reference picture. */
  readonly expected: Bitmap;
  /** What the backend's `readPixels` gave. */
  readonly actual: Bitmap;
  /** The reference in pale grey, with every stray pixel in red. */
  readonly difference: Bitmap;

  /** Cases make these; the message names each part of the picture that failed. */
  constructor(message: string, expected: Bitmap, actual: Bitmap, difference: Bitmap) {
    super(message);
    this.expected = expected;
    this.actual = actual;
    this.difference = difference;
  }
}
