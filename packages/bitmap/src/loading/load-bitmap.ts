import { checkPositive, refuseType } from '@inlay2d/internal';
import { Bitmap, type ImageSource } from '../bitmap/bitmap';
import { abortable } from './abort';
import { copyImageBitmap, decodeImage, type ImageElement } from './decode-image';
import { fetchBytes } from './fetch-bytes';
import { isHtmlPage } from './is-html-page';
import { LoadError } from './load-error';
import type { LoadBitmapOptions } from './load-options';

/** Where a bitmap can come from: a URL (string or `URL`), a `Blob` or `File`, the bytes of an image file, or an image. */
export type BitmapSource =
  | string
  | { readonly href: string }
  | { arrayBuffer(): Promise<ArrayBuffer> }
  | ArrayBuffer
  | ArrayBufferView
  | ImageSource;

interface SourceShape {
  [Symbol.toStringTag]?: string;
  href?: string;
  name?: string;
  src?: unknown;
  width?: number;
  displayWidth?: number;
  arrayBuffer?(): Promise<ArrayBuffer>;
}

/**
 * Loads an image in any format that the browser (or `options.decode`) reads. An `<img>` that is still loading is waited
 * for, an `ImageBitmap` is copied as a premultiplied one, and a bitmap is returned as it is. Nothing is cached.
 * An SVG file is drawn once: at the size in `options`, or else at its own, or else at that of its `viewBox`.
 *
 * Rejects with a {@link LoadError}, which gives the URL and the cause, if the image is missing or broken.
 */
export function loadBitmap(source: BitmapSource, options: LoadBitmapOptions = {}): Promise<Bitmap> {
  return abortable(options.signal, async () => {
    for (const key of ['width', 'height', 'scale'] as const) checkPositive(key, options[key] ?? 1);
    if (source instanceof Bitmap) return source;
    const shape: SourceShape = Object(source);
    const url = typeof source === 'string' ? source : shape.href;
    let bytes: Uint8Array | undefined;
    if (url !== undefined) bytes = await fetchBytes(url, options);
    else if (ArrayBuffer.isView(source))
      bytes = new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    else if (shape[Symbol.toStringTag] === 'ArrayBuffer') bytes = new Uint8Array(source as ArrayBuffer);
    else if (!shape.arrayBuffer && (shape.width ?? shape.displayWidth) === undefined) {
      refuseType('source', 'a URL, a Blob, bytes or an image', source);
    }
    try {
      if (shape.arrayBuffer) bytes = new Uint8Array(await shape.arrayBuffer());
      if (bytes?.length === 0) throw new Error('the file is empty');
      const image = await (bytes
        ? options.decode
          ? options.decode(bytes)
          : decodeImage(bytes, options)
        : whenReady(source as ImageElement));
      return image instanceof Bitmap ? image : Bitmap.fromImage(image);
    } catch (cause) {
      const isPage = bytes && isHtmlPage(bytes);
      throw new LoadError(
        nameOfSource(source),
        isPage ? new Error('it is an HTML page, not an image', { cause }) : cause,
      );
    }
  });
}

/** What an error calls a source: its URL or file name where it has one. */
export function nameOfSource(source: BitmapSource): string {
  const { href, src, name } = source as SourceShape;
  return [source, href, src, name, '(image)'].find((value) => value && typeof value === 'string') as string;
}

async function whenReady(image: ImageElement): Promise<ImageSource> {
  if ((image as SourceShape)[Symbol.toStringTag] === 'ImageBitmap') return copyImageBitmap(image);
  await image.decode?.();
  return image;
}
