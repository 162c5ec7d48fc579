import { flattenPath, VectorPath, type PathData, type PointLike } from '@inlay2d/korma-geom';

/** One contour of a path, as straight lines. A closed one does not repeat its first point. */
export interface Contour {
  points: PointLike[];
  closed: boolean;
}

export function contoursOf(path: PathData, tolerance: number): Contour[] {
  return flattenPath(path, tolerance).map(({ points, closed }) => ({
    points: Array.from({ length: points.length / 2 }, (_, i) => ({ x: points[2 * i], y: points[2 * i + 1] })),
    closed,
  }));
}

/** A path's contours as the polygons that a fill takes them for. */
export function polygonsOf(path: PathData, tolerance: number): PointLike[][] {
  return contoursOf(path, tolerance).map(({ points }) => points);
}

export function pathOfPolygons(polygons: readonly PointLike[][]): VectorPath {
  const path = new VectorPath();
  for (const polygon of polygons) path.polygon(polygon);
  return path;
}

/** Positive for a polygon that runs clockwise on a screen. */
export function signedAreaOf(polygon: readonly PointLike[]): number {
  const [apex] = polygon;
  let sum = 0;
  for (let i = 2; i < polygon.length; i++) {
    sum +=
      (polygon[i - 1].x - apex.x) * (polygon[i].y - apex.y) -
      (polygon[i - 1].y - apex.y) * (polygon[i].x - apex.x);
  }
  return sum / 2;
}
