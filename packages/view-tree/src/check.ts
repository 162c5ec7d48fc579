/** Throws the package's usual error for a bad argument. */
export function refuse(name: string, wanted: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new (typeof value === 'number' ? RangeError : TypeError)(`${name} must be ${wanted}, got ${shown}`);
}

/** Lets NaN through: a view with a NaN transform is merely not drawn. */
export function checkNumber(name: string, value: number): number {
  return typeof value === 'number' ? value : refuse(name, 'a number', value);
}

export function checkFinite(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

export function checkLength(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : refuse(name, 'a finite number of 0 or more', value);
}

export function checkIndex(name: string, value: number, last: number): number {
  return Number.isInteger(value) && value >= 0 && value <= last
    ? value
    : refuse(
        name,
        last < 0 ? 'the index of a child, and there are none' : `an integer from 0 to ${last}`,
        value,
      );
}
