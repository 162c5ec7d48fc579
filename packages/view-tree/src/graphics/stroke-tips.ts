import { PathVerb, type PathData } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '@inlay2d/render-commands';

/** Given the point of the path, and the x, y pairs of the convex polygon drawn there, or null for a disc. */
type TipVisitor = (x: number, y: number, polygon: number[] | null) => void;

/** Visits what a solid stroke adds to the band along its segments: each cap, and each join at a real corner. */
export function forEachStrokeTip({ verbs, coords }: PathData, stroke: StrokeStyle, visit: TipVisitor): void {
  // The control polygon has the curve's tangents at both ends of every segment.
  let start = 0;
  let at = 0;
  let x = 0;
  let y = 0;
  let firstX = 0;
  let firstY = 0;
  let dx = 0;
  let dy = 0;
  let steps = 0;
  for (let i = 0; i <= verbs.length; i++) {
    const verb = verbs[i] ?? PathVerb.MOVE;
    if (verb === PathVerb.MOVE) {
      if (steps) {
        const isDot = !dx && !dy;
        cap(coords[start], coords[start + 1], isDot ? -1 : -firstX, -firstY, stroke, visit);
        cap(x, y, isDot ? 1 : dx, dy, stroke, visit);
      }
      start = at;
      x = coords[at++];
      y = coords[at++];
      steps = firstX = firstY = dx = dy = 0;
      continue;
    }
    const closes = verb === PathVerb.CLOSE;
    let atCorner = true;
    for (let points = closes ? 1 : verb; points > 0; points--) {
      const toX = coords[closes ? start : at++];
      const toY = coords[closes ? start + 1 : at++];
      const length = Math.sqrt((toX - x) ** 2 + (toY - y) ** 2);
      if (!length) continue;
      const nextX = (toX - x) / length;
      const nextY = (toY - y) / length;
      if (!dx && !dy) {
        firstX = nextX;
        firstY = nextY;
      } else if (atCorner) join(x, y, dx, dy, nextX, nextY, stroke, visit);
      atCorner = false;
      dx = nextX;
      dy = nextY;
      x = toX;
      y = toY;
    }
    steps++;
    if (closes && (dx || dy)) {
      join(x, y, dx, dy, firstX, firstY, stroke, visit);
      steps = 0;
    }
  }
}

/** (dx, dy) is the unit vector that points out of the line. */
function cap(x: number, y: number, dx: number, dy: number, stroke: StrokeStyle, visit: TipVisitor): void {
  const u = (dx * stroke.thickness) / 2;
  const v = (dy * stroke.thickness) / 2;
  if (stroke.cap === 'round') visit(x, y, null);
  else if (stroke.cap === 'square')
    visit(x, y, [x - v, y + u, x - v + u, y + u + v, x + v + u, y - u + v, x + v, y - u]);
}

/** The path arrives along the unit vector (ax, ay) and leaves along (bx, by). */
function join(
  x: number,
  y: number,
  ax: number,
  ay: number,
  bx: number,
  by: number,
  stroke: StrokeStyle,
  visit: TipVisitor,
): void {
  const cosine = ax * bx + ay * by;
  if (cosine > 1 - 1e-9) return;
  if (stroke.join === 'round') return visit(x, y, null);
  const out = (ax * by > ay * bx ? stroke.thickness : -stroke.thickness) / 2;
  const polygon = [x + by * out, y - bx * out, x, y, x + ay * out, y - ax * out];
  if (stroke.join === 'miter' && (1 + cosine) * stroke.miterLimit ** 2 >= 2)
    polygon.push(x + ((ay + by) * out) / (1 + cosine), y - ((ax + bx) * out) / (1 + cosine));
  visit(x, y, polygon);
}
