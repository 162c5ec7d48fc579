import { Bitmap } from '@inlay2d/bitmap';

declare const DecompressionStream: (new (format: 'deflate') => object) | undefined;
declare const Blob: new (parts: Uint8Array[]) => {
  stream(): {
    pipeThrough(through: object): {
      getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
    };
  };
};

/** Samples a pixel by PNG colour type: grey, none, RGB, palette, grey and alpha, none, RGBA. */
const SAMPLES = [1, 0, 3, 1, 2, 0, 4];
const MAX_PIXELS = 16_384 * 8192;

/**
 * Decodes a PNG to exactly the values it stores. A browser's decoder applies colour profiles and multiplies by alpha,
 * which bends distance fields and erases packed channels. Gives null for other formats and for interlaced files.
 */
export async function decodePng(bytes: Uint8Array): Promise<Bitmap | null> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isPng = bytes.length > 33 && view.getUint32(0) === 0x89504e47;
  if (!isPng || bytes[28] || typeof DecompressionStream === 'undefined') return null;
  const [width, height, depth, type] = [view.getUint32(16), view.getUint32(20), bytes[24], bytes[25]];
  const samples = SAMPLES[type];
  if (!samples || ![1, 2, 4, 8, 16].includes(depth)) throw new Error('the PNG header is damaged');
  if (!(width * height > 0 && width * height <= MAX_PIXELS)) {
    throw new Error(`a page must have from 1 to ${MAX_PIXELS} pixels, got ${width}x${height}`);
  }

  const chunks: Record<string, Uint8Array[]> = { IDAT: [], PLTE: [], tRNS: [] };
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    chunks[name]?.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  const [palette = []] = chunks.PLTE;
  const [transparency = []] = chunks.tRNS;
  const stride = Math.ceil((width * samples * depth) / 8) + 1;
  const rows = await inflate(chunks.IDAT, stride * height);
  unfilter(rows, stride, Math.ceil((samples * depth) / 8));

  const pixels = new Uint8Array(width * height * 4);
  const max = (1 << Math.min(depth, 8)) - 1;
  const key = [0, 2, 4].map((i) => transparency[samples === 1 ? +(depth < 16) : i + +(depth < 16)]);
  for (let y = 0, at = 0; y < height; y++) {
    const start = y * stride + 1;
    if (type === 6 && depth === 8) {
      pixels.set(rows.subarray(start, start + width * 4), y * width * 4);
      continue;
    }
    const sample = (i: number) =>
      (rows[start + ((i * depth) >> 3)] >> Math.max(8 - depth - ((i * depth) & 7), 0)) & max;
    for (let i = 0; i < width * samples; i += samples, at += 4) {
      const r = sample(i);
      const g = samples > 2 ? sample(i + 1) : r;
      const b = samples > 2 ? sample(i + 2) : r;
      if (type === 3) {
        for (let c = 0; c < 3; c++) pixels[at + c] = palette[r * 3 + c];
        pixels[at + 3] = transparency[r] ?? 255;
      } else {
        pixels[at] = (r * 255) / max;
        pixels[at + 1] = (g * 255) / max;
        pixels[at + 2] = (b * 255) / max;
        pixels[at + 3] =
          type > 3 ? sample(i + samples - 1) : r === key[0] && g === key[1] && b === key[2] ? 0 : 255;
      }
    }
  }
  return Bitmap.fromPixels(width, height, pixels);
}

/** Reads exactly `length` bytes, however much more the stream would give. */
async function inflate(parts: Uint8Array[], length: number): Promise<Uint8Array> {
  const reader = new Blob(parts).stream().pipeThrough(new DecompressionStream!('deflate')).getReader();
  const result = new Uint8Array(length);
  for (let at = 0; at < length;) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) throw new Error('the PNG is cut short or damaged');
    result.set(value.subarray(0, length - at), at);
    at += value.length;
  }
  await reader.cancel().catch(() => {});
  return result;
}

/** Undoes the prediction of each row, whose first byte names it. `step` is the bytes from one pixel to the next. */
function unfilter(rows: Uint8Array, stride: number, step: number): void {
  for (let start = 0; start < rows.length; start += stride) {
    const filter = rows[start];
    if (filter > 4) throw new Error('the PNG is damaged');
    for (let i = start + 1; filter && i < start + stride; i++) {
      const hasLeft = i - step > start;
      const left = hasLeft ? rows[i - step] : 0;
      const up = start ? rows[i - stride] : 0;
      if (filter < 4) rows[i] += filter === 1 ? left : filter === 2 ? up : (left + up) >> 1;
      else {
        const corner = start && hasLeft ? rows[i - stride - step] : 0;
        const toLeft = Math.abs(up - corner);
        const toUp = Math.abs(left - corner);
        const toCorner = Math.abs(left + up - 2 * corner);
        rows[i] += toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
      }
    }
  }
}
