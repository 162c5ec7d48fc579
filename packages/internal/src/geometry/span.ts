/**
 * The size of a box that starts at `min` and is to hold `max`. The plain difference can round so that adding it back to
 * `min` falls short of `max`, and is NaN for equal infinities.
 */
export function spanBetween(min: number, max: number): number {
  const span = max - min || 0;
  return min + span < max ? span * (1 + Number.EPSILON) : span;
}
