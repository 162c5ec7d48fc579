import type { PointLike } from '@inlay2d/korma-geom';
import { mix } from '../curves/cubic';

/** An edge that is not level, from its upper end to its lower. */
interface Edge {
  readonly top: PointLike;
  readonly bottom: PointLike;
  /** While it is the left side of a trapezoid: the right side, and the y at which that began. */
  open?: { right: Edge; since: number };
}

/**
 * Triangles, as lists of three corners, that cover polygons which may touch but do not cross. A sweep from the top pairs
 * off the edges at each height, and ends a trapezoid when its pair breaks up. That cannot go wrong however the polygons
 * touch or nest, but takes more triangles than ear clipping, some with a corner in the middle of another's side.
 */
export function trapezoidTriangles(polygons: readonly PointLike[][]): PointLike[][] {
  const waiting = polygons.flatMap(edgesOf).sort((a, b) => b.top.y - a.top.y);
  const heights = [...new Set(polygons.flat().map(({ y }) => y))].sort((a, b) => a - b);
  const triangles: PointLike[][] = [];
  let edges: Edge[] = [];
  heights.forEach((y, i) => {
    const above = edges;
    edges = above.filter((edge) => edge.bottom.y > y);
    while (waiting.at(-1)?.top.y === y) edges.push(waiting.pop()!);
    const middle = (y + heights[i + 1]) / 2;
    edges.sort((a, b) => xAt(a, middle) - xAt(b, middle));

    const pairs = new Map<Edge, Edge>();
    for (let left = 0; left < edges.length; left += 2) pairs.set(edges[left], edges[left + 1]);
    for (const edge of above) {
      if (!edge.open || edge.open.right === pairs.get(edge)) continue;
      triangles.push(...trianglesBetween(edge, edge.open.right, edge.open.since, y));
      edge.open = undefined;
    }
    for (const [left, right] of pairs) left.open ??= { right, since: y };
  });
  return triangles;
}

function edgesOf(polygon: PointLike[]): Edge[] {
  return polygon.flatMap((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    if (from.y === to.y) return [];
    return from.y < to.y ? { top: from, bottom: to } : { top: to, bottom: from };
  });
}

function xAt({ top, bottom }: Edge, y: number): number {
  return mix(top.x, bottom.x, (y - top.y) / (bottom.y - top.y));
}

function trianglesBetween(left: Edge, right: Edge, top: number, bottom: number): PointLike[][] {
  const [topLeft, topRight] = [left, right].map((edge) => ({ x: xAt(edge, top), y: top }));
  const [bottomLeft, bottomRight] = [left, right].map((edge) => ({ x: xAt(edge, bottom), y: bottom }));
  const triangles: PointLike[][] = [];
  if (topLeft.x < topRight.x) triangles.push([topLeft, topRight, bottomRight]);
  if (bottomLeft.x < bottomRight.x) triangles.push([topLeft, bottomRight, bottomLeft]);
  return triangles;
}
