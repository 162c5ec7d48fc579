import { checkPositive } from '@inlay2d/internal';
import { Line, PathVerb, VectorPath, type PathData, type PointLike } from '@inlay2d/korma-geom';
import { checkPath } from '../arguments/checks';
import { contoursOf } from './contours';

/** How much of the tolerance goes on turning curves into lines, in a path that has any. */
const CURVE_SHARE = 0.1;

/**
 * A path of few straight lines that strays at most `tolerance` path units from the given one, by the method of Ramer,
 * Douglas and Peucker. Each contour keeps its start and stays open or closed, and an open one keeps its end.
 * Lines that were less than twice the tolerance apart may come to cross.
 */
export function simplify(path: PathData, tolerance: number): VectorPath {
  checkPath('path', path);
  checkPositive('tolerance', tolerance);
  const hasCurves = path.verbs.some((verb) => verb === PathVerb.QUAD || verb === PathVerb.CUBIC);
  const left = hasCurves ? tolerance * (1 - CURVE_SHARE) : tolerance;
  const result = new VectorPath();
  for (const { points, closed } of contoursOf(path, tolerance * CURVE_SHARE)) {
    if (closed) result.polygon(thin([...points, points[0]], left).slice(0, -1));
    else result.polyline(thin(points, left));
  }
  return result;
}

/** Keeps both ends, and between two kept points the farthest from their chord, for as long as that is too far. */
function thin(points: PointLike[], tolerance: number): PointLike[] {
  const kept = [points[0]];
  const chord = new Line();
  let from = 0;
  // The points still to be reached, the next one last.
  const ahead = [points.length - 1];
  while (ahead.length) {
    const to = ahead[ahead.length - 1];
    chord.setTo(points[from], points[to]);
    let farthest = -1;
    let most = tolerance;
    for (let i = from + 1; i < to; i++) {
      const distance = chord.distanceTo(points[i]);
      // Of equals, the one nearest the middle: always taking the first would make a long zigzag take quadratic time.
      if (distance > most || (distance === most && farthest >= 0 && 2 * i <= from + to)) {
        most = distance;
        farthest = i;
      }
    }
    if (farthest >= 0) ahead.push(farthest);
    else {
      kept.push(points[to]);
      from = ahead.pop()!;
    }
  }
  return kept;
}
