/**
 * Whether a value is what a sample states. A stated number may be rounded at its last digit, but to two decimals at
 * least. An object must state every public field of the value, and may also state getters.
 */
export function matches(actual, stated) {
  if (typeof stated === 'number' && typeof actual === 'number' && Number.isFinite(stated)) {
    const [digits, exponent] = stated.toExponential().split('e');
    const decimals = (digits.split('.')[1]?.length ?? 0) - Number(exponent);
    return Math.abs(actual - stated) <= 0.5 * 10 ** -Math.max(decimals, 2);
  }
  if (typeof stated !== 'object' || stated === null) return Object.is(actual, stated);
  if (typeof actual !== 'object' || actual === null) return false;
  if (Array.isArray(stated)) {
    return actual.length === stated.length && stated.every((item, i) => matches(actual[i], item));
  }
  return (
    Object.keys(actual).every((key) => key.startsWith('_') || key in stated) &&
    Object.keys(stated).every((key) => matches(actual[key], stated[key]))
  );
}
