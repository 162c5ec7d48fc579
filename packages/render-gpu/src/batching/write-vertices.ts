import { multiplyPacked } from '@inlay2d/render-commands';
import type { CommandPage, PathCommand, QuadCommand } from '@inlay2d/render-commands';
import { Feature, type Variant } from '../device/variant';
import { encodeDensity, FULL_SHARE, VERTEX_WORDS, Word } from '../device/vertex-layout';
import type { Fringed } from '../tessellation/add-fringe';
import type { Staging } from './staging';

/** Writes the two triangles of the quad whose first corner is `vertex`. */
export function writeQuadIndices(indices: Uint16Array, at: number, vertex: number): void {
  indices[at] = vertex;
  indices[at + 1] = vertex + 1;
  indices[at + 2] = vertex + 2;
  indices[at + 3] = vertex;
  indices[at + 4] = vertex + 2;
  indices[at + 5] = vertex + 3;
}

/** Writes the attributes of a slot's four vertices from word `at`. Returns the variant bits that they need. */
export function writeQuad(
  out: Uint32Array,
  at: number,
  page: CommandPage,
  slot: number,
  { bitmap, style }: QuadCommand,
  unit: number,
): Variant {
  const { frames } = page;
  const x0 = frames[slot * 4];
  const y0 = frames[slot * 4 + 1];
  const x1 = frames[slot * 4 + 2];
  const y1 = frames[slot * 4 + 3];
  // The whole pixels around the frame, and where its edges lie within them.
  const left = x0 | 0;
  const top = y0 | 0;
  let right = x1 | 0;
  let bottom = y1 | 0;
  let u0 = 0;
  let v0 = 0;
  let u1 = FULL_SHARE;
  let v1 = FULL_SHARE;
  const hasFractions = left + top + right + bottom !== x0 + y0 + x1 + y1;
  if (hasFractions) {
    right = Math.ceil(x1);
    bottom = Math.ceil(y1);
    u0 = share(x0, left, right);
    v0 = share(y0, top, bottom);
    u1 = share(x1, left, right);
    v1 = share(y1, top, bottom);
  }

  let density = 0;
  if (style.sampling === 'sdf' || style.sampling === 'msdf') {
    // Not every device has derivatives in its shaders, so the quad carries its own scale.
    density = encodeDensity(((x1 - x0) * (y1 - y0)) / quadArea(page.positions, slot * 8));
  }

  const color = page.colors[slot];
  for (let vertex = at; vertex < at + 4 * VERTEX_WORDS; vertex += VERTEX_WORDS) {
    out[vertex + Word.FRAME_START] = pair(left, top);
    out[vertex + Word.FRAME_END] = pair(right, bottom);
    out[vertex + Word.COLOR] = color;
    out[vertex + Word.EXTRA] = pair(unit * 2, density);
  }
  out[at + Word.SHARE] = pair(u0, v0);
  out[at + Word.SHARE + VERTEX_WORDS] = pair(u1, v0);
  out[at + Word.SHARE + VERTEX_WORDS * 2] = pair(u1, v1);
  out[at + Word.SHARE + VERTEX_WORDS * 3] = pair(u0, v1);
  const isPart = left !== 0 || top !== 0 || right < bitmap.width || bottom < bitmap.height;
  return isPart ? Feature.CLAMP : 0;
}

/** Writes the positions and attributes of a path's vertices from vertex `first`. */
export function writeFringed(
  { positions, attributes }: Staging,
  first: number,
  { vertices, vertexCount, opacity }: Fringed,
  command: PathCommand,
  unit: number,
): void {
  const { a, b, c, d, tx, ty } = command.matrix;
  const { paint } = command.shape;
  let { color } = command;
  if (paint.kind === 'color') color = multiplyPacked(color, paint.color.premultiplied);
  if (opacity < 1) color = multiplyPacked(color, Math.round(opacity * 255) * 0x01010101);
  for (let i = 0; i < vertexCount; i++) {
    const x = vertices[i * 2];
    const y = vertices[i * 2 + 1];
    const isClearSide = i & 1;
    positions[(first + i) * 2] = a * x + c * y + tx;
    positions[(first + i) * 2 + 1] = b * x + d * y + ty;
    // The texture is one white pixel, so the words for the frame and the share may hold anything.
    attributes[(first + i) * VERTEX_WORDS + Word.COLOR] = color;
    attributes[(first + i) * VERTEX_WORDS + Word.EXTRA] = unit * 2 + isClearSide;
  }
}

/** Two 16-bit numbers in one word. */
function pair(first: number, second: number): number {
  return first | (second << 16);
}

function share(value: number, from: number, to: number): number {
  return (((value - from) / (to - from)) * FULL_SHARE + 0.5) | 0;
}

/** The area of the parallelogram whose corners start at `at`. */
function quadArea(corners: Float32Array, at: number): number {
  const topX = corners[at + 2] - corners[at];
  const topY = corners[at + 3] - corners[at + 1];
  const sideX = corners[at + 6] - corners[at];
  const sideY = corners[at + 7] - corners[at + 1];
  return Math.abs(topX * sideY - topY * sideX);
}
