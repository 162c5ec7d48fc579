/** Throws a RangeError about a number, and a TypeError about anything else. */
export function refuse(name: string, rule: string, value: unknown): never {
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new (typeof value === 'number' ? RangeError : TypeError)(`${name} must be ${rule}, got ${shown}`);
}

/** `value`, if it is a number of `least` or more. Infinity counts, NaN does not. */
export function atLeast(value: number, name: string, least = -Infinity): number {
  if (typeof value !== 'number' || !(value >= least)) {
    refuse(name, least > -Infinity ? `a number of ${least} or more` : 'a number', value);
  }
  return value;
}

/** `value`, if it is finite, with -0 turned into 0. */
export function finite(value: number, name: string): number {
  if (!Number.isFinite(value)) refuse(name, 'a finite number', value);
  return value + 0;
}

/** Throws unless `value` is a function. */
export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') refuse(name, 'a function', value);
}

/** Throws unless `out` is an array. */
export function checkOut(out: unknown): void {
  if (!Array.isArray(out)) refuse('out', 'an array', out);
}
