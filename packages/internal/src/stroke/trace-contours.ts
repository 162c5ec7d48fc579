/** The shape of korma-geom's `PathData`. That package uses this one, so it cannot be imported here. */
export interface PathSteps {
  readonly verbs: readonly number[];
  readonly coords: readonly number[];
}

/** A polyline without repeated points. */
export interface Contour {
  /** Three numbers per point: x, y, and 1 where two steps of the path meet or 0 inside a curve. */
  points: number[];
  closed: boolean;
}

/** Points closer than this share of the tolerance count as one. */
export const COINCIDENT = 1e-4;
const MAX_LINES_PER_CURVE = 4096;
// The values of korma-geom's `PathVerb`. That of a line or a curve is also the number of points that it takes.
const MOVE = 0;
const QUAD = 2;
const CUBIC = 3;
const CLOSE = 4;

/**
 * Flattens a path for a pen, which needs two things that a plain polyline loses: which points are corners
 * that take the pen's join, and the direction in which each curve ends. Lines get shorter towards the ends
 * of a curve until a cap that reaches `reach` to either side is square to it.
 */
export function traceContours({ verbs, coords }: PathSteps, tolerance: number, reach: number): Contour[] {
  const contours: Contour[] = [];
  const epsilon = tolerance * COINCIDENT;
  let contour: Contour | null = null;
  let at = 0;
  for (let step = 0; step < verbs.length; step++) {
    const verb = verbs[step];
    if (verb === MOVE) {
      contour = null;
      at += 2;
      continue;
    }
    if (!contour) {
      contour = { points: [coords[at - 2], coords[at - 1], 1], closed: false };
      contours.push(contour);
    }
    const { points } = contour;
    if (verb === CLOSE) {
      contour.closed = true;
      if (points.length > 3 && endsAt(points, points[0], points[1], epsilon)) points.length -= 3;
      continue;
    }
    if (verb >= QUAD) traceCurve(points, coords, at - 2, verb === CUBIC, tolerance, reach);
    at += verb * 2;
    if (endsAt(points, coords[at - 2], coords[at - 1], epsilon)) points[points.length - 1] = 1;
    else points.push(coords[at - 2], coords[at - 1], 1);
  }
  return contours;
}

/** Adds the points inside the Bézier curve that starts at `coords[at]`. */
function traceCurve(
  points: number[],
  coords: readonly number[],
  at: number,
  cubic: boolean,
  tolerance: number,
  reach: number,
): void {
  // The coefficients of 1, t, t² and t³.
  const degree = cubic ? 3 : 2;
  const x0 = coords[at];
  const y0 = coords[at + 1];
  const x1 = degree * (coords[at + 2] - x0);
  const y1 = degree * (coords[at + 3] - y0);
  const x2 = (cubic ? 3 : 1) * (x0 - 2 * coords[at + 2] + coords[at + 4]);
  const y2 = (cubic ? 3 : 1) * (y0 - 2 * coords[at + 3] + coords[at + 5]);
  const x3 = cubic ? coords[at + 6] - x0 - x1 - x2 : 0;
  const y3 = cubic ? coords[at + 7] - y0 - y1 - y2 : 0;
  // A chord over a step h strays at most h²/8 times the second derivative, which is twice `bend`.
  const bend = Math.max(length(x2, y2), length(x2 + 3 * x3, y2 + 3 * y3));
  const lines = Math.min(Math.ceil(Math.sqrt(bend / 4 / tolerance)), MAX_LINES_PER_CURVE);
  // A line from an end turns away from the tangent by about `bend` times its step, over the speed there.
  const slant = (reach * bend) / (lines * tolerance * 3);
  const end = lines + halvings(slant / length(x1 + 2 * x2 + 3 * x3, y1 + 2 * y2 + 3 * y3));
  for (let i = 1 - halvings(slant / length(x1, y1)); i < end; i++) {
    // The steps before the first and after the last whole one are halved again and again.
    let step = i;
    if (i < 1) step = 0.5 ** (1 - i);
    else if (i >= lines) step = lines - 0.5 ** (i + 1 - lines);
    const t = step / lines;
    const x = x0 + t * (x1 + t * (x2 + t * x3));
    const y = y0 + t * (y1 + t * (y2 + t * y3));
    if (!endsAt(points, x, y, tolerance * COINCIDENT)) points.push(x, y, 0);
  }
}

/** How often to halve a step whose error is `excess` times too large. */
function halvings(excess: number): number {
  return excess > 1 ? Math.min(Math.ceil(Math.log2(excess)), 6) : 0;
}

function endsAt(points: number[], x: number, y: number, epsilon: number): boolean {
  return Math.abs(x - points[points.length - 3]) + Math.abs(y - points[points.length - 2]) < epsilon;
}

/** `Math.hypot` guards against overflow, at many times the cost. */
export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
