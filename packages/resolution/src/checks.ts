/** Throws unless `value` is a finite number and `isInRange`. `range` words that condition for the message. */
export function checkNumber(
  name: string,
  value: number,
  isInRange: boolean = true,
  range: string = '',
): void {
  if (Number.isFinite(value) && isInRange) return;
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `${name} must be a finite number${range}, got ${shown}`,
  );
}

export function checkNotNegative(name: string, value: number): void {
  checkNumber(name, value, value >= 0, ' of 0 or more');
}

export function checkPositive(name: string, value: number): void {
  checkNumber(name, value, value > 0, ' above 0');
}
