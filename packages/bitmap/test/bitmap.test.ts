import { Bitmap, Bitmaps, BitmapSlice, readPixels, toSlice } from '@inlay2d/bitmap';
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paint, show } from './pictures';

test('typed pixels are shared, and invalidate raises the version', () => {
  const bytes = new Uint8ClampedArray(12).subarray(4);
  const bitmap = Bitmap.fromPixels(2, 1, bytes);
  bytes[0] = 7;
  bitmap.invalidate();
  expect(bitmap).toMatchObject({ width: 2, height: 1, version: 1, image: null });
  expect(readPixels(bitmap)).toEqual(new Uint8Array([7, 0, 0, 0, 0, 0, 0, 0]));
  expect(Bitmap.fromPixels(1, 2).pixels).toEqual(new Uint8Array(8));
  expect(show(Bitmaps.white)).toEqual([['255,255,255,255']]);
  expect(show(Bitmaps.transparent)).toEqual([['0,0,0,0']]);
});

test('bad sizes, pixels and images are named', () => {
  expect(() => Bitmap.fromPixels(0, 1)).toThrow('width must be a finite number of 1 or more, got 0');
  expect(() => Bitmap.fromPixels(1, 1.5)).toThrow('height must be an integer, got 1.5');
  expect(() => Bitmap.fromPixels(2, 2, new Uint8Array(12))).toThrow(
    'pixels must hold 16 bytes for 2x2, got 12',
  );
  expect(() => Bitmap.fromPixels(1, 1, [0, 0, 0, 256])).toThrow('got 256');
  for (const pixels of [null, 'abcd', new Float32Array(4)]) {
    expect(() => Bitmap.fromPixels(1, 1, pixels)).toThrow('pixels must be an array of bytes');
  }
  for (const image of [
    null,
    'a.png',
    { width: 9, height: 9, naturalWidth: 0 },
    Bitmaps.white,
    Bitmaps.white.bitmap,
  ]) {
    expect(() => Bitmap.fromImage(image)).toThrow('image must be a loaded image');
  }
  expect(() => toSlice('a.png')).toThrow('bitmap must be a Bitmap or a BitmapSlice, got "a.png"');
  expect(() => new BitmapSlice(undefined)).toThrow('bitmap must be a Bitmap, got undefined');
  expect(() => new BitmapSlice(Bitmaps.white)).toThrow('bitmap must be a Bitmap');
});

test('a canvas is read through the factory given, and without one the error says so', () => {
  const canvas = createCanvas(1, 2);
  Object.assign(canvas.getContext('2d'), { fillStyle: 'rgba(255,0,0,0.2)' }).fillRect(0, 0, 1, 1);
  const bitmap = Bitmap.fromImage(canvas);
  expect([...readPixels(bitmap, { createCanvas })]).toEqual([255, 0, 0, 51, 0, 0, 0, 0]);
  expect(() => readPixels(bitmap)).toThrow('createCanvas must be given');
});

test('a bitmap has one whole slice, which is immutable', () => {
  const bitmap = Bitmap.fromPixels(3, 2);
  const slice = toSlice(bitmap);
  expect(toSlice(bitmap)).toBe(slice);
  expect(toSlice(slice)).toBe(slice);
  expect(slice).toMatchObject({ right: 3, bottom: 2, width: 3, height: 2, trimWidth: 3, trimHeight: 2 });
  expect(Object.isFrozen(slice)).toBe(true);
});

test('a slice on pixel boundaries has whole edges, and one that reaches outside is refused', () => {
  const bitmap = Bitmap.fromPixels(49, 49);
  for (let x = 0; x < 49; x++)
    expect(bitmap.slice(x, 1, 1, 3)).toMatchObject({ left: x, right: x + 1, bottom: 4 });
  expect(() => bitmap.slice(40, 0, 10, 1)).toThrow('x + width must be a finite number from 0 to 49, got 50');
  expect(() => bitmap.slice(0, -1, 1, 1)).toThrow('y must be');
  expect(() => bitmap.slice(0, 0, 1, NaN)).toThrow('height must be');
  expect(() => new BitmapSlice(bitmap, { trimX: 1, width: 49 })).toThrow('width must be');
});

test('a rotated slice is stored turned clockwise', () => {
  // The upright row 0, 1, 2 over 3, 4, 5, after a quarter turn.
  const stored = [3, 0, 4, 1, 5, 2];
  const slice = new BitmapSlice(
    paint(2, 3, (x, y) => [stored[y * 2 + x], 0, 0, 255]),
    { rotated: true },
  );
  expect(show(slice).map((row) => row.map((pixel) => pixel[0]).join(''))).toEqual(['012', '345']);
  expect(slice.slice(1, 0, 2, 1)).toMatchObject({ left: 1, right: 2, top: 1, bottom: 3, rotated: true });
});

test('slices of slices show a crop of their parent under any trim, rotation and scale', () => {
  const bitmap = paint(12, 12, (x, y) => [x, y, 1, 255]);
  const small = fc.nat(4);
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 });
  const scales = fc.constantFrom(1, 2, 0.5, 0.3, 3);
  fc.assert(
    fc.property(
      fc.array(small, { minLength: 8, maxLength: 8 }),
      fc.boolean(),
      scales,
      cuts,
      (numbers, rotated, scale, cuts) => {
        const [left, top, extraWidth, extraHeight, trimX, trimY, marginX, marginY] = numbers;
        const [w, h] = [extraWidth + 3, extraHeight + 3];
        let [width, height] = [trimX + w + marginX, trimY + h + marginY];
        const upright = Object.entries({ trimX, trimY, trimWidth: w, trimHeight: h, width, height });
        let slice = new BitmapSlice(bitmap, {
          ...{ left, top, right: left + (rotated ? h : w), bottom: top + (rotated ? w : h), rotated },
          ...Object.fromEntries(upright.map(([key, value]) => [key, value / scale])),
        });
        let expected = show(slice, scale);
        for (const [a, b, c, d] of cuts) {
          const [x, y] = [a % width, b % height];
          [width, height] = [1 + (c % (width - x)), 1 + (d % (height - y))];
          slice = slice.slice(x / scale, y / scale, width / scale, height / scale);
          expected = expected.slice(y, y + height).map((row) => row.slice(x, x + width));
          expect(show(slice, scale)).toEqual(expected);
          expect(slice.trimWidth === 0).toBe(expected.flat().every((pixel) => pixel === '0,0,0,0'));
        }
      },
    ),
    { seed: 4, numRuns: 2000 },
  );
});
