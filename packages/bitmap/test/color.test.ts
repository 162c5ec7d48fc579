import { Colors, mixColors, rgba, toRGBA } from '@inlay2d/bitmap';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const byte = fc.integer({ min: 0, max: 255 });
const anyColor = fc
  .tuple(byte, byte, byte, fc.double({ min: 0, max: 1, noNaN: true }))
  .map((c) => rgba(...c));

test('premultiplied holds red in the low byte and alpha in the high one, unsigned', () => {
  expect(rgba(1, 2, 3).premultiplied).toBe(0xff030201);
  expect(rgba(255, 100, 0, 0.5).premultiplied).toBe(0x80003280);
  expect(rgba(255, 255, 255, 0).premultiplied).toBe(0);
});

test('a colour survives toString and JSON', () => {
  fc.assert(
    fc.property(anyColor, (color) => {
      expect(toRGBA(String(color)).equals(color)).toBe(true);
      expect(toRGBA(JSON.parse(JSON.stringify(color))).equals(color)).toBe(true);
    }),
    { seed: 1 },
  );
});

test('colours are immutable, and withAlpha and equals see every channel', () => {
  expect(() => Object.assign(Colors.RED, { g: 1 })).toThrow(TypeError);
  expect(() => Object.assign(Colors, { RED: Colors.BLUE })).toThrow(TypeError);
  expect(Colors.RED.withAlpha(0.25)).toEqual(rgba(255, 0, 0, 0.25));
  for (const other of [rgba(0, 2, 3), rgba(1, 0, 3), rgba(1, 2, 0), rgba(1, 2, 3, 0)]) {
    expect(rgba(1, 2, 3).equals(other)).toBe(false);
  }
});

test('a channel out of range is named', () => {
  expect(() => rgba(0, 256, 0)).toThrow('g must be a finite number from 0 to 255, got 256');
  expect(() => rgba(0, 0, 0, 255)).toThrow('a must be a finite number from 0 to 1, got 255');
  expect(() => rgba(NaN, 0, 0)).toThrow(RangeError);
  expect(() => rgba('1', 0, 0)).toThrow('r must be a finite number from 0 to 255, got "1"');
});

test.each([
  ...[
    '',
    'ff0000',
    '#12',
    '#12345',
    '#1234567',
    '#ggg',
    'reddish',
    'ed',
    'dark',
    'constructor',
    'r.d',
    'currentcolor',
  ],
  ...[
    'rgb(1,2)',
    'rgb(1,2,3,4,5)',
    'rgb(1,,3)',
    'rgb(1px,2,3)',
    'rgb(1,2,3',
    'hsl(10%,2%,3%)',
    'lab(1 2deg 3)',
    'oklch(1 0 5%)',
    'hwb(x 100% 100%)',
    'cmyk(1 2 3)',
    'rgb()',
  ],
  'hsl(1e999,0%,0%)',
])('%j is refused by name', (css) => {
  expect(() => toRGBA(css)).toThrow(`got "${css}"`);
});

test('what is no string is refused', () => {
  expect(() => toRGBA(0xff0000)).toThrow(/^color must be .* got 16711680$/);
  for (const value of [null, undefined, {}, [1, 2, 3]]) expect(() => toRGBA(value)).toThrow(/^color must be/);
});

test('a repeated string gives the same object, until many others have pushed it out', () => {
  const first = toRGBA('#123456');
  expect(toRGBA('#123456')).toBe(first);
  for (let i = 0; i < 3000; i++) toRGBA(`rgba(0,0,0,${i / 3000})`);
  expect(toRGBA('#123456')).not.toBe(first);
  expect(toRGBA('#123456')).toEqual(first);
});

test('mixColors weighs by alpha, and stops at the limits when it overshoots', () => {
  expect(mixColors('#000', '#fff', 0.5)).toEqual(rgba(128, 128, 128));
  expect(mixColors('white', 'transparent', 0.5)).toEqual(rgba(255, 255, 255, 0.5));
  expect(mixColors('#404040', '#808080', 1.5)).toEqual(rgba(160, 160, 160));
  expect(mixColors('red', 'blue', 1.2)).toEqual(Colors.BLUE);
  expect(() => mixColors('red', 'blue', NaN)).toThrow('t must be a finite number, got NaN');
  fc.assert(
    fc.property(anyColor, anyColor, fc.double({ min: -2, max: 3, noNaN: true }), (a, b, t) => {
      expect([mixColors(a, b, 0), mixColors(a, b, 1)]).toEqual([a, b]);
      expect(mixColors(a, b, t).a).toBeCloseTo(Math.min(1, Math.max(0, a.a * (1 - t) + b.a * t)));
    }),
    { seed: 2, numRuns: 2000 },
  );
});
