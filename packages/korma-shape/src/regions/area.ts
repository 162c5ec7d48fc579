import { Vector2, type PathData } from '@inlay2d/korma-geom';
import { checkPath } from '../arguments/checks';
import { ruleOf, toleranceOf, type FillOptions } from '../arguments/options';
import { polygonsOf } from '../polygons/contours';
import { untangle } from './clip';

/** No polygons are handed back, so their number matters less than usual. */
const TOLERANCE_SHARE = 1e-6;

/**
 * How much a fill of the path covers, in square path units. It is never negative, holes do not count, and a part that
 * is covered twice counts once. The default tolerance here is a millionth of the path's size.
 */
export function area(path: PathData, options: FillOptions = {}): number {
  return weigh(path, options).area;
}

/** The centre of mass of what {@link area} measures, or `null` if that is nothing. It may lie outside the shape. */
export function centroid(path: PathData, options: FillOptions = {}): Vector2 | null {
  return weigh(path, options).centroid;
}

function weigh(path: PathData, options: FillOptions): { area: number; centroid: Vector2 | null } {
  checkPath('path', path);
  const rule = ruleOf(options);
  const tolerance = toleranceOf(options, [path], TOLERANCE_SHARE);
  const polygons = untangle(polygonsOf(path, tolerance), rule, tolerance);
  // Each edge makes a triangle with one fixed point. A corner keeps the digits that a far origin would cancel.
  const apex = polygons[0]?.[0];
  let doubleArea = 0;
  let sumX = 0;
  let sumY = 0;
  for (const polygon of polygons) {
    polygon.forEach((point, i) => {
      const from = Vector2.from(point).minus(apex);
      const to = Vector2.from(polygon[(i + 1) % polygon.length]).minus(apex);
      const weight = from.cross(to);
      doubleArea += weight;
      sumX += (from.x + to.x) * weight;
      sumY += (from.y + to.y) * weight;
    });
  }
  if (!(doubleArea > 0)) return { area: 0, centroid: null };
  return {
    area: doubleArea / 2,
    centroid: new Vector2(apex.x + sumX / (3 * doubleArea), apex.y + sumY / (3 * doubleArea)),
  };
}
