import { describeValue } from './describe-value';

/** Throws a TypeError that names the argument, what it must be and what it was. */
export function refuseArgument(name: string, expected: string, value: unknown): never {
  throw new TypeError(`${name} must be ${expected}, got ${describeValue(value)}`);
}

/** Returns `value` if it is a finite number within the limits, which are inclusive, and throws otherwise. */
export function checkNumber(name: string, value: number, min = -Infinity, max = Infinity): number {
  if (typeof value !== 'number') refuseArgument(name, 'a number', value);
  if (value >= min && value <= max && isFinite(value)) return value;
  const limits = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of ${min} or more` : '';
  throw new RangeError(`${name} must be a finite number${limits}, got ${value}`);
}
