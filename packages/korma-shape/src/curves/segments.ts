import { PathVerb, Vector2, type PathData, type PointLike, type VectorPath } from '@inlay2d/korma-geom';
import { cut, lengthOfCubic, mix, pointOnCubic, type Cubic } from './cubic';
import { signChanges } from './roots';

/** One step of a path that draws something. A place on it is a `t` from 0 to 1. */
export interface Segment {
  /** A quadratic curve is the same curve in cubic form, and a line has its control points on its ends. */
  readonly curve: Cubic;
  /** Whether it is a line, along which `t` is a share of the length. */
  readonly isStraight: boolean;
  /** Whether it is the line back to the start of its contour. */
  readonly closes: boolean;
  /** The same number for the segments of one contour. */
  readonly contour: number;
}

/** The steps of a checked path, in order. With `closeAll`, open contours get the closing line that a fill gives them. */
export function segmentsOf({ verbs, coords }: PathData, closeAll = false): Segment[] {
  const segments: Segment[] = [];
  let contour = 0;
  let start = 0;
  let at = 0;
  const addLine = (end: number, closes: boolean): void => {
    const [x0, y0, x1, y1] = [coords[at - 2], coords[at - 1], coords[end], coords[end + 1]];
    segments.push({ curve: [x0, y0, x0, y0, x1, y1, x1, y1], isStraight: true, closes, contour });
  };
  verbs.forEach((verb, i) => {
    if (verb === PathVerb.CLOSE) return addLine(start, true);
    if (verb === PathVerb.MOVE) {
      contour++;
      start = at;
      at += 2;
      return;
    }
    if (verb === PathVerb.LINE) {
      addLine(at, false);
      at += 2;
    } else {
      const end = at + (verb === PathVerb.QUAD ? 4 : 6);
      const points = coords.slice(at - 2, end);
      const curve = verb === PathVerb.QUAD ? quadAsCubic(points) : points;
      segments.push({ curve, isStraight: false, closes: false, contour });
      at = end;
    }
    if (closeAll && (verbs[i + 1] ?? PathVerb.MOVE) === PathVerb.MOVE) addLine(start, true);
  });
  return segments;
}

function quadAsCubic([x0, y0, x1, y1, x2, y2]: readonly number[]): Cubic {
  return [x0, y0, mix(x1, x0, 1 / 3), mix(y1, y0, 1 / 3), mix(x1, x2, 1 / 3), mix(y1, y2, 1 / 3), x2, y2];
}

/** Adds segments to a path, and starts a contour wherever theirs changes. */
export function appendSegments(path: VectorPath, segments: readonly Segment[]): VectorPath {
  segments.forEach(({ curve, isStraight, closes, contour }, i) => {
    const [x0, y0, x1, y1, x2, y2, x3, y3] = curve;
    if (contour !== segments[i - 1]?.contour) path.moveTo(x0, y0);
    if (closes) path.close();
    else if (isStraight) path.lineTo(x3, y3);
    else path.cubicTo(x1, y1, x2, y2, x3, y3);
  });
  return path;
}

export function pointOn({ curve, isStraight }: Segment, t: number): Vector2 {
  return isStraight
    ? new Vector2(mix(curve[0], curve[6], t), mix(curve[1], curve[7], t))
    : pointOnCubic(curve, t);
}

/** The length from the start of a segment to `t`. Given the point there, a line's is spared the rounding of `t`. */
export function lengthTo(segment: Segment, t: number, point?: PointLike): number {
  const { curve } = segment;
  if (!segment.isStraight) return lengthOfCubic(cut(curve, t)[0]);
  const { x, y } = point ?? pointOn(segment, t);
  return Math.hypot(x - curve[0], y - curve[1]);
}

/** For each segment, the length of all those before it, and then the length of the whole. */
export function offsetsOf(segments: readonly Segment[]): number[] {
  const offsets = [0];
  segments.forEach((segment, i) => offsets.push(offsets[i] + lengthTo(segment, 1)));
  return offsets;
}

/** The share of the way along a curve's chord at which it is nearest to a point. */
export function nearestOnChord(curve: Cubic, { x, y }: PointLike): number {
  const dx = curve[6] - curve[0];
  const dy = curve[7] - curve[1];
  const t = ((x - curve[0]) * dx + (y - curve[1]) * dy) / (dx * dx + dy * dy || 1);
  return Math.min(Math.max(t, 0), 1);
}

/** The first `t` at which a segment is nearest to a point. */
export function nearestOn(segment: Segment, point: PointLike): number {
  const { curve } = segment;
  if (segment.isStraight) return nearestOnChord(curve, point);
  // The distance is least at an end, or where the curve runs square to the way to the point: (B − point) · B′ = 0.
  const product = [0, 0, 0, 0, 0, 0];
  [point.x, point.y].forEach((origin, axis) => {
    const [p0, p1, p2, p3] = [0, 2, 4, 6].map((i) => curve[i + axis] - origin);
    const terms = [p0, 3 * (p1 - p0), 3 * (p0 - 2 * p1 + p2), p3 - p0 + 3 * (p1 - p2)];
    for (let i = 0; i < 4; i++) for (let j = 1; j < 4; j++) product[i + j - 1] += terms[i] * j * terms[j];
  });
  const places = [0, ...signChanges(product), 1];
  const distances = places.map((t) => pointOn(segment, t).distanceTo(point));
  return places[distances.indexOf(Math.min(...distances))];
}
