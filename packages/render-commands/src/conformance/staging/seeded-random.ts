/** Gives whole numbers from 0 up to, but without, `limit`. */
export type Random = (limit: number) => number;

/** A linear congruential generator, of which only the high bits are used. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
