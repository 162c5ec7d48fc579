/**
 * Cuts a convex polygon in two where one field of its vertices reaches `limit`, and returns the part below the limit,
 * then the rest. Either may be empty. A vertex is any list of numbers, such as x, y, u and v: a new one gets them all
 * by interpolation.
 */
export function splitConvex(
  polygon: readonly number[][],
  field: number,
  limit: number,
): [number[][], number[][]] {
  const below: number[][] = [];
  const rest: number[][] = [];
  polygon.forEach((vertex, i) => {
    const next = polygon[(i + 1) % polygon.length];
    const isBelow = vertex[field] < limit;
    const isNextBelow = next[field] < limit;
    (isBelow ? below : rest).push(vertex);
    if (isBelow === isNextBelow) return;
    // Always from the lower end, so that both polygons along an edge get the very same point.
    const [from, to] = isBelow ? [vertex, next] : [next, vertex];
    const share = (limit - from[field]) / (to[field] - from[field]);
    const cut = from.map((value, k) => value + (to[k] - value) * share);
    below.push(cut);
    rest.push(cut);
  });
  return [below, rest];
}
