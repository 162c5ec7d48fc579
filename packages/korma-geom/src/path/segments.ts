import { CLOSE, COORD_COUNTS, CUBIC, LINE, MOVE, type PathData, QUAD } from './path-data';

/** Receives one step, from (x0, y0) to (x3, y3). The two control points between them mean something only for `CUBIC`. */
export type SegmentVisitor = (
  verb: number,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
) => void;

/** Visits every step with its start point. A quadratic curve arrives as the same curve in cubic form. */
export function forEachSegment({ verbs, coords }: PathData, visit: SegmentVisitor): void {
  let at = 0;
  let start = 0;
  let x = 0;
  let y = 0;
  for (let i = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    const next = at + COORD_COUNTS[verb];
    if (verb === MOVE) start = at;
    const end = verb === CLOSE ? start : next - 2;
    const endX = coords[end];
    const endY = coords[end + 1];
    if (verb === CUBIC) {
      visit(CUBIC, x, y, coords[at], coords[at + 1], coords[at + 2], coords[at + 3], endX, endY);
    } else if (verb === QUAD) {
      const cx = coords[at];
      const cy = coords[at + 1];
      visit(
        CUBIC,
        x,
        y,
        cx + (x - cx) / 3,
        cy + (y - cy) / 3,
        cx + (endX - cx) / 3,
        cy + (endY - cy) / 3,
        endX,
        endY,
      );
    } else if (verb === MOVE || verb === LINE || verb === CLOSE) {
      visit(verb, x, y, x, y, endX, endY, endX, endY);
    } else {
      throw new RangeError(`path.verbs[${i}] must be a PathVerb, got ${verb}`);
    }
    x = endX;
    y = endY;
    at = next;
  }
}

/** One coordinate of a cubic Bézier curve at `t`. A coordinate that is the same at all four points stays exact. */
export function cubicAt(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const u = 1 - t;
  return p0 + t * (3 * u * (u * (p1 - p0) + t * (p2 - p0)) + t * t * (p3 - p0));
}
