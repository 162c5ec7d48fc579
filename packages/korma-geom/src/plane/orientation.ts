import { checkPoint } from '../values/checks';
import type { PointLike } from '../values/shapes';
import { upSign } from './trigonometry';

/** Which way a path through three points turns. See {@link orientationOf}. */
export const Orientation = /* @__PURE__ */ Object.freeze({
  /** Clockwise: a right turn. */
  CW: 1,
  /** Counter-clockwise: a left turn. */
  CCW: -1,
  /** No turn: the points lie on one line. */
  COLLINEAR: 0,
} as const);

/** One of the values of `Orientation`. */
export type Orientation = (typeof Orientation)[keyof typeof Orientation];

/** Above Shewchuk's bound, (3 + 16u)·u with u = 2⁻⁵³, on the relative error of the determinant. */
const RELATIVE_ERROR = 3.4e-16;
/** Covers products that underflow, for which the relative bound does not hold. */
const ABSOLUTE_ERROR = 1e-300;

/**
 * Which way the path from `a` through `b` to `c` turns. The answer is exact for all finite numbers: there is no tolerance.
 * It is as seen with `up` pointing up: pass `Vector2.UP_SCREEN` where y grows downwards. The default is `Vector2.UP`.
 * Throws for a coordinate that is not finite.
 */
export function orientationOf(a: PointLike, b: PointLike, c: PointLike, up?: PointLike): Orientation {
  const left = (b.x - a.x) * (c.y - a.y);
  const right = (b.y - a.y) * (c.x - a.x);
  const error = (Math.abs(left) + Math.abs(right)) * RELATIVE_ERROR + ABSOLUTE_ERROR;
  const sign = Math.abs(left - right) > error ? Math.sign(left - right) : exactSign(a, b, c);
  return (0 - sign * upSign(up)) as Orientation;
}

function exactSign(a: PointLike, b: PointLike, c: PointLike): number {
  checkPoint('a', a);
  checkPoint('b', b);
  checkPoint('c', c);
  if ((b.x === a.x || c.y === a.y) && (b.y === a.y || c.x === a.x)) return 0;
  const coords = [a.x, a.y, b.x, b.y, c.x, c.y];
  // On a grid of small whole numbers, doubles make no error at all.
  if (coords.every((value) => Number.isInteger(value) && Math.abs(value) < 2 ** 25)) {
    return Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  }
  const [ax, ay, bx, by, cx, cy] = toCommonIntegers(coords);
  return Math.sign(Number((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)));
}

/** The values multiplied, without rounding, by one power of two that makes them all whole. */
function toCommonIntegers(values: number[]): bigint[] {
  const parts = values.map((value) => {
    let shift = 0;
    for (; !Number.isInteger(value); shift += 32) value *= 2 ** 32;
    return { value, shift };
  });
  const most = Math.max(...parts.map(({ shift }) => shift));
  return parts.map(({ value, shift }) => BigInt(value) << BigInt(most - shift));
}
