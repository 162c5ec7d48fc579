export function refuse(name: string, wanted: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new (typeof value === 'number' ? RangeError : TypeError)(`${name} must be ${wanted}, got ${shown}`);
}

export function checkFinite(name: string, value: number, min = -Infinity): number {
  if (Number.isFinite(value) && value >= min) return value;
  return refuse(name, min === -Infinity ? 'a finite number' : `a finite number of ${min} or more`, value);
}

export function checkWhole(name: string, value: number, max = Infinity): number {
  if (Number.isInteger(value) && value >= 0 && value <= max) return value;
  const range =
    max === Infinity ? 'of 0 or more' : max < 0 ? 'in the grid, which has none' : `from 0 to ${max}`;
  return refuse(name, `an integer ${range}`, value);
}
