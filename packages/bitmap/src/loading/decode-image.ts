import { createPlatformCanvas } from '@inlay2d/internal';
import type { Bitmap, ImageSource } from '../bitmap/bitmap';
import { decodeWithoutBrowser } from './fallback-decoder';
import { isCutShort } from './is-cut-short';
import type { LoadBitmapOptions } from './load-options';
import { resizeSvg } from './resize-svg';

/** The part of an `HTMLImageElement` that the loaders use. */
export interface ImageElement {
  readonly width: number;
  readonly height: number;
  src: string;
  decode(): Promise<void>;
}

declare const createImageBitmap: ((source: unknown, options: object) => Promise<ImageSource>) | undefined;
declare const Blob: new (parts: (Uint8Array | string)[], options?: { type: string }) => object;
declare const Image: (new () => ImageElement) | undefined;
declare const URL: { createObjectURL(blob: object): string; revokeObjectURL(url: string): void };

/** Makes an `ImageBitmap` of a blob or a canvas, premultiplied as {@link Bitmap.image} promises. */
function toImageBitmap(source: object): Promise<ImageSource> {
  return createImageBitmap!(source, { premultiplyAlpha: 'premultiply' });
}

/** Copies an image as a premultiplied `ImageBitmap`. It goes through a canvas, or WebKit would multiply by alpha twice. */
export function copyImageBitmap(image: ImageElement): Promise<ImageSource> {
  const canvas = createPlatformCanvas(image.width, image.height);
  (canvas.getContext('2d') as { drawImage(image: object, x: number, y: number): void }).drawImage(
    image,
    0,
    0,
  );
  return toImageBitmap(canvas);
}

/** Decodes an image file with the browser's decoders, or a PNG with our own where there are none. */
export async function decodeImage(
  bytes: Uint8Array,
  options: LoadBitmapOptions,
): Promise<ImageSource | Bitmap> {
  if (typeof createImageBitmap === 'undefined') return decodeWithoutBrowser(bytes);
  if (isCutShort(bytes)) throw new Error('the file is cut short, and cannot be decoded');
  return toImageBitmap(new Blob([bytes])).catch(async (cause: unknown) => {
    const svg = resizeSvg(bytes, options);
    if (!svg) throw cause;
    // Browsers decode SVG only in an element.
    if (typeof Image === 'undefined') throw new Error('a worker cannot decode SVG');
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    await image.decode().finally(() => URL.revokeObjectURL(image.src));
    return copyImageBitmap(image);
  });
}
