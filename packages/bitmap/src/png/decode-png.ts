import { refuseType } from '@inlay2d/internal';
import { Bitmap } from '../bitmap/bitmap';
import { inflate, unfilter } from './scanlines';

const MAX_PIXELS = 16_384 * 8192;
const HEADER_END = 33;

// Colour types.
const GREY = 0;
const RGB = 2;
const PALETTE = 3;
const GREY_ALPHA = 4;
const RGB_ALPHA = 6;

/** The first column, first row, column step and row step of each pass over the picture. */
const ONE_PASS = [[0, 0, 1, 1]];
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** How a file stores a pixel. */
interface PixelFormat {
  readonly type: number;
  readonly samples: number;
  /** Bits in each sample. */
  readonly depth: number;
  readonly palette: Uint8Array;
  /** An alpha for each entry of the palette, or else the 16-bit samples of the one transparent colour. */
  readonly transparency: Uint8Array;
}

/** Whether a file starts as a PNG does. It may still be broken. */
export function isPng(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === '\x89PNG';
}

/**
 * Decodes a PNG file of any kind to the values that it stores, with no DOM. A browser's decoder applies colour profiles
 * and multiplies by alpha, which spoils data such as distance fields; this does neither. Of 16-bit samples it keeps the
 * high byte. It needs `DecompressionStream`, which Safari has from 16.4.
 *
 * Rejects with an Error if the file is no PNG, is damaged or cut short, or has more pixels than 16,384 by 8,192.
 */
export async function decodePng(bytes: Uint8Array): Promise<Bitmap> {
  if (bytes?.BYTES_PER_ELEMENT !== 1) refuseType('bytes', 'a Uint8Array', bytes);
  if (!isPng(bytes)) throw new Error('the file is not a PNG');
  if (bytes.length < HEADER_END) throw new Error('the PNG is cut short');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const width = view.getUint32(16);
  const height = view.getUint32(20);
  const [depth, type, , , interlaced] = bytes.subarray(24);
  const samples = { [GREY]: 1, [RGB]: 3, [PALETTE]: 1, [GREY_ALPHA]: 2, [RGB_ALPHA]: 4 }[type];
  if (!samples || ![1, 2, 4, 8, 16].includes(depth)) throw new Error('the PNG header is damaged');
  if (!(width * height > 0 && width * height <= MAX_PIXELS)) {
    throw new Error(`a PNG must have from 1 to ${MAX_PIXELS} pixels, got ${width}x${height}`);
  }

  const chunks: Record<string, Uint8Array[]> = { IDAT: [], PLTE: [], tRNS: [] };
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    chunks[name]?.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  const [palette = new Uint8Array()] = chunks.PLTE;
  const [transparency = new Uint8Array()] = chunks.tRNS;
  const format = { type, samples, depth, palette, transparency };

  const passes = (interlaced ? INTERLACED_PASSES : ONE_PASS).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across);
    const rows = columns > 0 ? Math.ceil((height - top) / down) : 0;
    return { left, top, across, down, columns, rows, stride: 1 + Math.ceil((columns * samples * depth) / 8) };
  });
  let data = await inflate(
    chunks.IDAT,
    passes.reduce((sum, { rows, stride }) => sum + rows * stride, 0),
  );
  const pixels = new Uint8Array(width * height * 4);
  for (const { left, top, across, down, columns, rows, stride } of passes) {
    unfilter(data.subarray(0, rows * stride), stride, Math.ceil((samples * depth) / 8));
    for (let y = 0; y < rows; y++) {
      const row = data.subarray(y * stride + 1, (y + 1) * stride);
      const first = ((top + y * down) * width + left) * 4;
      if (type === RGB_ALPHA && depth === 8 && across === 1) pixels.set(row, first);
      else for (let x = 0; x < columns; x++) readPixel(format, row, x, pixels, first + x * across * 4);
    }
    data = data.subarray(rows * stride);
  }
  return Bitmap.fromPixels(width, height, pixels);
}

function readPixel(format: PixelFormat, row: Uint8Array, x: number, out: Uint8Array, at: number): void {
  const { type, samples, depth, palette, transparency } = format;
  const first = x * samples;
  if (type === PALETTE) {
    const entry = sampleAt(row, first, depth);
    for (let channel = 0; channel < 3; channel++) out[at + channel] = palette[entry * 3 + channel];
    out[at + 3] = transparency[entry] ?? 255;
    return;
  }
  let isTransparent = transparency.length > 0;
  for (let channel = 0; channel < 3; channel++) {
    const index = samples > 2 ? channel : 0;
    const sample = sampleAt(row, first + index, depth);
    out[at + channel] = toByte(sample, depth);
    isTransparent &&= sample === sampleAt(transparency, index, 16);
  }
  if (type === GREY_ALPHA || type === RGB_ALPHA)
    out[at + 3] = toByte(sampleAt(row, first + samples - 1, depth), depth);
  else out[at + 3] = isTransparent ? 0 : 255;
}

/** Samples are packed from the highest bit down. */
function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return (row[index * 2] << 8) | row[index * 2 + 1];
  const bit = index * depth;
  return (row[bit >>> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function toByte(sample: number, depth: number): number {
  return depth === 16 ? sample >> 8 : (sample * 255) / ((1 << depth) - 1);
}
