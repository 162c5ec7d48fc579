/** A point of a TrueType contour. Two control points in a row imply a point on the curve half way between them. */
export interface OutlinePoint {
  readonly x: number;
  readonly y: number;
  readonly control: boolean;
}

/** A stretch of outline between two corners, flattened. */
export interface Edge {
  /** x and y of each point in turn. */
  readonly points: number[];
  /** The channels that measure distance to it: 1 red, 2 green, 4 blue. */
  readonly channels: number;
}

/** In pixels. */
const FLATNESS = 0.02;
/** The cosine of the least turn that counts as a corner. Rounded coordinates put slight kinks in smooth curves. */
const SMOOTH = 0.94;

/**
 * Splits a contour, which starts on the curve, at its corners. Neighbouring edges share exactly one channel, which is
 * what lets the median of three distances keep the corner between them.
 */
export function outlineEdges(contour: readonly OutlinePoint[]): Edge[] {
  const points = flatten(contour);
  const count = points.length;
  const corners = points.flatMap((point, i) => {
    const before = points[(i + count - 1) % count];
    const after = points[(i + 1) % count];
    const turn =
      Math.atan2(after.y - point.y, after.x - point.x) - Math.atan2(point.y - before.y, point.x - before.x);
    return !point.control && Math.cos(turn) < SMOOTH ? [i] : [];
  });
  // A lone corner needs two different edges to meet at it, and a third to part them.
  if (corners.length === 1)
    corners.push(corners[0] + Math.ceil(count / 3), corners[0] + Math.ceil((count * 2) / 3));
  const smooth = !corners.length;
  if (smooth) corners.push(0);
  return corners.map((start, i) => {
    const edge: number[] = [];
    for (let at = start; at <= (corners[i + 1] ?? corners[0] + count); at++) {
      edge.push(points[at % count].x, points[at % count].y);
    }
    return { points: edge, channels: smooth ? 7 : i === 0 ? 3 : i % 2 ? 5 : 6 };
  });
}

/** In the result, `control` marks the points inside a curve, which cannot be corners. */
function flatten(contour: readonly OutlinePoint[]): OutlinePoint[] {
  const points: OutlinePoint[] = [];
  contour.forEach((point, i) => {
    if (!point.control) {
      points.push(point);
      return;
    }
    const [from, to] = [contour[i - 1], contour[(i + 1) % contour.length]].map((other) =>
      other.control ? { x: (other.x + point.x) / 2, y: (other.y + point.y) / 2, control: true } : other,
    );
    const bulge = Math.hypot(from.x - 2 * point.x + to.x, from.y - 2 * point.y + to.y) / 4;
    const steps = Math.ceil(Math.sqrt(bulge / FLATNESS));
    for (let step = 1; step < steps; step++) {
      const t = step / steps;
      const at = (key: 'x' | 'y') =>
        (1 - t) * (1 - t) * from[key] + 2 * t * (1 - t) * point[key] + t * t * to[key];
      points.push({ x: at('x'), y: at('y'), control: true });
    }
    if (to.control) points.push(to);
  });
  return points.filter(({ x, y }, i) => x !== points.at(i - 1)!.x || y !== points.at(i - 1)!.y);
}
