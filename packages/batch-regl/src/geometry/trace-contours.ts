import type { PathData } from '@inlay2d/korma-geom';

/** A polyline without repeated points. */
export interface Contour {
  /** Three numbers per point: x, y, and 1 where two steps of the path meet or 0 inside a curve. */
  points: number[];
  closed: boolean;
}

/** Points closer than this share of the tolerance count as one. */
export const COINCIDENT = 1e-4;
const MAX_LINES_PER_CURVE = 4096;
// The values of PathVerb, as constants that a minifier can fold.
const MOVE = 0;
const QUAD = 2;
const CUBIC = 3;
const CLOSE = 4;

/**
 * Flattens a path for a pen, which needs two things that a plain polyline loses: which points are corners
 * that take the pen's join, and the direction in which each curve ends. Lines get shorter towards the ends
 * of a curve until a cap that reaches `reach` to either side is square to it.
 */
export function traceContours({ verbs, coords }: PathData, tolerance: number, reach: number): Contour[] {
  const contours: Contour[] = [];
  let points: number[] = [];
  let at = 0;
  const endsAt = (x: number, y: number): boolean =>
    Math.abs(x - points[points.length - 3]) + Math.abs(y - points[points.length - 2]) <
    tolerance * COINCIDENT;
  const add = (x: number, y: number, corner: number): void => {
    if (endsAt(x, y)) points[points.length - 1] |= corner;
    else points.push(x, y, corner);
  };

  for (const verb of verbs) {
    if (verb === MOVE) {
      points = [coords[at++], coords[at++], 1];
      continue;
    }
    if (contours.at(-1)?.points !== points) contours.push({ points, closed: false });
    if (verb === CLOSE) {
      contours.at(-1)!.closed = true;
      if (points.length > 3 && endsAt(points[0], points[1])) points.length -= 3;
      continue;
    }
    const start = at - 2;
    at += verb * 2;
    if (verb === QUAD || verb === CUBIC) {
      const x = powerBasis(coords, start, verb);
      const y = powerBasis(coords, start + 1, verb);
      const bend = Math.max(length(x[2], y[2]), length(x[2] + 3 * x[3], y[2] + 3 * y[3]));
      // A chord over a step h strays at most h²/8 times the second derivative, which is twice `bend`.
      const lines = Math.min(Math.ceil(Math.sqrt(bend / 4 / tolerance)), MAX_LINES_PER_CURVE);
      const addAt = (t: number): void =>
        add(x[0] + t * (x[1] + t * (x[2] + t * x[3])), y[0] + t * (y[1] + t * (y[2] + t * y[3])), 0);
      // A line from an end turns away from the tangent by about `bend` times its step, over the speed there.
      const halvings = (speed: number): number =>
        reach && Math.min(Math.ceil(Math.log2((reach * bend) / (lines * speed * tolerance * 3))), 6);
      const last = halvings(length(x[1] + 2 * x[2] + 3 * x[3], y[1] + 2 * y[2] + 3 * y[3]));
      for (let i = halvings(length(x[1], y[1])); i > 0; i--) addAt(0.5 ** i / lines);
      for (let i = 1; i < lines; i++) addAt(i / lines);
      for (let i = 1; i <= last; i++) addAt(1 - 0.5 ** i / lines);
    }
    add(coords[at - 2], coords[at - 1], 1);
  }
  return contours;
}

/** `Math.hypot` guards against overflow, at many times the cost. */
export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** One coordinate of a Bézier curve as the coefficients of 1, t, t² and t³. */
function powerBasis(coords: readonly number[], at: number, degree: number): number[] {
  const p0 = coords[at];
  const p1 = coords[at + 2];
  const p2 = coords[at + 4];
  return degree === QUAD
    ? [p0, 2 * (p1 - p0), p0 - 2 * p1 + p2, 0]
    : [p0, 3 * (p1 - p0), 3 * (p0 - 2 * p1 + p2), coords[at + 6] - p0 + 3 * (p1 - p2)];
}
