import { BoundsBuilder, Vector2, type PathData, type PointLike } from '@inlay2d/korma-geom';
import { checkPath } from '../arguments/checks';
import { toleranceOf, type ToleranceOptions } from '../arguments/options';
import { hullOf } from '../polygons/hull';
import { polygonsOf } from '../polygons/contours';

/**
 * The shortest move of `a` after which it only touches `b`, or `null` if they are apart or one draws nothing. It is zero
 * if they only touch already. Both are taken to be convex: a shape that is not counts as its convex hull.
 * With curves, the move may fall short by twice the tolerance.
 */
export function separation(a: PathData, b: PathData, options: ToleranceOptions = {}): Vector2 | null {
  checkPath('a', a);
  checkPath('b', b);
  const tolerance = toleranceOf(options, [a, b]);
  const [hullA, hullB] = [a, b].map((path) => hullOf(polygonsOf(path, tolerance).flat()));
  if (!hullA.length || !hullB.length) return null;
  // Points, and segments on one line, have no edge between them to tell that they are apart.
  const [boundsA, boundsB] = [hullA, hullB].map((hull) => new BoundsBuilder().add(hull).getBounds());
  if (!boundsA.intersects(boundsB)) return null;

  const outOfB = shallowestExit(hullB, hullA);
  const outOfA = shallowestExit(hullA, hullB);
  const depth = Math.min(outOfB.depth, outOfA.depth);
  if (depth < 0) return null;
  if (depth === Infinity) return new Vector2();
  const { x, y } = outOfB.depth === depth ? outOfB.normal.times(depth) : outOfA.normal.times(-depth);
  return new Vector2(x + 0, y + 0);
}

/**
 * The edge of `hull` through which `other` has the least way to go to be outside: its outward normal, and how deep
 * `other` lies behind it. A negative depth is a gap. The depth is infinite if `hull` is a point.
 */
function shallowestExit(hull: PointLike[], other: PointLike[]): { normal: Vector2; depth: number } {
  let exit = { normal: new Vector2(), depth: Infinity };
  let deepest = 0;
  for (let i = 0; hull.length > 1 && i < hull.length; i++) {
    const from = hull[i];
    const to = hull[(i + 1) % hull.length];
    const outward = new Vector2(to.y - from.y, from.x - to.x);
    // Not yet divided by the length, so that a corner on the edge gives exactly 0.
    const depthOf = (index: number): number => {
      const { x, y } = other[index % other.length];
      return outward.x * (from.x - x) + outward.y * (from.y - y);
    };
    // As the edges turn, the deepest corner moves on round the other hull, so only the first edge looks at them all.
    if (i === 0)
      deepest = other.reduce((best, _, index) => (depthOf(index) > depthOf(best) ? index : best), 0);
    for (let left = other.length; left && depthOf(deepest + 1) >= depthOf(deepest); left--) deepest++;
    const depth = depthOf(deepest) / outward.length;
    if (depth < exit.depth) exit = { normal: outward.normalized(), depth };
  }
  return exit;
}
