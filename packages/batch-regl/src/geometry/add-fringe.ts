import earcut from 'earcut';
import type { MatrixLike } from '@inlay2d/korma-geom';
import type { Outline } from './outline';
import { length } from './trace-contours';

/** Triangles that anti-alias themselves: a solid inside, and a band one pixel wide that fades out. */
export interface Fringed {
  /** X and y of two vertices per point of the outline: the inner, solid one and the outer, clear one. */
  readonly vertices: Float64Array;
  readonly indices: Uint16Array;
  /** How many vertices and indices are in use. The arrays may be longer. */
  readonly vertexCount: number;
  readonly indexCount: number;
  /** Below 1 for a shape thinner than a pixel, which is drawn a pixel wide and fainter. */
  readonly opacity: number;
}

const MAX_POINTS = 2048;
/** Proving that a concave ring does not cross itself takes quadratic time. */
const MAX_CONCAVE_POINTS = 256;
/** Scratch. Per point, the line that arrives at it, in pixels: its unit vector and its length. */
const lines = /* @__PURE__ */ new Float64Array(MAX_POINTS * 3);
const vertices = /* @__PURE__ */ new Float64Array(MAX_POINTS * 4);
const indices = /* @__PURE__ */ new Uint16Array(MAX_POINTS * 9);
const result = { vertices, indices, vertexCount: 0, indexCount: 0, opacity: 1 };

/**
 * Triangulates an outline with a fringe that is one pixel wide after `toPixels`. Returns null for one that
 * this cannot draw faithfully, which is then left to the stencil buffer. The next call overwrites the result.
 */
export function addFringe(outline: Outline, toPixels: MatrixLike): Fringed | null {
  const { points, rings, triangles } = outline;
  if (outline.tangled || points.length > MAX_POINTS * 2) return null;
  const { a, b, c, d } = toPixels;
  const determinant = a * d - b * c;

  let doubleArea = 0;
  let perimeter = 0;
  for (const ring of rings) {
    let from = ring[ring.length - 1] * 2;
    for (let i = 0; i < ring.length; i++) {
      const point = ring[i];
      const dx = points[point * 2] - points[from];
      const dy = points[point * 2 + 1] - points[from + 1];
      const size = length(a * dx + c * dy, b * dx + d * dy);
      lines[point * 3] = (a * dx + c * dy) / size;
      lines[point * 3 + 1] = (b * dx + d * dy) / size;
      perimeter += lines[point * 3 + 2] = size;
      doubleArea += (points[from] * dy - points[from + 1] * dx) * determinant;
      from = point * 2;
    }
  }
  const winding = Math.sign(doubleArea);
  // The lobes of a figure of eight can cancel out.
  if (!winding) return null;
  // Twice the area over the perimeter is the width of a strip, and never more than that of a convex shape.
  const opacity = Math.min(Math.abs(doubleArea) / perimeter, 1);
  const inset = opacity / 2;

  const count = points.length >> 1;
  const toLocal = winding / determinant;
  let at = 0;
  let convex = true;
  let laps = 0;
  for (const ring of rings) {
    let point = ring[ring.length - 1];
    let lastTurn = 0;
    // One step more than a lap, because each line is judged by the corners at both its ends.
    for (let i = 0; ; i++) {
      const next = ring[i < ring.length ? i : 0];
      const ux = lines[point * 3];
      const uy = lines[point * 3 + 1];
      const vx = lines[next * 3];
      const vy = lines[next * 3 + 1];
      // Half the squared length of the corner's miter.
      const miter = 1 / (1 + ux * vx + uy * vy);
      const turn = (ux * vy - uy * vx) * winding * miter;
      const shrink = (turn + lastTurn) * (turn + lastTurn > 0 ? inset : inset - 1);
      // Moving the line in or out would turn it back to front.
      if (i && !(shrink < lines[point * 3 + 2] + 0.5)) return null;
      if (i === ring.length) break;
      lastTurn = turn;
      convex &&= turn > -1e-9;
      if (ux < 0 && vx >= 0) laps++;

      const mx = (d * (uy + vy) + c * (ux + vx)) * miter * toLocal;
      const my = -(a * (ux + vx) + b * (uy + vy)) * miter * toLocal;
      // On the outside of a sharp corner a full miter would be a spike.
      const blunt = miter > 2 ? Math.sqrt(2 / miter) : 1;
      const inward = inset * (turn > 0 ? 1 : blunt);
      const outward = (1 - inset) * (turn > 0 ? blunt : 1);
      const x = points[point * 2];
      const y = points[point * 2 + 1];
      vertices[point * 4] = x - mx * inward;
      vertices[point * 4 + 1] = y - my * inward;
      vertices[point * 4 + 2] = x + mx * outward;
      vertices[point * 4 + 3] = y + my * outward;
      indices[at] = point * 2;
      indices[at + 1] = indices[at + 4] = point * 2 + 1;
      indices[at + 2] = indices[at + 3] = next * 2;
      indices[at + 5] = next * 2 + 1;
      at += 6;
      point = next;
    }
  }

  if (!triangles && convex && laps === 1) {
    for (let i = 2; i < count; i++) {
      indices[at++] = 0;
      indices[at++] = i * 2 - 2;
      indices[at++] = i * 2;
    }
  } else if (triangles || (count <= MAX_CONCAVE_POINTS && !crossesItself(count * 4))) {
    // It is the inner ring that is cut up: slivers of the outline itself would flip over when moved in.
    const inside = triangles ?? earcut(vertices.subarray(0, count * 4), null, 4);
    for (let i = 0; i < inside.length; i++) indices[at++] = inside[i] * 2;
  } else return null;
  result.vertexCount = count * 2;
  result.indexCount = at;
  result.opacity = opacity;
  return result;
}

/** Whether two lines of the inner ring, which is `vertices` up to `end`, cross. */
function crossesItself(end: number): boolean {
  const side = (from: number, to: number, point: number): boolean =>
    (vertices[to] - vertices[from]) * (vertices[point + 1] - vertices[from + 1]) >
    (vertices[to + 1] - vertices[from + 1]) * (vertices[point] - vertices[from]);
  for (let i = 0; i < end - 8; i += 4) {
    for (let j = i + 8; j < (i ? end : end - 4); j += 4) {
      const k = (j + 4) % end;
      if (side(i, i + 4, j) !== side(i, i + 4, k) && side(j, k, i) !== side(j, k, i + 4)) return true;
    }
  }
  return false;
}
