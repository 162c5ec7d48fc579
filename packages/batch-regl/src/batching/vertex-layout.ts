import {
  multiplyPacked,
  type CommandPage,
  type PathCommand,
  type QuadCommand,
} from '@inlay2d/render-commands';
import type { Fringed } from '../geometry/add-fringe';
import { CLAMP } from '../gpu/variant';

/**
 * Positions have a buffer of their own. The rest of a vertex is five 32-bit words:
 *
 * - 0, 1: `i_frame`, four 16-bit edges of the whole pixels that may be sampled;
 * - 2: `i_color`, four bytes;
 * - 3, 4: `i_extra`, 16 bits each for u and v as shares of the frame, for twice the texture unit plus 1
 *   on the clear side of a fringe, and for the logarithm of a distance field's texels per unit.
 */
export const VERTEX_WORDS = 5;
export const VERTEX_BYTES = 20;
export const COLOR_OFFSET = 8;
export const EXTRA_OFFSET = 12;

/** Room to assemble vertices on their way to the GPU. Nothing is kept here between uploads. */
export class Staging {
  positions = new Float32Array(0);
  attributes = new Uint32Array(0);
  indices = new Uint16Array(0);

  /** Makes room for this many vertices and their indices, keeping the contents. */
  reserve(vertices: number): void {
    const { positions, attributes, indices } = this;
    if (vertices * 2 <= positions.length) return;
    (this.positions = new Float32Array(vertices * 4)).set(positions);
    (this.attributes = new Uint32Array(vertices * 2 * VERTEX_WORDS)).set(attributes);
    // A fringed shape has the most indices: nine for each two vertices.
    (this.indices = new Uint16Array(vertices * 9)).set(indices);
  }
}

/** Writes the two triangles of the quad whose first corner is `vertex`. */
export function writeQuadIndices(indices: Uint16Array, at: number, vertex: number): void {
  indices[at] = indices[at + 3] = vertex;
  indices[at + 1] = vertex + 1;
  indices[at + 2] = indices[at + 4] = vertex + 2;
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
): number {
  const { frames } = page;
  const x0 = frames[slot * 4];
  const y0 = frames[slot * 4 + 1];
  const x1 = frames[slot * 4 + 2];
  const y1 = frames[slot * 4 + 3];
  const left = x0 | 0;
  const top = y0 | 0;
  let right = x1 | 0;
  let bottom = y1 | 0;
  let topLeft = 0;
  let bottomRight = -1;
  if (left + top + right + bottom !== x0 + y0 + x1 + y1) {
    right = Math.ceil(x1);
    bottom = Math.ceil(y1);
    topLeft = share(x0, left, right) | (share(y0, top, bottom) << 16);
    bottomRight = share(x1, left, right) | (share(y1, top, bottom) << 16);
  }

  let extra = unit * 2;
  if (style.sampling === 'sdf' || style.sampling === 'msdf') {
    // WebGL 1 has no derivatives without an extension, so the quad carries its own scale.
    const p = page.positions;
    const i = slot * 8;
    const area = (p[i + 2] - p[i]) * (p[i + 7] - p[i + 1]) - (p[i + 3] - p[i + 1]) * (p[i + 6] - p[i]);
    extra |= (Math.log2(((x1 - x0) * (y1 - y0)) / Math.abs(area)) * 512 + 32_768.5) << 16;
  }

  const color = page.colors[slot];
  for (let i = at; i < at + 4 * VERTEX_WORDS; i += VERTEX_WORDS) {
    out[i] = left | (top << 16);
    out[i + 1] = right | (bottom << 16);
    out[i + 2] = color;
    out[i + 4] = extra;
  }
  out[at + 3] = topLeft;
  out[at + 8] = (bottomRight & 0xffff) | (topLeft & ~0xffff);
  out[at + 13] = bottomRight;
  out[at + 18] = (topLeft & 0xffff) | (bottomRight & ~0xffff);
  return left || top || right < bitmap.width || bottom < bitmap.height ? CLAMP : 0;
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
    positions[(first + i) * 2] = a * x + c * y + tx;
    positions[(first + i) * 2 + 1] = b * x + d * y + ty;
    // The texture is one white pixel, so the words for the frame and the uv may hold anything.
    attributes[(first + i) * VERTEX_WORDS + 2] = color;
    attributes[(first + i) * VERTEX_WORDS + 4] = unit * 2 + (i & 1);
  }
}

function share(value: number, from: number, to: number): number {
  return ((value - from) / (to - from)) * 65_535 + 0.5;
}
