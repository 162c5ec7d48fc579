/** The default tolerance of every `isAlmostEquals`. */
export const EPSILON = 1e-5;

/** Equal infinities count as near, though their difference is NaN. */
export function near(a: number, b: number, epsilon: number): boolean {
  return a === b || Math.abs(a - b) <= epsilon;
}

/** Gives exactly `a` at 0 and exactly `b` at 1. */
export function mix(a: number, b: number, t: number): number {
  return t === 1 ? b : a + (b - a) * t;
}

/** The number `part / whole` of the way from `a` to `b`. Dividing last gives 15 for 15/22 of 22, which `mix` misses by a digit. */
export function mixShare(a: number, b: number, part: number, whole: number): number {
  if (part === whole) return b;
  const product = (b - a) * part;
  return product && Number.isFinite(product) ? a + product / whole : mix(a, b, part / whole);
}
