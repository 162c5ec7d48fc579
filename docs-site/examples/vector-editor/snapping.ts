import { PathVerb, Vector2, type PointLike, type VectorPath } from '@inlay2d/korma-geom';
import { nearestPoint } from '@inlay2d/korma-shape';
import type { Drawing, Shape } from './drawing';

/** How near a point must come to be pulled in. */
const REACH = 8;

export interface Snap {
  point: Vector2;
  kind: 'corner' | 'outline';
}

/** The ends of a path's steps at which it turns sharply. */
export function cornersOf({ verbs, coords }: VectorPath): Vector2[] {
  const ends: Vector2[] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === PathVerb.CLOSE) continue;
    at += verb === PathVerb.CUBIC ? 6 : verb === PathVerb.QUAD ? 4 : 2;
    ends.push(new Vector2(coords[at - 2], coords[at - 1]));
  }
  // The curves in the result of a boolean are many short lines, whose ends are no corners to the eye.
  return ends.filter((end, i) => {
    const before = end.minus(ends.at(i - 1)!).normalized();
    return before.dot(ends[(i + 1) % ends.length].minus(end).normalized()) < 0.95;
  });
}

/** The corner near a point, or else the place on an outline, among the shapes that are not `ignored`. */
function snapOf(drawing: Drawing, point: PointLike, ignored: ReadonlySet<Shape>): Snap | undefined {
  const near = drawing.index.nearest(point, Infinity, {
    maxDistance: REACH,
    filter: (shape) => !ignored.has(shape),
    distance: (shape) => nearestPoint(shape.path, point).distance,
  });
  if (!near.length) return undefined;
  const [corner] = near
    .flatMap(({ path }) => cornersOf(path))
    .sort((a, b) => a.distanceTo(point) - b.distanceTo(point));
  if (corner && corner.distanceTo(point) <= REACH) return { point: corner, kind: 'corner' };
  return { point: nearestPoint(near[0].path, point).point, kind: 'outline' };
}

/** The snap that moves some corners least, where one to a corner beats any to an outline, and that move. */
export function bestSnap(
  drawing: Drawing,
  corners: Vector2[],
  ignored: ReadonlySet<Shape>,
): (Snap & { pull: Vector2 }) | undefined {
  const snaps = corners.flatMap((corner) => {
    const snap = snapOf(drawing, corner, ignored);
    return snap ? { ...snap, pull: snap.point.minus(corner) } : [];
  });
  const cost = ({ kind, pull }: (typeof snaps)[0]) => pull.length + (kind === 'corner' ? 0 : REACH);
  return snaps.sort((a, b) => cost(a) - cost(b))[0];
}
