import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  flattenPath,
  formatSvgPath,
  parseSvgPath,
  Rectangle,
  SvgPathError,
  VectorPath,
} from '@inlay2d/korma-geom';
import { curvedPath, expectNear } from './arbitraries';
import { SVG_SAMPLES } from './svg-samples';

test.each([
  ['M0 0h10v10z', 'M0 0L10 0L10 10Z'],
  ['M.5.5-1e-3+2E1', 'M0.5 0.5L-0.001 20'],
  ['m1 1 2 2z l1 0m1 1', 'M1 1L3 3ZM1 1L2 1M3 2'],
  ['M0 0Q1 1 2 0T4 0S5 5 6 6s1 1 2 2', 'M0 0Q1 1 2 0Q3 -1 4 0C4 0 5 5 6 6C7 7 7 7 8 8'],
  ['M0 0A0 1 0 0 0 5 5A1 1 0 0 0 5 5', 'M0 0L5 5'],
  ['\uFEFFM1. 2.\r\n', 'M1 2'],
  [' \n', ''],
  ['none', ''],
])('reads %j', (data, expected) => {
  expect(String(parseSvgPath(data))).toBe(expected);
});

test('arc flags need no separators', () => {
  const disc = parseSvgPath('M2 12a10 10 0 1020 0 10 10 0 00-20 0z');
  expectNear(disc.getBounds(), new Rectangle(2, 2, 20, 20));
  expect(disc.length).toBeCloseTo(20 * Math.PI, 3);
});

test.each([
  ['L1 1', 0, 'expected M or m to start the path, got "L1 1"'],
  ['<!DOCTYPE html>', 0, 'expected M or m'],
  ['M1', 2, 'expected a number, got the end'],
  ['M1 1L2', 6, 'expected a number, got the end'],
  ['M1 1 X2', 5, 'expected a command letter, got "X2"'],
  ['M1,,1', 3, 'expected a number'],
  ['M1 1z2 2', 5, 'expected a command letter'],
  ['M1 1e', 4, 'expected a command letter'],
  ['M1 1a1 1 0 2 0 1 1', 11, 'expected an arc flag (0 or 1)'],
  ['M1 1e999', 3, 'expected a number between'],
  ['M1 NaN', 3, 'expected a number'],
  ['M1\u00a01', 2, 'got "\\u00a01"'],
  ['M0 0A1e38 1e-300 0 0 0 1 1', 5, 'the arc is too large'],
])('refuses %j at offset %i', (data, offset, cause) => {
  expect(() => parseSvgPath(data)).toThrow(
    expect.objectContaining({ name: 'SvgPathError', offset, message: expect.stringContaining(cause) }),
  );
  expect(() => parseSvgPath(data)).toThrow(SyntaxError);
});

test('text and JSON both give the same path back', () => {
  fc.assert(
    fc.property(curvedPath, (path) => {
      expect(parseSvgPath(formatSvgPath(path))).toEqual(path);
      expect(VectorPath.from(JSON.parse(JSON.stringify(path)))).toEqual(path);
    }),
  );
  expect(formatSvgPath(new VectorPath().moveTo(1 / 3, -0.001), 2)).toBe('M0.33 0');
});

test('mutated data gives a usable path or an SvgPathError inside the text', () => {
  const pieces = [
    ...'MmLlHhVvCcSsQqTtAaZz01.-+eE, \0\u00a0\ud83d',
    '',
    '',
    'e38',
    'e-300',
    'e999',
    '99999999',
    '0 0',
  ];
  const edit = fc.tuple(fc.noBias(fc.nat(999)), fc.nat(2), fc.constantFrom(...pieces));
  const outcomes = { read: 0, refused: 0 };
  fc.assert(
    fc.property(
      fc.constantFrom(...SVG_SAMPLES),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (data, edits) => {
        for (const [place, removed, piece] of edits) {
          const at = place % data.length;
          data = data.slice(0, at) + piece + data.slice(at + removed);
        }
        let path: VectorPath;
        try {
          path = parseSvgPath(data);
        } catch (error) {
          outcomes.refused++;
          return error instanceof SvgPathError && error.offset >= 0 && error.offset <= data.length;
        }
        outcomes.read++;
        const { width, height } = path.clone().getBounds();
        return (
          Number.isFinite(width + height + path.length) &&
          flattenPath(path, width + height + 1).every(({ points }) => points.every(Number.isFinite))
        );
      },
    ),
    { numRuns: 20_000 },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(1000);
});

test('text is copied once, however long it is', () => {
  const data = 'M0 0' + 'l1 .5a1 1 0 011 1'.repeat(5000) + `h0.${'1'.repeat(100_000)}${' '.repeat(100_000)}`;
  const slice = vi.spyOn(String.prototype, 'slice');
  const path = parseSvgPath(data);
  const copied = slice.mock.results.reduce((sum, { value }) => sum + value.length, 0);
  slice.mockRestore();
  expect(copied).toBeLessThan(data.length);
  expect(path.verbs.length).toBe(2 + 5000 * 3);
});
