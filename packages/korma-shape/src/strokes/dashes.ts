import { refuse } from '@inlay2d/internal';
import type { PointLike } from '@inlay2d/korma-geom';
import { mix } from '../curves/cubic';
import type { Contour } from '../polygons/contours';
import { headingOf } from './joins';

/** A stretch of a path to draw a band along. */
export interface Dash extends Contour {
  /** The way that it faces if it has no length. Default: along x. */
  heading?: PointLike;
}

const MAX_DASHES = 100_000;

/**
 * The drawn stretches of some contours, along each of which the pattern starts anew.
 * @param pattern Lengths drawn and skipped in turn: an even number of them, with a sum above 0.
 */
export function dashesOf(contours: readonly Contour[], pattern: readonly number[], offset: number): Dash[] {
  const period = pattern.reduce((sum, length) => sum + length);
  const dashes: Dash[] = [];
  for (const { points, closed } of contours) {
    let index = 0;
    // How much of the present entry of the pattern is left.
    let left = pattern[0] - (((offset % period) + period) % period);
    while (left < 0 || (left === 0 && pattern[index] > 0)) {
      index = (index + 1) % pattern.length;
      left += pattern[index];
    }
    const first = dashes.length;
    const startsDrawn = index % 2 === 0;
    if (startsDrawn) dashes.push({ points: [points[0]], closed: false });

    const stops = closed ? [...points, points[0]] : points;
    for (let i = 1; i < stops.length; i++) {
      const [from, to] = [stops[i - 1], stops[i]];
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      // `left` now counts from the start of this line.
      for (; left < length; left += pattern[index]) {
        const point = { x: mix(from.x, to.x, left / length), y: mix(from.y, to.y, left / length) };
        if (index % 2) dashes.push({ points: [], closed: false });
        dashes[dashes.length - 1].points.push(point);
        dashes[dashes.length - 1].heading = headingOf(from, to);
        if (dashes.length > MAX_DASHES)
          refuse('the sum of dash', `long enough to give at most ${MAX_DASHES} dashes`, period);
        index = (index + 1) % pattern.length;
      }
      left -= length;
      if (index % 2 === 0) dashes[dashes.length - 1].points.push(to);
    }
    if (closed && startsDrawn && index % 2 === 0) joinEnds(dashes, first);
  }
  return dashes;
}

/** Makes one of the last dash and dash number `first`, which meet where their closed contour starts. */
function joinEnds(dashes: Dash[], first: number): void {
  if (first === dashes.length - 1) dashes[first].closed = true;
  else dashes[first].points = dashes.pop()!.points.concat(dashes[first].points);
}
