/** Throws the package's usual error for a bad argument. */
export function refuse(name: string, wanted: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new (typeof value === 'number' ? RangeError : TypeError)(`${name} must be ${wanted}, got ${shown}`);
}

/** Passes on a finite number, which has to be `min` or more where that is given. */
export function checkFinite(name: string, value: number, min = -Infinity): number {
  if (Number.isFinite(value) && value >= min) return value;
  return refuse(name, min > -Infinity ? `a finite number of ${min} or more` : 'a finite number', value);
}
