import { VectorPath, type PathData, type PointLike } from '@inlay2d/korma-geom';
import { checkPath, checkPoint } from '../arguments/checks';
import { toleranceOf, type ToleranceOptions } from '../arguments/options';
import { polygonsOf } from './contours';
import { hullOf } from './hull';

/**
 * The smallest convex polygon around a path or a list of points, clockwise on a screen. No three of its corners are in
 * line, so points on one line give a polygon of two corners. Nothing gives an empty path.
 */
export function convexHull(
  shape: PathData | Iterable<PointLike>,
  options: ToleranceOptions = {},
): VectorPath {
  if (typeof shape === 'object' && shape && Symbol.iterator in shape) {
    const points = [...shape];
    points.forEach((point, i) => checkPoint(`shape[${i}]`, point));
    return new VectorPath().polygon(hullOf(points));
  }
  checkPath('shape', shape);
  return new VectorPath().polygon(hullOf(polygonsOf(shape, toleranceOf(options, [shape])).flat()));
}
