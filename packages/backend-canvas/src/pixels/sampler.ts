/** Four bytes a pixel, in straight alpha. */
export type Bytes = Uint8Array | Uint8ClampedArray;

/** Writes the RGBA at a position in bitmap pixels into `out`, each channel from 0 to 255. */
export type Sampler = (x: number, y: number, out: number[]) => void;

/** Left, top, right and bottom, in whole pixels. */
export type Bounds = readonly [number, number, number, number];

/** Reads straight RGBA bytes as a GPU would, clamped to `bounds`. */
export function createSampler(
  pixels: Bytes,
  width: number,
  [left, top, right, bottom]: Bounds,
  smoothing: boolean,
  premultiply?: boolean,
): Sampler {
  const { floor, min, max } = Math;
  const add = (x: number, y: number, weight: number, out: number[]): void => {
    if (!weight) return;
    const at = (max(top, min(bottom - 1, y)) * width + max(left, min(right - 1, x))) * 4;
    out[3] += pixels[at + 3] * weight;
    if (premultiply) weight *= pixels[at + 3] / 255;
    for (let i = 0; i < 3; i++) out[i] += pixels[at + i] * weight;
  };
  return (x, y, out) => {
    for (let i = 0; i < 4; i++) out[i] = 0;
    if (!smoothing) return add(floor(x), floor(y), 1, out);
    const column = floor(x - 0.5);
    const row = floor(y - 0.5);
    const across = x - 0.5 - column;
    const down = y - 0.5 - row;
    add(column, row, (1 - across) * (1 - down), out);
    add(column + 1, row, across * (1 - down), out);
    add(column, row + 1, (1 - across) * down, out);
    add(column + 1, row + 1, across * down, out);
  };
}
