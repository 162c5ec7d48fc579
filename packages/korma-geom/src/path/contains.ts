import { refuse } from '@inlay2d/internal';
import { checkHas } from '../values/checks';
import type { PointLike } from '../values/shapes';
import { CUBIC, type FillRule, MOVE, type PathData } from './path-data';
import { forEachSegment } from './segments';

/** A piece this deep is 2⁻²⁶ of its curve, and as straight as doubles can tell. */
const MAX_DEPTH = 26;

/**
 * Whether filling the path by `rule` (default `'nonzero'`) covers the point. Open contours are closed, as for a fill,
 * and curves are followed to full precision. As in `Rectangle.contains`, left and top edges count and the others do not.
 */
export function pathContains(path: PathData, point: PointLike, rule: FillRule = 'nonzero'): boolean {
  const { x, y } = point;
  checkHas('point', point, x, 'x and y');
  if (rule !== 'nonzero' && rule !== 'evenodd') refuse('rule', '"nonzero" or "evenodd"', rule);
  // Everything is moved so that the point is the origin; the ray that counts crossings is then the +x axis.
  let winding = 0;
  let startX = 0;
  let startY = 0;
  let lastX = 0;
  let lastY = 0;
  forEachSegment(path, (verb, x0, y0, x1, y1, x2, y2, x3, y3) => {
    if (verb === MOVE) {
      winding += lineCrossing(lastX, lastY, startX, startY);
      startX = x3 - x;
      startY = y3 - y;
    } else if (verb === CUBIC) {
      winding += curveCrossings(x0 - x, y0 - y, x1 - x, y1 - y, x2 - x, y2 - y, x3 - x, y3 - y, 0);
    } else {
      winding += lineCrossing(x0 - x, y0 - y, x3 - x, y3 - y);
    }
    lastX = x3 - x;
    lastY = y3 - y;
  });
  winding += lineCrossing(lastX, lastY, startX, startY);
  return (rule === 'evenodd' ? winding & 1 : winding) !== 0;
}

function lineCrossing(x0: number, y0: number, x1: number, y1: number): number {
  const direction = Number(y1 > 0) - Number(y0 > 0);
  return direction * (x0 * y1 - x1 * y0) > 0 ? direction : 0;
}

function curveCrossings(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
  depth: number,
): number {
  const surroundsOrigin =
    Math.min(x0, x1, x2, x3) <= 0 &&
    Math.max(x0, x1, x2, x3) > 0 &&
    Math.min(y0, y1, y2, y3) <= 0 &&
    Math.max(y0, y1, y2, y3) > 0;
  // A curve whose box misses the origin can be pulled straight without passing over it.
  if (!surroundsOrigin || depth === MAX_DEPTH) return lineCrossing(x0, y0, x3, y3);
  const ax = (x0 + x1) / 2;
  const ay = (y0 + y1) / 2;
  const dx = (x2 + x3) / 2;
  const dy = (y2 + y3) / 2;
  const bx = ax / 2 + (x1 + x2) / 4;
  const by = ay / 2 + (y1 + y2) / 4;
  const cx = dx / 2 + (x1 + x2) / 4;
  const cy = dy / 2 + (y1 + y2) / 4;
  const mx = (bx + cx) / 2;
  const my = (by + cy) / 2;
  return (
    curveCrossings(x0, y0, ax, ay, bx, by, mx, my, depth + 1) +
    curveCrossings(mx, my, cx, cy, dx, dy, x3, y3, depth + 1)
  );
}
