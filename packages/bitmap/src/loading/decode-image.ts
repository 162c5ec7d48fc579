import { refuseType } from '@inlay2d/internal';
import type { ImageSource } from '../bitmap/bitmap';

/** The part of an `HTMLImageElement` that the loaders use. */
export interface ImageElement {
  readonly width: number;
  readonly height: number;
  src: string;
  decode(): Promise<void>;
}

declare const createImageBitmap: ((source: unknown, options: object) => Promise<ImageSource>) | undefined;
declare const Blob: new (parts: Uint8Array[], options?: { type: string }) => object;
declare const Image: new () => ImageElement;
declare const URL: { createObjectURL(blob: object): string; revokeObjectURL(url: string): void };

/** Makes an `ImageBitmap` of a blob or an image, premultiplied as {@link Bitmap.image} promises. */
export function toImageBitmap(source: object): Promise<ImageSource> {
  return typeof createImageBitmap === 'undefined'
    ? refuseType('decode', 'given where there is no createImageBitmap', undefined)
    : createImageBitmap(source, { premultiplyAlpha: 'premultiply' });
}

/** Decodes an image file with the browser's decoders. */
export function decodeImage(bytes: Uint8Array): Promise<ImageSource> {
  return toImageBitmap(new Blob([bytes])).catch(async (cause: unknown) => {
    // Browsers decode SVG only in an element.
    if (!String.fromCharCode(...bytes.subarray(0, 4096)).includes('<svg')) throw cause;
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([bytes], { type: 'image/svg+xml' }));
    await image.decode().finally(() => URL.revokeObjectURL(image.src));
    return image;
  });
}
