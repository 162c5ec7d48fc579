/** Halving a range this often leaves nothing of it in a double. */
const HALVINGS = 53;

/**
 * Where in (0, 1) a polynomial changes sign, in order. `coefficients` start with the constant.
 * Between two such places of its derivative it only rises or only falls, so bisection cannot miss one.
 */
export function signChanges(coefficients: readonly number[]): number[] {
  if (coefficients.length < 2) return [];
  const valueAt = (t: number): number => coefficients.reduceRight((sum, term) => sum * t + term, 0);
  const derivative = coefficients.slice(1).map((term, i) => term * (i + 1));
  const stops = [0, ...signChanges(derivative), 1];
  const changes: number[] = [];
  for (let i = 1; i < stops.length; i++) {
    const startsBelow = valueAt(stops[i - 1]) < 0;
    const isBefore = (t: number): boolean => valueAt(t) < 0 === startsBelow;
    if (!isBefore(stops[i])) changes.push(bisect(stops[i - 1], stops[i], isBefore));
  }
  return changes;
}

/** The place between `low` and `high` at which `isBefore` turns false. */
export function bisect(low: number, high: number, isBefore: (t: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (isBefore(middle)) low = middle;
    else high = middle;
  }
  return high;
}
