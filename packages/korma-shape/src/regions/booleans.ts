import type { PathData, VectorPath } from '@inlay2d/korma-geom';
import { checkPath } from '../arguments/checks';
import { ruleOf, toleranceOf, type FillOptions } from '../arguments/options';
import { pathOfPolygons, polygonsOf } from '../polygons/contours';
import { combine, type Operation } from './clip';

/**
 * What either path encloses. The result is polygons: curves become lines, to within the tolerance. They cross nowhere,
 * with outlines clockwise on a screen and holes the other way, so the result is the same under either fill rule.
 */
export function union(a: PathData, b: PathData, options: FillOptions = {}): VectorPath {
  return operate('union', a, b, options);
}

/** What both paths enclose, as polygons like those of {@link union}. Shapes that only touch give an empty path. */
export function intersection(a: PathData, b: PathData, options: FillOptions = {}): VectorPath {
  return operate('intersection', a, b, options);
}

/** What `a` encloses and `b` does not, as polygons like those of {@link union}. */
export function difference(a: PathData, b: PathData, options: FillOptions = {}): VectorPath {
  return operate('difference', a, b, options);
}

/** What exactly one of the paths encloses, as polygons like those of {@link union}. */
export function xor(a: PathData, b: PathData, options: FillOptions = {}): VectorPath {
  return operate('xor', a, b, options);
}

function operate(operation: Operation, a: PathData, b: PathData, options: FillOptions): VectorPath {
  checkPath('a', a);
  checkPath('b', b);
  const rule = ruleOf(options);
  const tolerance = toleranceOf(options, [a, b]);
  return pathOfPolygons(
    combine(operation, polygonsOf(a, tolerance), polygonsOf(b, tolerance), rule, tolerance),
  );
}
