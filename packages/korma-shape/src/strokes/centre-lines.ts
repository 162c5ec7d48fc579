import { VectorPath, type PathData, type PointLike } from '@inlay2d/korma-geom';
import { DEFAULT_SHARE, LEAST_SHARE, sizeOf, toleranceOf, type ToleranceOptions } from '../arguments/options';
import { cut, type Cubic } from '../curves/cubic';
import { appendSegments, segmentsOf, type Segment } from '../curves/segments';
import { contoursOf, type Contour } from '../polygons/contours';

/** A path as the straight lines that a band is drawn beside. */
export interface CentreLines {
  contours: Contour[];
  /** Whether a point lies inside a curve of the path. */
  isSmooth: (point: PointLike) => boolean;
}

/** An end piece is never shorter than 2⁻¹⁶ of its curve. */
const MAX_HALVINGS = 16;
/** A line shorter than this share of its coordinates is rounding, and its heading would give a stray join. */
const NOISE = 1e-13;

/**
 * Half of the tolerance for a band: the centre line may stray that far, and the edge as far again in its arcs.
 * The default keeps the round parts of a thin band round.
 */
export function bandToleranceOf(options: ToleranceOptions, path: PathData, reach: number): number {
  if (options.tolerance !== undefined || !reach) return toleranceOf(options, [path]) / 2;
  const size = sizeOf(path) + 2 * reach;
  return Math.max(Math.min(size * DEFAULT_SHARE, reach / 100), size * LEAST_SHARE) / 2;
}

/** Flattens a path for a band that reaches `reach` to either side, and whose edge may stray by `tolerance`. */
export function centreLinesOf(path: PathData, reach: number, tolerance: number): CentreLines {
  const segments = segmentsOf(path);
  const pieces = segments.flatMap((segment) => withShortEnds(segment, tolerance / reach));
  const contours = contoursOf(appendSegments(new VectorPath(), pieces), tolerance);

  const keyOf = ({ x, y }: PointLike): string => `${x} ${y}`;
  const smooth = new Set<string>();
  if (segments.some((segment) => !segment.isStraight)) {
    for (const { points } of contours) for (const point of points) smooth.add(keyOf(point));
    for (const { curve } of segments) {
      smooth.delete(keyOf({ x: curve[0], y: curve[1] }));
      smooth.delete(keyOf({ x: curve[6], y: curve[7] }));
    }
  }
  return {
    contours: contours.map((contour) => withoutRepeats(contour)),
    isSmooth: (point) => smooth.size > 0 && smooth.has(keyOf(point)),
  };
}

/** A contour without the points that repeat the one before, or are within `least` of it. */
export function withoutRepeats({ points, closed }: Contour, least = 0): Contour {
  const noise =
    least + NOISE * points.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const differ = (p: PointLike, q: PointLike): boolean => Math.abs(p.x - q.x) + Math.abs(p.y - q.y) > noise;
  const kept = points.slice(0, 1);
  for (const point of points) if (differ(point, kept[kept.length - 1])) kept.push(point);
  while (closed && kept.length > 1 && !differ(kept[0], kept[kept.length - 1])) kept.pop();
  return { points: kept, closed };
}

/**
 * Cuts a curve into pieces that get shorter towards its ends, until the chords there head the curve's own way to within
 * some radians. A cap or a miter is set by that heading, so the usual chord would tilt it visibly.
 */
function withShortEnds(segment: Segment, radians: number): Segment[] {
  if (segment.isStraight) return [segment];
  const [first, second] = cut(segment.curve, 0.5);
  const curves = [
    ...shortenStart(first, radians),
    ...shortenStart(reversed(second), radians).map(reversed).reverse(),
  ];
  return curves.map((curve) => ({ ...segment, curve }));
}

function shortenStart(curve: Cubic, radians: number): Cubic[] {
  const pieces = [curve];
  while (pieces.length < MAX_HALVINGS && tiltOf(pieces[0]) > radians)
    pieces.splice(0, 1, ...cut(pieces[0], 0.5));
  return pieces;
}

/** At most how many radians any chord from the start of a curve is from its heading there. */
function tiltOf(curve: Cubic): number {
  const [x, y] = curve;
  const rays = [2, 4, 6].map((i) => [curve[i] - x, curve[i + 1] - y]).filter(([dx, dy]) => dx || dy);
  const tilts = rays.map(([dx, dy]) => {
    const [aheadX, aheadY] = rays[0];
    return Math.abs(Math.atan2(aheadX * dy - aheadY * dx, aheadX * dx + aheadY * dy));
  });
  return Math.max(0, ...tilts);
}

function reversed([x0, y0, x1, y1, x2, y2, x3, y3]: Cubic): Cubic {
  return [x3, y3, x2, y2, x1, y1, x0, y0];
}
