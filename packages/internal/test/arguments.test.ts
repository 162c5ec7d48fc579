import { expect, test } from 'vitest';
import * as internal from '../src/index';

const { describeValue, refuse, refuseType } = internal;

test.each([
  ['a"b', '"a\\"b"'],
  ['x'.repeat(500), `"${'x'.repeat(80)}…"`],
  [NaN, 'NaN'],
  [null, 'null'],
  [undefined, 'undefined'],
  [Symbol('s'), 'Symbol(s)'],
  [[1], 'an array'],
  [{}, 'an object'],
  [Object.create(null), 'an object'],
  [new Map(), 'an instance of Map'],
  [() => {}, 'a function'],
  [Promise.resolve(), 'a Promise (is an await missing?)'],
])('value %# is described', (value, text) => {
  expect(describeValue(value)).toBe(text);
});

test('a refused number is a RangeError, unless the caller says otherwise', () => {
  expect(() => refuse('x', 'small', 9)).toThrow(new RangeError('x must be small, got 9'));
  expect(() => refuse('x', 'small', '9')).toThrow(new TypeError('x must be small, got "9"'));
  expect(() => refuse('x', 'small', '9', RangeError)).toThrow(RangeError);
  expect(() => refuseType('x', 'a View', 9)).toThrow(TypeError);
});

test.each([
  ['checkNumber', [], NaN, '1', 'a number'],
  ['checkFinite', [], -1, Infinity, 'a finite number'],
  ['checkLength', [], 0, -1, 'a finite number of 0 or more'],
  ['checkPositive', [], 0.1, 0, 'a finite number above 0'],
  ['checkRange', [1], 1, Infinity, 'a finite number of 1 or more'],
  ['checkRange', [0, 1], 1, 1.5, 'a finite number from 0 to 1'],
  ['checkInteger', [], -3, 0.5, 'an integer'],
  ['checkInteger', [0, 3], 3, 4, 'an integer from 0 to 3'],
  ['checkString', [], '', 1, 'a string'],
  ['checkFunction', [], Math.abs, null, 'a function'],
  ['checkChoice', ['a', 'b'], 'b', 'c', "'a' or 'b'"],
])('%s with %j', (check, rest, good, bad, expected) => {
  expect(internal[check]('x', good, ...rest)).toBe(good);
  expect(() => internal[check]('x', bad, ...rest)).toThrow(`x must be ${expected}, got`);
});
