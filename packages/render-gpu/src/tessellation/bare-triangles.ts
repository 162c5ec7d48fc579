import type { Fringed } from './add-fringe';
import { fillInside, MAX_CONCAVE_POINTS } from './fill-inside';
import type { Outline } from './outline';

/** A larger stroke is cheaper to draw from a buffer of its own than to copy into a batch whenever it moves. */
const MAX_POINTS = 2048;
/** A point that is nearer to a line than this share of its length lies on it. */
const TOUCHING = 1e-9;

const known = /* @__PURE__ */ new WeakMap<Outline, Fringed | null>();

/**
 * An outline's triangles with no fringe, for a multisampled target. They cover the samples that the stencil buffer would
 * mark, and can join a batch. Those of a stroke may overlap. Null for a fill that crosses itself or has many points.
 */
export function bareTriangles(outline: Outline): Fringed | null {
  if (!known.has(outline)) known.set(outline, triangulate(outline));
  return known.get(outline)!;
}

function triangulate(outline: Outline): Fringed | null {
  const { points } = outline;
  if (outline.triangles ? points.length > MAX_POINTS * 2 : !isPlainFill(outline)) return null;
  // Each point has its inner and its outer vertex in one place, and no triangle uses the outer.
  const vertices = new Float64Array(points.length * 2);
  for (let i = 0; i < points.length; i += 2) {
    vertices.set([points[i], points[i + 1], points[i], points[i + 1]], i * 2);
  }
  const triangles = outline.triangles ?? fillInside(outline, vertices);
  if (!triangles) return null;
  const indices = Uint16Array.from(triangles, (point) => point * 2);
  return { vertices, indices, vertexCount: points.length, indexCount: indices.length, opacity: 1 };
}

/**
 * `fillInside` finds lines that cross. With no fringe to part them, they can also pass through each other where they only
 * touch, so that has to be ruled out too.
 */
function isPlainFill({ points, rings, tangled }: Outline): boolean {
  if (tangled || points.length > MAX_CONCAVE_POINTS * 2) return false;
  return rings.every((ring) =>
    ring.every((from, i) => !passesAnotherPoint(points, from * 2, ring[(i + 1) % ring.length] * 2)),
  );
}

/** `from` and `to` are the indices of the x of a line's ends. */
function passesAnotherPoint(points: number[], from: number, to: number): boolean {
  const dx = points[to] - points[from];
  const dy = points[to + 1] - points[from + 1];
  const squaredLength = dx * dx + dy * dy;
  for (let at = 0; at < points.length; at += 2) {
    if (at === from || at === to) continue;
    const x = points[at] - points[from];
    const y = points[at + 1] - points[from + 1];
    const along = (x * dx + y * dy) / squaredLength;
    const aside = (x * dy - y * dx) / squaredLength;
    if (Math.abs(aside) < TOUCHING && along > -TOUCHING && along < 1 + TOUCHING) return true;
  }
  return false;
}
