import type { Vector2 } from '@inlay2d/korma-geom';
import { bendOf, boxOf, chordOf, cut, mix, type Box, type Cubic } from './cubic';
import { nearestOnChord, type Segment } from './segments';

/** A place where a segment of one path and a segment of another meet. */
export interface Contact {
  readonly point: Vector2;
  /** Which segment of each path, and the place on it. */
  readonly indexA: number;
  readonly tA: number;
  readonly indexB: number;
  readonly tB: number;
  /** How far apart the two are there: 0 where they cross, and at most `reach`. */
  readonly gap: number;
  /** How near these two segments must come to count as meeting. */
  readonly reach: number;
}

/** A curve is halved until it is straight to within this share of its size. */
export const CURVE_PRECISION = 1e-7;
/** Lines meet if no more than the rounding of their coordinates parts them. */
const ROUNDING = 1e-14;

/** The part of a segment between two values of `t`. */
interface Piece extends Box {
  readonly index: number;
  readonly curve: Cubic;
  readonly from: number;
  readonly to: number;
  readonly isFlat: boolean;
  /** How far the piece may be from where it is taken to be. Its box is larger by this much. */
  readonly slack: number;
}

/** Returning true ends the search. */
type ContactVisitor = (contact: Contact) => boolean;

/**
 * Visits the contacts between two paths in no order. One meeting may give several, and segments that run together give
 * a row of them. Returns whether the visitor ended the search.
 */
export function someContact(a: readonly Segment[], b: readonly Segment[], visit: ContactVisitor): boolean {
  // A sweep from left to right, which holds the segments of each path that reach as far as it has come.
  const sides = [a, b].flatMap((segments, side) =>
    segments.map((segment, index) => ({ side, piece: wholeOf(segment, index) })),
  );
  const held: Piece[][] = [[], []];
  for (const { side, piece } of sides.sort((p, q) => p.piece.minX - q.piece.minX)) {
    held[1 - side] = held[1 - side].filter((other) => other.maxX >= piece.minX);
    for (const other of held[1 - side]) {
      if (side ? meet(other, piece, visit) : meet(piece, other, visit)) return true;
    }
    held[side].push(piece);
  }
  return false;
}

function wholeOf({ curve, isStraight }: Segment, index: number): Piece {
  const { minX, minY, maxX, maxY } = boxOf(curve);
  const size = isStraight ? 0 : Math.max(maxX - minX, maxY - minY);
  const slack = size * CURVE_PRECISION + Math.max(-minX, -minY, maxX, maxY) * ROUNDING;
  return pieceOf(index, curve, 0, 1, slack, isStraight);
}

function pieceOf(
  index: number,
  curve: Cubic,
  from: number,
  to: number,
  slack: number,
  isFlat: boolean,
): Piece {
  const { minX, minY, maxX, maxY } = boxOf(curve);
  return {
    index,
    curve,
    from,
    to,
    slack,
    isFlat: isFlat || bendOf(curve) <= slack,
    minX: minX - slack,
    minY: minY - slack,
    maxX: maxX + slack,
    maxY: maxY + slack,
  };
}

function halvesOf({ index, curve, from, to, slack }: Piece): Piece[] {
  const [first, second] = cut(curve, 0.5);
  const middle = (from + to) / 2;
  return [
    pieceOf(index, first, from, middle, slack, false),
    pieceOf(index, second, middle, to, slack, false),
  ];
}

function meet(a: Piece, b: Piece, visit: ContactVisitor): boolean {
  if (a.minX > b.maxX || b.minX > a.maxX || a.minY > b.maxY || b.minY > a.maxY) return false;
  if (a.isFlat && b.isFlat) return meetAsLines(a, b, visit);
  // The box of a long slanted line says little, and the line itself is never halved.
  if (a.isFlat ? liesBeside(a, b) : b.isFlat && liesBeside(b, a)) return false;
  const halveA = b.isFlat || (!a.isFlat && girthOf(a) > girthOf(b));
  return halveA
    ? halvesOf(a).some((half) => meet(half, b, visit))
    : halvesOf(b).some((half) => meet(a, half, visit));
}

function girthOf({ minX, minY, maxX, maxY }: Box): number {
  return maxX - minX + (maxY - minY);
}

/** Whether all of a curve is well to one side of the line through a flat piece. */
function liesBeside(flat: Piece, { curve, slack }: Piece): boolean {
  const [x, y] = flat.curve;
  const dx = flat.curve[6] - x;
  const dy = flat.curve[7] - y;
  const margin = (slack + flat.slack) * Math.hypot(dx, dy);
  const sides = [0, 2, 4, 6].map((i) => dx * (curve[i + 1] - y) - dy * (curve[i] - x));
  return Math.min(...sides) > margin || Math.max(...sides) < -margin;
}

function meetAsLines(a: Piece, b: Piece, visit: ContactVisitor): boolean {
  const lineA = chordOf(a.curve);
  const lineB = chordOf(b.curve);
  const reach = a.slack + b.slack;
  const report = (point: Vector2, gap: number): boolean => {
    if (gap > reach) return false;
    const tA = mix(a.from, a.to, nearestOnChord(a.curve, point));
    const tB = mix(b.from, b.to, nearestOnChord(b.curve, point));
    return visit({ point, indexA: a.index, tA, indexB: b.index, tB, gap, reach });
  };
  const crossing = lineA.intersection(lineB);
  return (
    (!!crossing && report(crossing, 0)) ||
    [lineA.a, lineA.b].some((end) => report(end, lineB.distanceTo(end))) ||
    [lineB.a, lineB.b].some((end) => report(end, lineA.distanceTo(end)))
  );
}
