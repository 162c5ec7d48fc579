import { sineOfTurns } from '../plane/angle';
import { CUBIC } from './path-data';

/** The arrays of a path under construction. */
export interface PathBuffer {
  readonly verbs: number[];
  readonly coords: number[];
}

/**
 * Appends cubics of at most 45° along the ellipse `centre + u·cos θ + v·sin θ`, from θ = `start` through `sweep`, both
 * in turns. They stray from it by less than 0.0000043 of the radius. The pen must already be at the start.
 */
export function appendArc(
  { verbs, coords }: PathBuffer,
  cx: number,
  cy: number,
  ux: number,
  uy: number,
  vx: number,
  vy: number,
  start: number,
  sweep: number,
): void {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) * 8 - 1e-9));
  const handle = (4 / 3) * Math.tan((sweep / count) * (Math.PI / 2));
  let cos = sineOfTurns(start, 1);
  let sin = sineOfTurns(start, 0);
  for (let i = 1; i <= count; i++) {
    const cos1 = cos - handle * sin;
    const sin1 = sin + handle * cos;
    const turns = start + (sweep * i) / count;
    cos = sineOfTurns(turns, 1);
    sin = sineOfTurns(turns, 0);
    const cos2 = cos + handle * sin;
    const sin2 = sin - handle * cos;
    verbs.push(CUBIC);
    coords.push(
      cx + ux * cos1 + vx * sin1,
      cy + uy * cos1 + vy * sin1,
      cx + ux * cos2 + vx * sin2,
      cy + uy * cos2 + vy * sin2,
      cx + ux * cos + vx * sin,
      cy + uy * cos + vy * sin,
    );
  }
}

/** Replaces the last point, so that an arc ends on the very numbers it was asked to reach. */
export function pinEnd({ coords }: PathBuffer, x: number, y: number): void {
  coords[coords.length - 2] = x;
  coords[coords.length - 1] = y;
}

/**
 * Appends an SVG arc from (x0, y0), where the pen is, to another point (x, y). `rotation` is in turns.
 * Returns false, having added nothing, if the ellipse is so flat or so large that the arc is a straight line.
 */
export function appendEndpointArc(
  path: PathBuffer,
  x0: number,
  y0: number,
  rx: number,
  ry: number,
  rotation: number,
  largeArc: boolean,
  sweep: boolean,
  x: number,
  y: number,
): boolean {
  const cos = sineOfTurns(rotation, 1);
  const sin = sineOfTurns(rotation, 0);
  // Half the chord, in the space where the ellipse is the unit circle.
  const px = (cos * (x0 - x) + sin * (y0 - y)) / 2 / rx;
  const py = (cos * (y0 - y) - sin * (x0 - x)) / 2 / ry;
  const reach = Math.hypot(px, py);
  // Below this the bulge of the short arc is smaller than the rounding error of a centre so far away.
  if (!(reach > (largeArc ? 0 : 1e-8) && reach < Infinity)) return false;
  // Radii too small to span the chord grow until they do. A chord within rounding of a diameter is one.
  const isHalf = reach > 1 - 1e-15;
  const growth = Math.max(1, reach);
  const halfChord = isHalf ? 1 : reach;
  const offset = (largeArc === sweep ? -1 : 1) * Math.sqrt(1 - halfChord * halfChord);
  const centerX = (offset * py) / reach;
  const centerY = (-offset * px) / reach;
  const ux = rx * growth * cos;
  const uy = rx * growth * sin;
  const vx = -ry * growth * sin;
  const vy = ry * growth * cos;
  const short = Math.asin(halfChord) / Math.PI;
  appendArc(
    path,
    (x0 + x) / 2 + ux * centerX + vx * centerY,
    (y0 + y) / 2 + uy * centerX + vy * centerY,
    ux,
    uy,
    vx,
    vy,
    Math.atan2(py / growth - centerY, px / growth - centerX) / (2 * Math.PI),
    (sweep ? 1 : -1) * (largeArc ? 1 - short : short),
  );
  pinEnd(path, x, y);
  return true;
}
