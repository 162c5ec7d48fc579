import type { PathData, VectorPath } from '@inlay2d/korma-geom';
import { checkCoordinate, checkPath } from '../arguments/checks';
import { ruleOf, type FillOptions } from '../arguments/options';
import { pathOfPolygons } from '../polygons/contours';
import { untangle } from '../regions/clip';
import { bandToleranceOf, centreLinesOf, withoutRepeats } from './centre-lines';
import { joinsOf, leftEdge, type JoinOptions } from './joins';

/** How a shape is read, and how its corners grow. */
export interface OffsetOptions extends FillOptions, JoinOptions {}

/**
 * A filled shape grown by `distance` path units all round, or shrunk if that is negative, as polygons like those of
 * {@link union}. Parts may merge, split or vanish. A path that encloses nothing gives an empty one: to widen a line,
 * use {@link strokeOutline}. The default tolerance is at most a hundredth of the distance.
 */
export function offsetPath(path: PathData, distance: number, options: OffsetOptions = {}): VectorPath {
  checkPath('path', path);
  const reach = Math.abs(checkCoordinate('distance', distance));
  const rule = ruleOf(options);
  const joins = joinsOf(options, 'round');
  const tolerance = bandToleranceOf(options, path, reach);
  const { contours, isSmooth } = centreLinesOf(path, reach, tolerance);
  const shape = untangle(
    contours.map(({ points }) => points),
    rule,
    tolerance,
  );
  if (!distance) return pathOfPolygons(shape);

  // The outside is on the left of every polygon, so its left edge adds a band. Backwards, it takes one from the inside.
  const band = { ...joins, reach, tolerance, isSmooth };
  const edges = shape
    // Rounding a crossing can leave an edge so short that its heading means nothing.
    .map((polygon) => withoutRepeats({ points: polygon, closed: true }, tolerance / 1000).points)
    .filter((points) => points.length > 2)
    .map((points) =>
      distance > 0 ? leftEdge(points, true, band) : leftEdge(points.reverse(), true, band).reverse(),
    );
  return pathOfPolygons(untangle(edges, 'positive', tolerance));
}
