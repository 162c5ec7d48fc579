import { refuse } from '@inlay2d/internal';
import { checkSafeInteger } from '../check';
import { checkHex, roundHex, type Hex } from './hex';

// Each limit allows about three million cells, which take some 150 MB.
const MAX_RANGE = 1000;
const MAX_RING = 500_000;
const MAX_LINE = 3_000_000;

const STEP_Q = [1, 0, -1, -1, 0, 1];
const STEP_R = [0, 1, 1, 0, -1, -1];

/** The six adjacent cells, clockwise on screen from `q + 1`. So index `(i + 3) % 6` is opposite index `i`. */
export function hexNeighbors(hex: Hex): Hex[] {
  const { q, r } = checkHex('hex', hex);
  return STEP_Q.map((step, i) => ({ q: q + step, r: r + STEP_R[i] }));
}

/** The fewest steps from one cell to another. */
export function hexDistance(from: Hex, to: Hex): number {
  const a = checkHex('from', from);
  const b = checkHex('to', to);
  return Math.max(Math.abs(a.q - b.q), Math.abs(a.r - b.r), Math.abs(a.q + a.r - b.q - b.r));
}

/**
 * The cells exactly `distance` steps from `center`, clockwise from `q + distance`. For 0 that is the centre itself.
 * Throws a RangeError for a distance above 500,000.
 */
export function hexRing(center: Hex, distance: number): Hex[] {
  let { q, r } = checkHex('center', center);
  if (checkDistance(distance, MAX_RING) === 0) return [{ q, r }];
  const ring: Hex[] = [];
  q += distance;
  for (let side = 2; side < 8; side++) {
    for (let i = 0; i < distance; i++) {
      ring.push({ q, r });
      q += STEP_Q[side % 6];
      r += STEP_R[side % 6];
    }
  }
  return ring;
}

/** The cells at most `distance` steps from `center`, as a spiral: the centre, then ring after ring. Throws a RangeError for a distance above 1,000. */
export function hexRange(center: Hex, distance: number): Hex[] {
  return Array.from({ length: checkDistance(distance, MAX_RANGE) + 1 }, (_, ring) =>
    hexRing(center, ring),
  ).flat();
}

/**
 * The cells along a straight line, both ends included, each adjacent to the last. The way back has the same cells.
 * Throws a RangeError for ends more than 3,000,000 steps apart.
 */
export function hexLine(from: Hex, to: Hex): Hex[] {
  const steps = checkDistance(hexDistance(from, to), MAX_LINE);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const share = step && step / steps;
    // The nudge settles a line that runs along an edge, always to the same side.
    const { q, r } = roundHex((to.q - from.q) * share + 1e-6, (to.r - from.r) * share + 2e-6);
    return { q: from.q + q, r: from.r + r };
  });
}

/** Where a cell lands after `steps` sixths of a turn about `center` (default (0, 0)): clockwise, or if negative anticlockwise. */
export function hexRotate(hex: Hex, steps: number, center: Hex = { q: 0, r: 0 }): Hex {
  const pivot = checkHex('center', center);
  let q = checkHex('hex', hex).q - pivot.q;
  let r = hex.r - pivot.r;
  for (let left = ((checkSafeInteger('steps', steps) % 6) + 6) % 6; left > 0; left--) [q, r] = [-r, q + r];
  return { q: pivot.q + q, r: pivot.r + r };
}

function checkDistance(distance: number, limit: number): number {
  if (checkSafeInteger('distance', distance) < 0) refuse('distance', '0 or more', distance);
  return distance <= limit ? distance : refuse('distance', `at most ${limit}`, distance);
}
