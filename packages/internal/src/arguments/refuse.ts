import { describeValue } from './describe-value';

/**
 * Throws "`name` must be `expected`, got `value`". The error is a RangeError if the value is a number and a TypeError
 * otherwise, unless `ErrorType` says which.
 */
export function refuse(
  name: string,
  expected: string,
  value: unknown,
  ErrorType: new (message: string) => Error = typeof value === 'number' ? RangeError : TypeError,
): never {
  throw new ErrorType(`${name} must be ${expected}, got ${describeValue(value)}`);
}

/** As {@link refuse}, but a TypeError for a number too. */
export function refuseType(name: string, expected: string, value: unknown): never {
  refuse(name, expected, value, TypeError);
}
