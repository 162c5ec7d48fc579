import { checkFunction, refuse } from '@inlay2d/internal';
import { checkSafeInteger } from '../check';

/** A generator of numbers from 0 up to but not including 1, such as `Math.random`. */
export type Random = () => number;

/**
 * A generator that gives the same numbers for the same integer seed, on every machine and in every version.
 * It suits replays, daily puzzles and tests; it does not keep secrets.
 */
export function seededRandom(seed: number): Random {
  // The high half is mixed in, so that timestamps and other seeds beyond 32 bits count in full.
  let state = checkSafeInteger('seed', seed) ^ Math.imul(Math.floor(seed / 2 ** 32), 0x85ebca6b);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** An integer from 0 to `count - 1`. */
export function randomIndex(random: Random, count: number): number {
  const share = checkFunction('random', random)();
  if (!(share >= 0 && share < 1)) refuse('the result of random', 'at least 0 and below 1', share);
  return Math.floor(share * count);
}
