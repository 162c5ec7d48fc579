import earcut, { deviation } from 'earcut';
import { linesCross } from './lines-cross';
import type { Outline } from './outline';

// `vertices` here are those of a fringe: x and y of the inner vertex of each point, then of its outer one.
const NUMBERS_PER_POINT = 4;

/** Proving that concave rings do not cross takes quadratic time. */
export const MAX_CONCAVE_POINTS = 256;
/** The share of an island's area by which its triangles may differ from it. */
const MAX_DEVIATION = 1e-6;

/**
 * Cuts what lies within a fill's fringe into triangles, as three point numbers each. It is the inner rings that are
 * cut up, because slivers of the outline itself would flip over when moved in. Returns null if those rings cross or
 * have changed places, as they do where the fill is thinner than a pixel, or if they have too many points to tell.
 */
export function fillInside({ points, rings, islands }: Outline, vertices: Float64Array): number[] | null {
  const pointCount = points.length >> 1;
  if (pointCount > MAX_CONCAVE_POINTS || innerRingsCross(rings, vertices)) return null;
  const triangles: number[] = [];
  for (let i = 0; i < islands.length; i++) {
    const [first, ...holes] = rings.slice(islands[i], islands[i + 1]).map((ring) => ring[0]);
    const end = i + 1 < islands.length ? rings[islands[i + 1]][0] : pointCount;
    const island = vertices.subarray(first * NUMBERS_PER_POINT, end * NUMBERS_PER_POINT);
    const holeStarts = holes.map((start) => start - first);
    const cut = earcut(island, holeStarts, NUMBERS_PER_POINT);
    if (holes.length > 0 && !fillsIsland(island, holeStarts, cut)) return null;
    for (const point of cut) triangles.push(first + point);
  }
  return triangles;
}

function fillsIsland(island: Float64Array, holeStarts: number[], cut: number[]): boolean {
  return cut.length > 0 && deviation(island, holeStarts, NUMBERS_PER_POINT, cut) < MAX_DEVIATION;
}

/** Whether triangles, as three vertex numbers each, still fill a fringe whose vertices have moved: none has flipped. */
export function stillFills(
  { points, rings, islands }: Outline,
  triangles: Uint16Array,
  before: Float64Array,
  now: Float64Array,
): boolean {
  // A point that lay in line with its neighbours has no triangle, and may no longer lie so.
  const fullCount = points.length / 2 + rings.length * 2 - islands.length * 4;
  if (triangles.length !== fullCount * 3) return false;
  for (let i = 0; i < triangles.length; i += 3) {
    if (doubleArea(triangles, i, before) * doubleArea(triangles, i, now) <= 0) return false;
  }
  return true;
}

function doubleArea(triangles: Uint16Array, at: number, vertices: Float64Array): number {
  const a = triangles[at] * 2;
  const b = triangles[at + 1] * 2;
  const c = triangles[at + 2] * 2;
  return (
    (vertices[b] - vertices[a]) * (vertices[c + 1] - vertices[a + 1]) -
    (vertices[b + 1] - vertices[a + 1]) * (vertices[c] - vertices[a])
  );
}

function innerRingsCross(rings: number[][], vertices: Float64Array): boolean {
  // Where the line from each point leads, as an index of `vertices`.
  const ends = rings.flatMap((ring) => ring.map((_, i) => ring[(i + 1) % ring.length] * NUMBERS_PER_POINT));
  for (let i = 0; i < ends.length; i++) {
    const a = i * NUMBERS_PER_POINT;
    const b = ends[i];
    const top = Math.min(vertices[a + 1], vertices[b + 1]);
    const bottom = Math.max(vertices[a + 1], vertices[b + 1]);
    for (let j = i + 1; j < ends.length; j++) {
      const c = j * NUMBERS_PER_POINT;
      const d = ends[j];
      if (vertices[c + 1] < top && vertices[d + 1] < top) continue;
      if (vertices[c + 1] > bottom && vertices[d + 1] > bottom) continue;
      const areNeighbours = b === c || d === a;
      if (!areNeighbours && linesCross(vertices, a, b, vertices, c, d)) return true;
    }
  }
  return false;
}
