import { spanBetween } from '@inlay2d/internal';
import type { WritableRectangle } from '../values/shapes';
import { MOVE, type PathData } from './path-data';
import { cubicAt, forEachSegment } from './segments';

/**
 * The tight box around a path: it touches the curves, not their control points. A `MOVE` that nothing follows does not
 * count, and a path that draws nothing gives all zeros. Writes to `out`, by default a new plain object.
 */
export function pathBounds(
  path: PathData,
  out: WritableRectangle = { x: 0, y: 0, width: 0, height: 0 },
): WritableRectangle {
  const xs = [Infinity, -Infinity];
  const ys = [Infinity, -Infinity];
  forEachSegment(path, (verb, x0, y0, x1, y1, x2, y2, x3, y3) => {
    if (verb === MOVE) return;
    includeCurve(xs, x0, x1, x2, x3);
    includeCurve(ys, y0, y1, y2, y3);
  });
  const isEmpty = xs[0] > xs[1];
  out.x = isEmpty ? 0 : xs[0];
  out.y = isEmpty ? 0 : ys[0];
  out.width = isEmpty ? 0 : spanBetween(xs[0], xs[1]);
  out.height = isEmpty ? 0 : spanBetween(ys[0], ys[1]);
  return out;
}

function include(range: number[], value: number): void {
  if (value < range[0]) range[0] = value;
  if (value > range[1]) range[1] = value;
}

function includeCurve(range: number[], p0: number, p1: number, p2: number, p3: number): void {
  include(range, p0);
  include(range, p3);
  // A curve stays between its control points, so lines and most arcs end here.
  if (p1 >= range[0] && p1 <= range[1] && p2 >= range[0] && p2 <= range[1]) return;
  // The derivative is 3(a·t² + 2b·t + c). This form of its roots stays accurate as a nears 0.
  const a = p3 - p0 + 3 * (p1 - p2);
  const b = p0 - 2 * p1 + p2;
  const c = p1 - p0;
  const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
  for (const t of [q / a, c / q]) if (t > 0 && t < 1) include(range, cubicAt(p0, p1, p2, p3, t));
}
