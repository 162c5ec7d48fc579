/** Spells a rejected value for an error message: strings quoted, objects by kind, and never at length. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}
