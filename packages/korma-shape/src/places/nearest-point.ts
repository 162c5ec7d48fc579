import { Vector2, type PathData, type PointLike } from '@inlay2d/korma-geom';
import { checkPath, checkPoint } from '../arguments/checks';
import { boxOf, chordOf } from '../curves/cubic';
import { lengthTo, nearestOn, offsetsOf, pointOn, segmentsOf, type Segment } from '../curves/segments';

/** The place on a path that is nearest to some point. */
export interface NearestPoint {
  /** The place itself. Both coordinates are NaN for a path that draws nothing. */
  readonly point: Vector2;
  /** How far it is from the point that was asked about. `Infinity` for a path that draws nothing. */
  readonly distance: number;
  /** How far along the path it lies, as `pointAt` and `splitAt` count. It is measured when first read. */
  readonly along: number;
}

/**
 * The place on a path's lines and curves that is nearest to `point`; of several, the first. Curves are followed to full
 * precision. It is on the outline even for a point inside, and an open contour stays open.
 */
export function nearestPoint(path: PathData, point: PointLike): NearestPoint {
  checkPath('path', path);
  checkPoint('point', point);
  const segments = segmentsOf(path);
  let best = { index: -1, t: 0, point: new Vector2(NaN, NaN), distance: Infinity };
  // No segment whose box is farther than some end of a segment can hold the nearest place.
  const reach = segments.reduce((least, { curve }) => {
    return Math.min(least, Math.sqrt((curve[0] - point.x) ** 2 + (curve[1] - point.y) ** 2));
  }, Infinity);
  segments.forEach((segment, index) => {
    if (distanceToBox(segment, point) > Math.min(reach, best.distance)) return;
    const t = nearestOn(segment, point);
    const place = segment.isStraight ? chordOf(segment.curve).closestPoint(point) : pointOn(segment, t);
    const distance = place.distanceTo(point);
    if (distance < best.distance) best = { index, t, point: place, distance };
  });

  const { index, t, point: place } = best;
  let along = index < 0 ? 0 : undefined;
  return {
    point: place.clone(),
    distance: best.distance,
    // Measuring curves costs far more than the search, and snapping needs no length.
    get along(): number {
      along ??= offsetsOf(segments.slice(0, index))[index] + lengthTo(segments[index], t, place);
      return along;
    },
  };
}

function distanceToBox({ curve }: Segment, { x, y }: PointLike): number {
  const { minX, minY, maxX, maxY } = boxOf(curve);
  return Math.sqrt(Math.max(minX - x, x - maxX, 0) ** 2 + Math.max(minY - y, y - maxY, 0) ** 2);
}
