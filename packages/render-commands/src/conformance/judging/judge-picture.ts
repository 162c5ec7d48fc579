import { Bitmap } from '@inlay2d/bitmap';
import type { RectangleLike } from '@inlay2d/korma-geom';
import { ConformanceError } from './conformance-error';

/** Reads one premultiplied channel at a position within a region. */
export type Probe = (x: number, y: number, channel: number) => number;

/** How closely a region has to match. */
export interface Standard {
  /** Levels by which a channel may leave the reference's range. Default 24. */
  readonly levels?: number;
  /** The range is taken over this many pixels on each side. Default 1, which is 3×3. */
  readonly reach?: number;
  /** The share of pixels that may be astray. Default 0.0025. */
  readonly share?: number;
  /** Looks for what a neighbourhood hides, such as jagged edges, and describes the fault if there is one. */
  readonly inspect?: (actual: Probe) => string | undefined;
}

/** For flat colours on whole pixels. */
export const EXACT: Standard = { levels: 3, reach: 0, share: 0 };
/** Edges may fall either way, but no pixel may have a colour of its own. */
export const CLEAN: Standard = { levels: 8, share: 0 };

/** A part of a picture that is judged on its own. */
export interface Region extends RectangleLike {
  readonly name: string;
  readonly standard?: Standard;
}

/** Colour under little alpha is mostly rounding noise, so pictures are compared premultiplied. */
function premultiplied({ pixels }: Bitmap): Uint8ClampedArray {
  const bytes = new Uint8ClampedArray(pixels!);
  for (let at = 0; at < bytes.length; at += 4) {
    for (let i = 0; i < 3 && bytes[at + 3] < 255; i++) bytes[at + i] *= bytes[at + 3] / 255;
  }
  return bytes;
}

function drawDifference(expected: Bitmap, strays: readonly number[]): Bitmap {
  const source = expected.pixels!;
  const bytes = new Uint8Array(source.length).fill(255);
  for (let at = 0; at < bytes.length; at += 4) {
    const darkness = 1 - (source[at] + source[at + 1] + source[at + 2]) / 765;
    bytes.fill(255 - (darkness * source[at + 3]) / 4, at, at + 3);
  }
  for (const at of strays) bytes.set([255, 0, 0], at);
  return Bitmap.fromPixels(expected.width, expected.height, bytes);
}

/** Throws a {@link ConformanceError} that names every region below its standard. */
export function judgePicture(expected: Bitmap, actual: Bitmap, regions: readonly Region[]): void {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height || !actual.pixels) {
    throw new Error(
      `readPixels must give ${width}x${height} pixels as bytes, got ${actual.width}x${actual.height}`,
    );
  }
  const want = premultiplied(expected);
  const got = premultiplied(actual);
  const isAstray = (x: number, y: number, levels: number, reach: number): boolean => {
    for (let channel = 0; channel < 4; channel++) {
      const at = (y * width + x) * 4 + channel;
      if (Math.abs(got[at] - want[at]) <= levels) continue;
      let low = 255;
      let high = 0;
      for (let row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
        for (let column = Math.max(0, x - reach); column <= Math.min(width - 1, x + reach); column++) {
          const level = want[(row * width + column) * 4 + channel];
          low = Math.min(low, level);
          high = Math.max(high, level);
        }
      }
      if (got[at] < low - levels || got[at] > high + levels) return true;
    }
    return false;
  };

  const strays: number[] = [];
  const faults: string[] = [];
  for (const region of regions) {
    const { levels = 24, reach = 1, share = 0.0025, inspect } = region.standard ?? {};
    const first = strays.length;
    for (let y = region.y; y < region.y + region.height; y++) {
      for (let x = region.x; x < region.x + region.width; x++) {
        if (isAstray(x, y, levels, reach)) strays.push((y * width + x) * 4);
      }
    }
    const allowed = Math.floor(region.width * region.height * share);
    const at = strays[first];
    const fault =
      strays.length - first > allowed
        ? `${strays.length - first} pixels astray, ${allowed} allowed; at ${(at / 4) % width},${Math.floor(at / 4 / width)} ` +
          `expected ${expected.pixels!.subarray(at, at + 4)}, got ${actual.pixels.subarray(at, at + 4)}`
        : inspect?.((x, y, channel) => got[((region.y + y) * width + region.x + x) * 4 + channel]);
    if (fault) faults.push(`${region.name}: ${fault}`);
  }
  if (faults.length)
    throw new ConformanceError(faults.join('\n'), expected, actual, drawDifference(expected, strays));
}
