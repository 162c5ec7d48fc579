import { Orientation, orientationOf, type PointLike } from '@inlay2d/korma-geom';

/** The corners of the convex hull, clockwise on a screen from the leftmost, by Andrew's monotone chain. */
export function hullOf(points: readonly PointLike[]): PointLike[] {
  const sorted = [...points]
    .sort((p, q) => p.x - q.x || p.y - q.y)
    .filter((point, i, all) => !i || point.x !== all[i - 1].x || point.y !== all[i - 1].y);
  if (sorted.length < 3) return sorted;
  const top = halfHull(sorted);
  return top.concat(halfHull(sorted.reverse()));
}

/** The chain from the first point up to, but without, the last. */
function halfHull(sorted: readonly PointLike[]): PointLike[] {
  const chain: PointLike[] = [];
  // `Orientation` names turns with y up, so its CCW is clockwise on a screen.
  const turnsBefore = (point: PointLike): boolean =>
    orientationOf(chain[chain.length - 2], chain[chain.length - 1], point) === Orientation.CCW;
  for (const point of sorted) {
    while (chain.length > 1 && !turnsBefore(point)) chain.pop();
    chain.push(point);
  }
  return chain.slice(0, -1);
}
