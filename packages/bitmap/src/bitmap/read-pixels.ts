import { createPlatformCanvas, refuseType } from '@inlay2d/internal';
import { Bitmap } from './bitmap';

/** Makes a blank canvas with a 2D context. `createCanvas` of `@napi-rs/canvas` is one. */
export type CanvasFactory = (width: number, height: number) => { getContext(type: '2d'): unknown };

/** Options of {@link readPixels} and of everything else that must look at an image's pixels. */
export interface ReadPixelsOptions {
  /** Makes the canvas through which a decoded image is read. Default: the browser's, so Node needs one. */
  readonly createCanvas?: CanvasFactory;
}

interface ReadingContext {
  drawImage(image: unknown, x: number, y: number, width: number, height: number): void;
  getImageData(x: number, y: number, width: number, height: number): { data: Uint8ClampedArray };
}

/**
 * The bitmap's pixels as red, green, blue and straight alpha, top row first.
 *
 * A bitmap of bytes returns those bytes, not a copy. A decoded image is read through a canvas on every call. A canvas
 * stores premultiplied colour, so translucent pixels lose precision and fully transparent ones come back black.
 */
export function readPixels(bitmap: Bitmap, options: ReadPixelsOptions = {}): Uint8Array {
  if (!(bitmap instanceof Bitmap)) refuseType('bitmap', 'a Bitmap', bitmap);
  if (bitmap.pixels) return bitmap.pixels;
  const { width, height } = bitmap;
  const context = (options.createCanvas ?? createPlatformCanvas)(width, height).getContext(
    '2d',
  ) as ReadingContext;
  context.drawImage(bitmap.image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  return new Uint8Array(data.buffer, data.byteOffset, data.length);
}
