declare const DecompressionStream: new (format: 'deflate') => object;
declare const Blob: new (parts: Uint8Array[]) => {
  stream(): {
    pipeThrough(through: object): {
      getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
    };
  };
};

/** Deflate makes nothing smaller by more than this factor. */
const BEST_COMPRESSION = 1032;

/** Gives exactly `length` bytes, however much more the stream holds. */
export async function inflate(parts: Uint8Array[], length: number): Promise<Uint8Array> {
  const cutShort = new Error('the PNG is cut short or damaged');
  if (parts.reduce((sum, part) => sum + part.length, 0) * BEST_COMPRESSION < length) throw cutShort;
  const reader = new Blob(parts).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const result = new Uint8Array(length);
  for (let at = 0; at < length;) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) throw cutShort;
    result.set(value.subarray(0, length - at), at);
    at += value.length;
  }
  await reader.cancel().catch(() => {});
  return result;
}

const NONE = 0;
const SUB = 1;
const UP = 2;
const AVERAGE = 3;
const PAETH = 4;

/** Undoes the prediction of each row, whose first byte names it. `step` is the bytes from one pixel to the next. */
export function unfilter(rows: Uint8Array, stride: number, step: number): void {
  for (let start = 0; start < rows.length; start += stride) {
    const filter = rows[start];
    if (filter > PAETH) throw new Error('the PNG is damaged');
    if (filter === NONE) continue;
    for (let i = start + 1; i < start + stride; i++) {
      const hasLeft = i - step > start;
      const left = hasLeft ? rows[i - step] : 0;
      const up = start ? rows[i - stride] : 0;
      if (filter === SUB) rows[i] += left;
      else if (filter === UP) rows[i] += up;
      else if (filter === AVERAGE) rows[i] += (left + up) >> 1;
      else rows[i] += paeth(left, up, start && hasLeft ? rows[i - stride - step] : 0);
    }
  }
}

/** Predicts each byte from its neighbours, so that it compresses well. Each row gains a first byte that says how. */
export function filter(pixels: Uint8Array, rowLength: number, step: number): Uint8Array {
  const rows = new Uint8Array(pixels.length + pixels.length / rowLength);
  let to = 0;
  for (let start = 0; start < pixels.length; start += rowLength) {
    rows[to++] = PAETH;
    for (let i = start; i < start + rowLength; i++) {
      const hasLeft = i - step >= start;
      const left = hasLeft ? pixels[i - step] : 0;
      const up = start ? pixels[i - rowLength] : 0;
      rows[to++] = pixels[i] - paeth(left, up, start && hasLeft ? pixels[i - rowLength - step] : 0);
    }
  }
  return rows;
}

/** The neighbour that is nearest to `left + up - corner`. */
function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}
