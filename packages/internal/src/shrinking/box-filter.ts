/** Where the boxes lie along one axis, in pixels from the frame's edge. */
export interface Boxes {
  readonly count: number;
  /** Where the first begins. */
  readonly start: number;
  /** From the beginning of one to that of the next. */
  readonly step: number;
  readonly width: number;
}

/** A rectangle within RGBA bytes of straight alpha. */
export interface PixelFrame {
  readonly pixels: Uint8Array | Uint8ClampedArray;
  /** Pixels from one row of the bytes to the next. */
  readonly stride: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** What a box finds beyond the frame: nothing that counts, transparent pixels, or the frame again. */
export type Edges = 'end' | 'clear' | 'repeat';

/** What is left of a box that lies outside the frame, so that it has the colour of the edge. */
const SLIVER = 1 / 1024;

/**
 * The exact mean of the frame's pixels in each box of a grid, as RGBA bytes. Nothing outside the frame is read. The time
 * does not depend on the width of the boxes: a band of rows slides down the frame, and is summed from left to right.
 * A colour counts by its alpha, unless `raw` says that the channels are unrelated.
 */
export function boxFilter(
  frame: PixelFrame,
  across: Boxes,
  down: Boxes,
  edges: Edges,
  raw: boolean,
): Uint8ClampedArray {
  const { width } = frame;
  const repeat = edges === 'repeat';
  const columns = endsOf(across, width, repeat);
  const rows = endsOf(down, frame.height, repeat);
  const means = new Uint8ClampedArray(across.count * down.count * 4);
  const band = new Float64Array(width * 4);
  // Each entry is the sum of the band's columns before its own.
  const sums = new Float64Array(width * 4 + 4);
  const sumUpTo = (x: number, channel: number): number => {
    const laps = Math.floor(x / width);
    const column = Math.floor(x);
    const at = (column - laps * width) * 4 + channel;
    return laps * sums[width * 4 + channel] + sums[at] + (x - column) * band[at];
  };

  let top = rows[0];
  let bottom = top;
  for (let row = 0, at = 0; row < rows.length; row += 2) {
    addRows(band, frame, bottom, rows[row + 1], 1, raw);
    addRows(band, frame, top, rows[row], -1, raw);
    top = rows[row];
    bottom = rows[row + 1];
    for (let i = 0; i < band.length; i++) sums[i + 4] = sums[i] + band[i];
    for (let column = 0; column < columns.length; column += 2, at += 4) {
      const left = columns[column];
      const right = columns[column + 1];
      const area = edges === 'clear' ? across.width * down.width : (right - left) * (bottom - top);
      const alpha = sumUpTo(right, 3) - sumUpTo(left, 3);
      means[at + 3] = alpha / area;
      for (let channel = 0; channel < 3; channel++) {
        means[at + channel] = (sumUpTo(right, channel) - sumUpTo(left, channel)) / (raw ? area : alpha);
      }
    }
  }
  return means;
}

/** Where each box begins and ends. */
function endsOf({ count, start, step, width }: Boxes, length: number, repeat: boolean): Float64Array {
  const ends = new Float64Array(count * 2);
  for (let i = 0; i < count; i++) {
    const from = start + i * step;
    ends[i * 2] = repeat ? from : Math.min(Math.max(from, 0), length - SLIVER);
    ends[i * 2 + 1] = repeat ? from + width : Math.min(Math.max(from + width, SLIVER), length);
  }
  return ends;
}

/** Adds the rows between two heights to `band`, or with a `sign` of -1 takes them out. A row may count in part. */
function addRows(
  band: Float64Array,
  { pixels, stride, left, top, height }: PixelFrame,
  from: number,
  to: number,
  sign: number,
  raw: boolean,
): void {
  for (let row = Math.floor(from); row < to; row++) {
    const share = (Math.min(row + 1, to) - Math.max(row, from)) * sign;
    let at = ((top + row - Math.floor(row / height) * height) * stride + left) * 4;
    for (let i = 0; i < band.length; i += 4, at += 4) {
      const alpha = pixels[at + 3] * share;
      const weight = raw ? share : alpha;
      band[i] += pixels[at] * weight;
      band[i + 1] += pixels[at + 1] * weight;
      band[i + 2] += pixels[at + 2] * weight;
      band[i + 3] += alpha;
    }
  }
}
