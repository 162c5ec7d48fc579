// Each check returns the value that it accepts, and builds a message only for one that it refuses.
import { refuse, refuseType } from './refuse';

/** Accepts any number, NaN and the infinities included. */
export function checkNumber(name: string, value: number): number {
  return typeof value === 'number' ? value : refuse(name, 'a number', value);
}

/** Accepts any number but NaN and the infinities. */
export function checkFinite(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

/** Accepts a finite number of 0 or more. */
export function checkLength(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : refuse(name, 'a finite number of 0 or more', value);
}

/** Accepts a finite number above 0. */
export function checkPositive(name: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(name, 'a finite number above 0', value);
}

/** Accepts a finite number from `min` to `max`, both included. */
export function checkRange(name: string, value: number, min: number, max = Infinity): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  return refuse(name, `a finite number${describeRange(min, max)}`, value);
}

/** Accepts an integer from `min` to `max`, both included. */
export function checkInteger(name: string, value: number, min = -Infinity, max = Infinity): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  return refuse(name, `an integer${describeRange(min, max)}`, value);
}

/** Accepts a string. Anything else is a TypeError, a number too. */
export function checkString(name: string, value: string): string {
  return typeof value === 'string' ? value : refuseType(name, 'a string', value);
}

/** Accepts a function. As with `refuse`, a number is a RangeError. */
export function checkFunction<T>(name: string, value: T): T {
  return typeof value === 'function' ? value : refuse(name, 'a function', value);
}

/** Accepts one of `choices`. As with `refuse`, a number is a RangeError. */
export function checkChoice<T extends string>(name: string, value: T, ...choices: T[]): T {
  return choices.includes(value) ? value : refuse(name, `'${choices.join("' or '")}'`, value);
}

function describeRange(min: number, max: number): string {
  if (max < Infinity) return ` from ${min} to ${max}`;
  return min > -Infinity ? ` of ${min} or more` : '';
}
