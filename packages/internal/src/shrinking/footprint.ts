// A footprint is how many pixels of a bitmap one device pixel spans, along one of the bitmap's axes.

/** Up to this footprint, linear filtering is near enough to the mean, so a picture does not count as shrunk. */
export const UNSHRUNK = 1.03;

/**
 * How far a crisp picture is moved right and down, in device pixels. On a half pixel, every device pixel would otherwise
 * lie just between two of the bitmap's, and rounding errors would choose.
 */
export const TIE_BREAK = 1 / 64;

/** The part of a matrix that turns and scales. */
interface Axes {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** How one texture coordinate varies over a mesh. */
export interface Spread {
  readonly min: number;
  readonly max: number;
  /** The products of its typical slopes along x and y. */
  readonly xx: number;
  readonly xy: number;
  readonly yy: number;
}

interface Triangles {
  readonly positions: Float32Array;
  readonly uvs: Float32Array;
  readonly indices: Uint16Array | Uint32Array;
}

/** Measures u (`axis` 0) or v (1). A triangle counts by its area, so a crushed one does not blur the others. */
export function spreadOf({ positions, uvs, indices }: Triangles, axis: number): Spread {
  let min = Infinity;
  let max = -Infinity;
  let [xx, xy, yy, slopes, areas] = [0, 0, 0, 0, 0];
  for (let i = 0; i + 2 < indices.length; i += 3) {
    const p = indices[i] * 2;
    const q = indices[i + 1] * 2;
    const r = indices[i + 2] * 2;
    min = Math.min(min, uvs[p + axis], uvs[q + axis], uvs[r + axis]);
    max = Math.max(max, uvs[p + axis], uvs[q + axis], uvs[r + axis]);
    const qx = positions[q] - positions[p];
    const qy = positions[q + 1] - positions[p + 1];
    const rx = positions[r] - positions[p];
    const ry = positions[r + 1] - positions[p + 1];
    const towardsQ = uvs[q + axis] - uvs[p + axis];
    const towardsR = uvs[r + axis] - uvs[p + axis];
    // The slope, times the area.
    const x = towardsQ * ry - towardsR * qy;
    const y = towardsR * qx - towardsQ * rx;
    const slope = Math.sqrt(x * x + y * y);
    const area = Math.abs(qx * ry - qy * rx);
    if (!(slope > 0 && area > 0)) continue;
    xx += (x * x) / slope;
    xy += (x * y) / slope;
    yy += (y * y) / slope;
    slopes += slope;
    areas += area;
  }
  const scale = slopes / areas ** 2 || 0;
  return { min, max, xx: xx * scale, xy: xy * scale, yy: yy * scale };
}

/** How much of a texture coordinate one device pixel spans. The matrix leads from the mesh to device pixels. */
export function spanOfPixel({ xx, xy, yy }: Spread, { a, b, c, d }: Axes): number {
  const square = xx * (c * c + d * d) - 2 * xy * (a * c + b * d) + yy * (a * a + b * b);
  return Math.sqrt(Math.max(square, 0)) / Math.abs(a * d - b * c);
}

/** Single precision puts the edge of a frame a little to either side of its pixel's. */
const EDGE_ERROR = 0.01;

/** The first pixel that a texture coordinate reaches, of a bitmap with `size` of them. */
export function firstPixel({ min }: Spread, size: number): number {
  return Math.max(0, Math.min(Math.floor(min * size + EDGE_ERROR), size - 1)) || 0;
}

/** One past the last, and after the first. */
export function endPixel(spread: Spread, size: number): number {
  const end = Math.min(Math.ceil(spread.max * size - EDGE_ERROR), size);
  return Math.max(firstPixel(spread, size) + 1, end) || size;
}
