const LONGEST_QUOTE = 80;

/** Spells a refused value for an error message: a string in quotes and cut short, an object by its kind. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  if (Array.isArray(value)) return 'an array';
  const kind = value.constructor?.name;
  if (kind === 'Promise') return 'a Promise (is an await missing?)';
  return kind && kind !== 'Object' ? `an instance of ${kind}` : 'an object';
}
