import { checkFinite, refuse } from '@inlay2d/internal';

/** `value`, if it is a number of `least` or more. Infinity counts, NaN does not. */
export function checkAtLeast(name: string, value: number, least = -Infinity): number {
  if (typeof value !== 'number' || !(value >= least)) {
    refuse(name, least > -Infinity ? `a number of ${least} or more` : 'a number', value);
  }
  return value;
}

/** `value`, if it is finite, with -0 turned into 0. */
export function checkCoordinate(name: string, value: number): number {
  return checkFinite(name, value) + 0;
}

/** Throws unless `out` is an array. */
export function checkOut(out: unknown): void {
  if (!Array.isArray(out)) refuse('out', 'an array', out);
}
