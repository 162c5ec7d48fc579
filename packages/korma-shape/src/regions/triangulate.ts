import type { PathData, PointLike } from '@inlay2d/korma-geom';
import earcut, { deviation } from 'earcut';
import { checkPath } from '../arguments/checks';
import { ruleOf, toleranceOf, type FillOptions } from '../arguments/options';
import { polygonsOf, signedAreaOf } from '../polygons/contours';
import { islandsOf } from './clip';
import { Grid } from './grid';
import { trapezoidTriangles } from './trapezoids';

/** A mesh, in the form that a GPU takes. */
export interface Triangles {
  /** x, y pairs. */
  vertices: number[];
  /** Three for each triangle, clockwise on a screen. Vertex `i` starts at `vertices[2 * i]`. */
  indices: number[];
}

/** Triangles that cover a fill of the path exactly once, whatever its holes, overlaps and self-crossings. */
export function triangulate(path: PathData, options: FillOptions = {}): Triangles {
  checkPath('path', path);
  const rule = ruleOf(options);
  const tolerance = toleranceOf(options, [path]);
  const polygons = polygonsOf(path, tolerance);
  const grid = new Grid(polygons, tolerance);
  const islands = islandsOf(grid.snap(polygons), rule);
  const mesh = clipEars(islands) ?? meshOf(trapezoidTriangles(islands.flat()));
  return { vertices: grid.restore(mesh.corners).flatMap(({ x, y }) => [x, y]), indices: mesh.indices };
}

interface Mesh {
  corners: PointLike[];
  indices: number[];
}

/** A larger share of an island's area than this is a mistake, and no effect of rounding to cells. */
const MAX_DEVIATION = 1e-7;

/**
 * Earcut's triangles, or `null` if areas show them to be wrong. Where outlines touch at many points, Clipper can take a
 * hole for an island, and Earcut can miss a hole.
 */
function clipEars(islands: PointLike[][][]): Mesh | null {
  const mesh: Mesh = { corners: [], indices: [] };
  for (const island of islands) {
    const [outline, ...holes] = island.map(signedAreaOf);
    if (outline < 0 || holes.some((area) => area > 0)) return null;
    const holeStarts: number[] = [];
    for (let i = 1; i < island.length; i++) holeStarts.push((holeStarts[i - 2] ?? 0) + island[i - 1].length);
    const corners = island.flat();
    const cells = corners.flatMap(({ x, y }) => [x, y]);
    const indices = earcut(cells, holeStarts);
    if (deviation(cells, holeStarts, 2, indices) > MAX_DEVIATION) return null;
    for (const index of indices) mesh.indices.push(mesh.corners.length + index);
    for (const corner of corners) mesh.corners.push(corner);
  }
  return mesh;
}

function meshOf(triangles: PointLike[][]): Mesh {
  const corners = triangles.flat();
  return { corners, indices: corners.map((_, i) => i) };
}
