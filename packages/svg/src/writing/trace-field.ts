/** A grid of signed distances, row by row. Above 0 is inside. */
export interface Field {
  readonly values: Float32Array;
  readonly columns: number;
  readonly rows: number;
}

/** In steps of the grid: how far a point may lie from the line that replaces it. */
const TOLERANCE = 0.08;

type Point = readonly [x: number, y: number];

/**
 * The outlines along which a field is 0, by marching squares, in steps of the grid from its first value. The inside is
 * always on the same hand, so they fill by either rule. Beyond the grid is outside.
 */
export function traceField({ values, columns, rows }: Field): Point[][] {
  const valueAt = ([x, y]: Point): number | undefined =>
    x < 0 || y < 0 || x >= columns || y >= rows ? undefined : values[y * columns + x];
  const isInside = (point: Point): boolean => (valueAt(point) ?? 0) > 0;
  const keyOf = (from: Point, to: Point): number =>
    (from[1] + to[1] + 2) * (2 * columns + 4) + from[0] + to[0] + 2;
  const crossing = (inside: Point, outside: Point): Point => {
    const depth = valueAt(inside)!;
    const share = depth / (depth - (valueAt(outside) ?? -depth));
    return [inside[0] + (outside[0] - inside[0]) * share, inside[1] + (outside[1] - inside[1]) * share];
  };

  /** For each edge of the grid that an outline crosses: where, and which edge comes next. */
  const links = new Map<number, { point: Point; next: number }>();
  for (let y = -1; y < rows; y++) {
    for (let x = -1; x < columns; x++) {
      const corner = (i: number): Point => [x + (((i + 1) >> 1) & 1), y + ((i >> 1) & 1)];
      for (let i = 0; i < 4; i++) {
        if (!isInside(corner(i)) || isInside(corner(i + 1))) continue;
        let last = i + 1;
        while (!isInside(corner(last + 1))) last++;
        const next = keyOf(corner(last), corner(last + 1));
        links.set(keyOf(corner(i), corner(i + 1)), { point: crossing(corner(i), corner(i + 1)), next });
      }
    }
  }

  const outlines: Point[][] = [];
  for (const start of links.keys()) {
    const points: Point[] = [];
    for (let key = start; links.has(key);) {
      const { point, next } = links.get(key)!;
      links.delete(key);
      points.push(point);
      key = next;
    }
    outlines.push(simplified(points));
  }
  return outlines;
}

/** Drops the points of straight stretches. */
function simplified(points: Point[]): Point[] {
  const kept = [points[0]];
  let anchor = 0;
  for (let end = 2; end <= points.length; end++) {
    const [fromX, fromY] = points[anchor];
    const [toX, toY] = points[end % points.length];
    const limit = TOLERANCE * Math.hypot(toX - fromX, toY - fromY);
    const strays = ([x, y]: Point): boolean =>
      Math.abs((x - fromX) * (toY - fromY) - (y - fromY) * (toX - fromX)) >= limit;
    if (!points.slice(anchor + 1, end).some(strays)) continue;
    anchor = end - 1;
    kept.push(points[anchor]);
  }
  return kept;
}
