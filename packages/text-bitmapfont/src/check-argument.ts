/** A value as it is quoted in an error message, cut to a readable length. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (value instanceof Promise) return 'a Promise (is an await missing?)';
  if (Array.isArray(value)) return 'an array';
  return Object(value) === value
    ? `${typeof value === 'function' ? 'a function' : 'an object'}`
    : String(value);
}

export function refuse(name: string, expected: string, value: unknown): never {
  const Refusal = typeof value === 'number' && expected.includes('number') ? RangeError : TypeError;
  throw new Refusal(`${name} must be ${expected}, got ${describe(value)}`);
}

export function checkFinite(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

export function checkLength(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : refuse(name, 'a finite number of 0 or more', value);
}

export function checkString(name: string, value: string): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}
