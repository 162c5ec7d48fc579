import { refuse } from '@inlay2d/internal';
import { CLOSE, CUBIC, MOVE, type PathData } from './path-data';
import { cubicAt, forEachSegment } from './segments';

/** One contour of a flattened path. */
export interface Polyline {
  /** x, y pairs. A closed contour does not repeat its first point at the end. */
  points: number[];
  /** Whether the contour ended with a `CLOSE`. */
  closed: boolean;
}

const MAX_LINES_PER_CURVE = 16_384;
/** With this many more for each step, all that the curves of one path may become. It keeps short data from filling the memory. */
const MAX_LINES = 2_000_000;
const LINES_PER_STEP = 64;

/**
 * Replaces curves with straight lines that stray at most `tolerance` path units from them (default 0.25), using up to
 * 16,384 lines for one curve. For a path drawn at a scale, divide the tolerance by that scale.
 * A contour that is only a `MOVE` is left out. Throws a RangeError unless `tolerance` is above 0, and if the curves
 * would need more than 2,000,000 lines plus 64 for each step of the path.
 */
export function flattenPath(path: PathData, tolerance: number = 0.25): Polyline[] {
  if (!(tolerance > 0)) refuse('tolerance', 'a number above 0', tolerance);
  const contours: Polyline[] = [];
  let contour: Polyline | undefined;
  const limit = MAX_LINES + LINES_PER_STEP * path.verbs.length;
  let made = 0;
  forEachSegment(path, (verb, x0, y0, x1, y1, x2, y2, x3, y3) => {
    if (verb === MOVE) {
      contour = undefined;
      return;
    }
    if (!contour) {
      contour = { points: [x0, y0], closed: false };
      contours.push(contour);
    }
    const { points } = contour;
    if (verb === CLOSE) {
      contour.closed = true;
      if (points.length > 2 && x0 === x3 && y0 === y3) points.length -= 2;
      return;
    }
    if (verb === CUBIC) {
      // Wang's bound: a chord over a step h strays at most h²/8 times the largest second derivative.
      const bendSquared = Math.max(
        (x0 - 2 * x1 + x2) ** 2 + (y0 - 2 * y1 + y2) ** 2,
        (x1 - 2 * x2 + x3) ** 2 + (y1 - 2 * y2 + y3) ** 2,
      );
      const lines = Math.min(
        Math.ceil(Math.sqrt((0.75 * Math.sqrt(bendSquared)) / tolerance)),
        MAX_LINES_PER_CURVE,
      );
      made += lines;
      if (made > limit)
        refuse('tolerance', `large enough for this path to need at most ${limit} lines`, tolerance);
      for (let i = 1; i < lines; i++)
        points.push(cubicAt(x0, x1, x2, x3, i / lines), cubicAt(y0, y1, y2, y3, i / lines));
    }
    points.push(x3, y3);
  });
  return contours;
}
