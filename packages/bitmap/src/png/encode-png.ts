import type { Bitmap } from '../bitmap/bitmap';
import { readPixels, type ReadPixelsOptions } from '../bitmap/read-pixels';
import { filter } from './scanlines';

declare const CompressionStream: new (format: 'deflate') => object;
declare const Blob: new (parts: Uint8Array[]) => { stream(): { pipeThrough(through: object): object } };
declare const Response: new (body: object) => { arrayBuffer(): Promise<ArrayBuffer> };

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Eight bits a sample, RGB with alpha, the one compression, the one set of filters, and no interlacing. */
const PIXEL_FORMAT = [8, 6, 0, 0, 0];
/** A chunk's length, name and checksum. */
const CHUNK_OVERHEAD = 12;
const CRC_POLYNOMIAL = 0xedb88320;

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
  const chunks = Object.entries({
    IHDR: [...bigEndian(bitmap.width), ...bigEndian(bitmap.height), ...PIXEL_FORMAT],
    IDAT: new Uint8Array(await new Response(stream).arrayBuffer()),
    IEND: [],
  });

  const file = new Uint8Array(
    chunks.reduce((sum, [, content]) => sum + content.length + CHUNK_OVERHEAD, SIGNATURE.length),
  );
  let at = 0;
  const append = (bytes: ArrayLike<number>): void => {
    file.set(bytes, at);
    at += bytes.length;
  };
  append(SIGNATURE);
  for (const [name, content] of chunks) {
    append(bigEndian(content.length));
    const start = at;
    append([...name].map((letter) => letter.charCodeAt(0)));
    append(content);
    append(bigEndian(crc32(file.subarray(start, at))));
  }
  return file;
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function crc32(bytes: Uint8Array): number {
  const table = new Uint32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? CRC_POLYNOMIAL : 0);
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}
