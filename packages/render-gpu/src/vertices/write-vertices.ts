import { multiplyPacked } from '@inlay2d/render-commands';
import type { CommandPage, PackedColor, PathCommand, QuadStyle } from '@inlay2d/render-commands';
import type { MatrixLike } from '@inlay2d/korma-geom';
import { encodeCorner, encodeDensity, FULL_SHARE, Role } from '../device/vertex-layout';
import type { Fringed } from '../tessellation/add-fringe';

// Each function writes one part of some vertices, from the one numbered `vertex`. `vertex-layout.ts` has the parts.

/** The indices of a quad: two triangles. */
export const QUAD_INDICES: readonly number[] = [0, 1, 2, 0, 2, 3];

const UNCROPPED = /* @__PURE__ */ encodeCorner(0, 0);

/** Writes a quad's frame, given in the pixels of its bitmap, as the whole pixels around it. */
export function writeFrame(out: Uint32Array, vertex: number, frames: Float32Array, slot: number): void {
  const start = pair(frames[slot * 4] | 0, frames[slot * 4 + 1] | 0);
  const end = pair(Math.ceil(frames[slot * 4 + 2]), Math.ceil(frames[slot * 4 + 3]));
  for (let at = vertex * 2; at < vertex * 2 + 8; at += 2) {
    out[at] = start;
    out[at + 1] = end;
  }
}

/** Whether a frame has an edge between pixels. Only then does a quad's detail depend on it, distance fields aside. */
export function hasFractions(frames: Float32Array, slot: number): boolean {
  const x0 = frames[slot * 4];
  const y0 = frames[slot * 4 + 1];
  const x1 = frames[slot * 4 + 2];
  const y1 = frames[slot * 4 + 3];
  return (x0 | 0) + (y0 | 0) + (x1 | 0) + (y1 | 0) !== x0 + y0 + x1 + y1;
}

/** Writes where a quad's corners lie within the whole pixels of its frame, and how it is coloured. */
export function writeDetail(
  out: Uint32Array,
  vertex: number,
  frames: Float32Array,
  slot: number,
  role: number,
  density: number,
): void {
  let u0 = 0;
  let v0 = 0;
  let u1 = FULL_SHARE;
  let v1 = FULL_SHARE;
  let firstCorner = UNCROPPED;
  if (hasFractions(frames, slot)) {
    const x0 = frames[slot * 4];
    const y0 = frames[slot * 4 + 1];
    const x1 = frames[slot * 4 + 2];
    const y1 = frames[slot * 4 + 3];
    u0 = share(x0, x0, x1);
    v0 = share(y0, y0, y1);
    u1 = share(x1, x0, x1);
    v1 = share(y1, y0, y1);
    firstCorner = encodeCorner(1 - (u1 - u0) / FULL_SHARE, 1 - (v1 - v0) / FULL_SHARE);
  }
  const at = vertex * 2;
  out[at] = pair(u0, v0);
  out[at + 2] = pair(u1, v0);
  out[at + 4] = pair(u1, v1);
  out[at + 6] = pair(u0, v1);
  for (let corner = 0; corner < 4; corner++)
    out[at + corner * 2 + 1] = pair(role, density || firstCorner + corner);
}

/** Not every device has derivatives in its shaders, so the quad of a distance field carries its own scale. Others get 0. */
export function densityOf({ frames, positions }: CommandPage, slot: number, { sampling }: QuadStyle): number {
  if (sampling !== 'sdf' && sampling !== 'msdf') return 0;
  const texels = (frames[slot * 4 + 2] - frames[slot * 4]) * (frames[slot * 4 + 3] - frames[slot * 4 + 1]);
  const at = slot * 8;
  const topX = positions[at + 2] - positions[at];
  const topY = positions[at + 3] - positions[at + 1];
  const sideX = positions[at + 6] - positions[at];
  const sideY = positions[at + 7] - positions[at + 1];
  return encodeDensity(texels / Math.abs(topX * sideY - topY * sideX));
}

/** Writes the first `count` of some points, given as x and y, through a transform. */
export function writePoints(
  out: Float32Array,
  vertex: number,
  points: Float64Array,
  count: number,
  { a, b, c, d, tx, ty }: MatrixLike,
): void {
  for (let i = 0, at = vertex * 2; i < count * 2; i += 2, at += 2) {
    const x = points[i];
    const y = points[i + 1];
    out[at] = a * x + c * y + tx;
    out[at + 1] = b * x + d * y + ty;
  }
}

/** Writes which side of its fringe each vertex of a path is on. The rest of the detail, like the frame, is not read. */
export function writeFringeSides(out: Uint32Array, vertex: number, { vertexCount }: Fringed): void {
  for (let i = 0; i < vertexCount; i++) out[(vertex + i) * 2 + 1] = i & 1 ? Role.CLEAR : Role.FLAT;
}

/** The colour of a path's vertices. `opacity` is from 0 to 1. */
export function pathColor({ color, shape: { paint } }: PathCommand, opacity = 1): PackedColor {
  const painted = paint.kind === 'color' ? multiplyPacked(color, paint.color.premultiplied) : color;
  return opacity < 1 ? multiplyPacked(painted, Math.round(opacity * 255) * 0x01010101) : painted;
}

/** Two 16-bit numbers in one word. */
function pair(first: number, second: number): number {
  return first | (second << 16);
}

/** Where `value` lies within the whole pixels around a range. */
function share(value: number, from: number, to: number): number {
  const start = from | 0;
  return (((value - start) / (Math.ceil(to) - start)) * FULL_SHARE + 0.5) | 0;
}
