import { checkChoice, checkRange } from '@inlay2d/internal';
import { Vector2, type PointLike } from '@inlay2d/korma-geom';

/** How a band goes round a path's corners, with the meanings that Canvas 2D gives these words. */
export interface JoinOptions {
  /** The shape of the outside of a corner. Default `'miter'` for a stroke, and `'round'` for an offset. */
  join?: 'miter' | 'round' | 'bevel';
  /** A miter whose tip is farther from its corner than this many times the band's reach becomes a bevel. At least 1. Default 10. */
  miterLimit?: number;
}

/** What draws the edge of a band beside a line. */
export interface Band extends Required<JoinOptions> {
  /** How far the edge is from the line, in path units. */
  reach: number;
  tolerance: number;
  /** Whether a point is part of a curve and no corner. The band goes round it in an arc, whatever the join. */
  isSmooth: (point: PointLike) => boolean;
}

/** As many lines as `flattenPath` makes of one curve. */
const MAX_LINES_PER_ARC = 16_384;

export function joinsOf(options: JoinOptions, usual: Band['join']): Required<JoinOptions> {
  const { join = usual, miterLimit = 10 } = options;
  return {
    join: checkChoice('join', join, 'miter', 'round', 'bevel'),
    miterLimit: checkRange('miterLimit', miterLimit, 1),
  };
}

/** The point `reach` to the left, on a screen, of one who stands at `point` and faces along a unit vector. */
export function leftOf(point: PointLike, heading: PointLike, reach: number): PointLike {
  return { x: point.x + heading.y * reach, y: point.y - heading.x * reach };
}

/** Adds the left edge of the band around a point at which its line turns from one unit vector to another. */
export function addJoin(
  edge: PointLike[],
  point: PointLike,
  before: Vector2,
  after: Vector2,
  band: Band,
): void {
  const { reach, miterLimit } = band;
  const sine = before.cross(after);
  const cosine = before.dot(after);
  const join = band.isSmooth(point) ? 'round' : band.join;
  if (sine >= 0 && join === 'miter' && (1 + cosine) * miterLimit ** 2 >= 2) {
    edge.push(leftOf(point, before.plus(after), reach / (1 + cosine)));
    return;
  }
  edge.push(leftOf(point, before, reach));
  // On the inside of a turn the edge goes by way of the point itself. That makes the band the sum of a rectangle for
  // each line and a wedge for each turn, all wound the same way, so that no overlap of them can cancel.
  if (sine < 0) edge.push(point);
  else if (join === 'round') addArc(edge, point, before, Math.atan2(Math.abs(sine), cosine), band);
  edge.push(leftOf(point, after, reach));
}

/** Adds the points between the ends of the arc that the left edge makes as `heading` turns clockwise by some radians. */
export function addArc(
  edge: PointLike[],
  centre: PointLike,
  heading: PointLike,
  radians: number,
  { reach, tolerance }: Band,
): void {
  const step = 2 * Math.acos(Math.max(1 - tolerance / reach, Math.SQRT1_2));
  const lines = Math.min(Math.ceil(radians / step), MAX_LINES_PER_ARC);
  for (let i = 1; i < lines; i++) {
    const cos = Math.cos((radians * i) / lines);
    const sin = Math.sin((radians * i) / lines);
    edge.push(
      leftOf(
        centre,
        new Vector2(heading.x * cos - heading.y * sin, heading.x * sin + heading.y * cos),
        reach,
      ),
    );
  }
}

/** The left edge of the band beside a line of two or more points, no two neighbours equal. An open line's ends are left out. */
export function leftEdge(points: readonly PointLike[], closed: boolean, band: Band): PointLike[] {
  const edge: PointLike[] = [];
  const count = points.length;
  for (let i = closed ? 0 : 1; i < (closed ? count : count - 1); i++) {
    const before = headingOf(points[(i + count - 1) % count], points[i]);
    addJoin(edge, points[i], before, headingOf(points[i], points[(i + 1) % count]), band);
  }
  return edge;
}

export function headingOf(from: PointLike, to: PointLike): Vector2 {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return new Vector2((to.x - from.x) / length, (to.y - from.y) / length);
}
