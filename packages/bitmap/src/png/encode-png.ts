import { pngFile } from '@inlay2d/internal';
import type { Bitmap } from '../bitmap/bitmap';
import { readPixels, type ReadPixelsOptions } from '../bitmap/read-pixels';
import { filter } from './scanlines';

declare const CompressionStream: new (format: 'deflate') => object;
declare const Blob: new (parts: Uint8Array[]) => { stream(): { pipeThrough(through: object): object } };
declare const Response: new (body: object) => { arrayBuffer(): Promise<ArrayBuffer> };

/**
 * The bytes of a PNG file that holds the bitmap as it is at the call, in a browser or in Node. A bitmap of bytes is
 * saved exactly, and a decoded image as {@link readPixels} gives it. It needs `CompressionStream`, which Safari has
 * from 16.4.
 */
export async function encodePng(
  bitmap: Bitmap,
  options: ReadPixelsOptions = {},
): Promise<ReturnType<Uint8Array['slice']>> {
  const rows = filter(readPixels(bitmap, options), bitmap.width * 4, 4);
  const stream = new Blob([rows]).stream().pipeThrough(new CompressionStream('deflate'));
  return pngFile(bitmap.width, bitmap.height, new Uint8Array(await new Response(stream).arrayBuffer()));
}
