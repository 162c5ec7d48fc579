import type { RectangleLike } from '@inlay2d/korma-geom';

type Indices = Uint16Array | Uint32Array;

/** Three indices for each triangle. No indices stand for every vertex in turn. */
export function toTriangles(indices: Indices, vertexCount: number, isStrip: boolean): Indices {
  if (!indices.length) indices = new Uint32Array(vertexCount).map((_, i) => i);
  if (!isStrip) return indices;
  return new Uint32Array(Math.max(indices.length - 2, 0) * 3).map(
    (_, i) => indices[Math.floor(i / 3) + (i % 3)],
  );
}

/** Edges count. A triangle with no area holds nothing. */
export function trianglesContain(vertices: Float32Array, triangles: Indices, x: number, y: number): boolean {
  const side = (from: number, to: number): number =>
    (vertices[from * 2] - x) * (vertices[to * 2 + 1] - y) -
    (vertices[from * 2 + 1] - y) * (vertices[to * 2] - x);
  for (let i = 2; i < triangles.length; i += 3) {
    const a = side(triangles[i - 2], triangles[i - 1]);
    const b = side(triangles[i - 1], triangles[i]);
    const c = side(triangles[i], triangles[i - 2]);
    if (a + b + c > 0 ? Math.min(a, b, c) >= 0 : a + b + c < 0 && Math.max(a, b, c) <= 0) return true;
  }
  return false;
}

export function boundsOfPoints(vertices: Float32Array): RectangleLike | null {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < vertices.length; i += 2) {
    const x = vertices[i];
    const y = vertices[i + 1];
    if (!Number.isFinite(x + y)) continue;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : null;
}
