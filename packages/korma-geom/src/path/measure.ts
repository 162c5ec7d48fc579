import { Angle } from '../plane/angle';
import { setXY, type Vector2 } from '../plane/vector2';
import { mix, mixShare } from '../values/scalar';
import { CUBIC, MOVE, type PathData } from './path-data';
import { cubicAt, forEachSegment } from './segments';

/** x0, y0 … x3, y3 of a cubic Bézier curve. */
type Curve = readonly number[];

/** The part of a step between two values of its parameter, short enough for one quadrature to measure. */
interface Piece {
  curve: Curve;
  isStraight: boolean;
  from: number;
  to: number;
  /** The length of the path before this piece. */
  offset: number;
  length: number;
  /** Whether its whole step is so short that its heading is only rounding. */
  isNoise: boolean;
}

/** A path cut into pieces of known length, in order. Steps of no length have no piece. */
export interface PathMeasure {
  pieces: Piece[];
  length: number;
  /** A length below this may be no more than the rounding of the path's coordinates. */
  noise: number;
  /** How many verbs the path had when it was measured. */
  verbCount: number;
}

const RELATIVE_TOLERANCE = 1e-12;
/** Rounding adds up over the relative steps of SVG path data, to at most about this share of the largest coordinate. */
const NOISE = 1e-13;
/** Every curve is halved this often, so that two estimates cannot agree by symmetry. */
const MIN_DEPTH = 2;
const MAX_DEPTH = 24;

/** One coordinate (`axis` 0 or 1) of the derivative. */
function velocity(curve: Curve, axis: number, t: number): number {
  const u = 1 - t;
  return (
    3 *
    (u * u * (curve[axis + 2] - curve[axis]) +
      2 * u * t * (curve[axis + 4] - curve[axis + 2]) +
      t * t * (curve[axis + 6] - curve[axis + 4]))
  );
}

function speed(curve: Curve, t: number): number {
  return Math.sqrt(velocity(curve, 0, t) ** 2 + velocity(curve, 1, t) ** 2);
}

/** Five-point Gauss–Lobatto quadrature. It samples the ends, so a cusp close to one does not go unseen. */
function lengthBetween(curve: Curve, from: number, to: number): number {
  const half = (to - from) / 2;
  const middle = from + half;
  const inner = half * Math.sqrt(3 / 7);
  const ends = speed(curve, from) + speed(curve, to);
  return (
    (half *
      (9 * ends +
        49 * (speed(curve, middle - inner) + speed(curve, middle + inner)) +
        64 * speed(curve, middle))) /
    90
  );
}

export function measurePath(path: PathData): PathMeasure {
  const noise = NOISE * path.coords.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const measure: PathMeasure = { pieces: [], length: 0, noise, verbCount: path.verbs.length };
  const add = (curve: Curve, isStraight: boolean, from: number, to: number, length: number): void => {
    const isNoise = curve.every((value, i) => Math.abs(value - curve[i % 2]) < noise);
    if (length > 0)
      measure.pieces.push({ curve, isStraight, from, to, offset: measure.length, length, isNoise });
    measure.length += length;
  };
  const split = (
    curve: Curve,
    from: number,
    to: number,
    whole: number,
    tolerance: number,
    depth: number,
  ): void => {
    const middle = (from + to) / 2;
    const first = lengthBetween(curve, from, middle);
    const second = lengthBetween(curve, middle, to);
    if (depth < MIN_DEPTH || (depth < MAX_DEPTH && Math.abs(first + second - whole) > tolerance)) {
      split(curve, from, middle, first, tolerance, depth + 1);
      split(curve, middle, to, second, tolerance, depth + 1);
    } else {
      add(curve, false, from, to, whole);
    }
  };
  forEachSegment(path, (verb, ...curve) => {
    if (verb === CUBIC) {
      const estimate = lengthBetween(curve, 0, 1);
      split(curve, 0, 1, estimate, estimate * RELATIVE_TOLERANCE, 0);
    } else if (verb !== MOVE) {
      add(curve, true, 0, 1, Math.hypot(curve[6] - curve[0], curve[7] - curve[1]));
    }
  });
  return measure;
}

/** The index of the first piece that reaches `distance`, or else of the last. */
function indexAt({ pieces }: PathMeasure, distance: number): number {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle + 1].offset < distance) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The parameter at `distance` along the path: Newton's method, kept inside a shrinking bracket. */
function parameterAt({ curve, isStraight, from, to, offset, length }: Piece, distance: number): number {
  if (distance <= offset) return from;
  if (distance >= offset + length) return to;
  let t = mix(from, to, (distance - offset) / length);
  for (let step = 0, low = from, high = to; !isStraight && step < 40; step++) {
    const excess = lengthBetween(curve, from, t) - (distance - offset);
    if (Math.abs(excess) <= length * RELATIVE_TOLERANCE) break;
    if (excess > 0) high = t;
    else low = t;
    t -= excess / speed(curve, t);
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  return t;
}

/** Undefined for a path of no length. */
export function pointAlong(measure: PathMeasure, distance: number, out: Vector2): Vector2 | undefined {
  const piece = measure.pieces[indexAt(measure, distance)];
  if (!piece) return undefined;
  const t = parameterAt(piece, distance);
  const [x0, y0, x1, y1, x2, y2, x3, y3] = piece.curve;
  if (t === 1) return setXY(out, x3, y3);
  if (!piece.isStraight) return setXY(out, cubicAt(x0, x1, x2, x3, t), cubicAt(y0, y1, y2, y3, t));
  const along = Math.max(distance - piece.offset, 0);
  return setXY(out, mixShare(x0, x3, along, piece.length), mixShare(y0, y3, along, piece.length));
}

/** The piece whose heading holds at a piece: itself, or for noise the last real one before it, or else the first after. */
function headingPiece({ pieces }: PathMeasure, index: number): Piece | undefined {
  for (let i = index; i >= 0; i--) if (pieces[i] && !pieces[i].isNoise) return pieces[i];
  return pieces.find((piece) => !piece.isNoise) ?? pieces[index];
}

export function angleAlong(measure: PathMeasure, distance: number): Angle {
  const piece = headingPiece(measure, indexAt(measure, distance));
  if (!piece) return Angle.ZERO;
  let t = piece.isStraight ? 0.5 : parameterAt(piece, distance);
  // Where a control point sits on an end the curve stands still, so its heading is read just beside.
  if (speed(piece.curve, t) <= measure.noise) t += t < piece.to ? 1e-9 : -1e-9;
  return Angle.atan2(velocity(piece.curve, 1, t), velocity(piece.curve, 0, t)).normalized;
}
