import { Bitmap, BitmapSlice } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import { bitmapPaint, createShape, linearGradient, radialGradient } from '@inlay2d/render-commands';
import { describe, expect, it } from 'vitest';

const line = (p) => p.moveTo(0, 0).lineTo(5, 5);

describe('paints', () => {
  it('spaces bare colours evenly and sorts stops, keeping the order of a hard edge', () => {
    const stops = (list) =>
      linearGradient(0, 0, 1, 0, list).stops.map(({ offset, color }) => `${offset} ${color}`);
    expect(stops(['red', 'lime', 'blue'])).toEqual(['0 #ff0000', '0.5 #00ff00', '1 #0000ff']);
    expect(stops(['red'])).toEqual(['0 #ff0000']);
    const unsorted = [
      { offset: 0.5, color: 'red' },
      { offset: 0.5, color: 'lime' },
      { offset: 0, color: 'blue' },
    ];
    expect(stops(unsorted)).toEqual(['0 #0000ff', '0.5 #ff0000', '0.5 #00ff00']);
  });

  it('lays a dense bitmap down at the size of its slice', () => {
    const dense = new BitmapSlice(Bitmap.fromPixels(8, 8), { trimWidth: 4, trimHeight: 4 });
    expect(bitmapPaint(dense, { matrix: new Matrix(1, 0, 0, 1, 3, 0) }).matrix).toEqual(
      new Matrix(0.5, 0, 0, 0.5, 3, 0),
    );
  });

  it('refuses bad input by name', () => {
    const bitmap = Bitmap.fromPixels(8, 8);
    expect(() => linearGradient(0, NaN, 1, 1, ['red'])).toThrow('y0 must be a finite number, got NaN');
    expect(() => radialGradient(0, 0, 0, 0, 0, -1, ['red'])).toThrow(
      'r1 must be a finite number of 0 or more, got -1',
    );
    expect(() => linearGradient(0, 0, 1, 1, [])).toThrow(/stops must be/);
    expect(() => linearGradient(0, 0, 1, 1, [{ offset: 2, color: 'red' }])).toThrow(
      /stops\[0\].offset .* got 2/,
    );
    expect(() => bitmapPaint(bitmap.slice(0, 0, 4, 4))).toThrow(/whole bitmap, got a 4x4 slice/);
    expect(() => bitmapPaint(bitmap, { matrix: new Matrix(0) })).toThrow(/matrix must be/);
  });
});

describe('createShape', () => {
  it('gives backends an even dash pattern with a length, or none', () => {
    const dashOf = (dash) => createShape(line, { stroke: { dash } }).stroke.dash;
    expect([dashOf([1, 2, 3]), dashOf([0, 0]), dashOf([])]).toEqual([[1, 2, 3, 1, 2, 3], [], []]);
    expect(() => dashOf([1, -1])).toThrow(/dash\[1\] must be/);
  });

  it('draws nothing for a thickness of 0', () => {
    expect(createShape(line, { stroke: { thickness: 0 } })).toMatchObject({
      stroke: null,
      path: { verbs: [] },
    });
  });

  it('returns the previous shape only if nothing differs', () => {
    const stroke = { thickness: 2, dash: [1, 2] };
    const previous = createShape(line, { stroke });
    expect(createShape(line, { stroke: { ...stroke, dash: [1, 2] } }, previous)).toBe(previous);
    const pens = [
      { thickness: 3 },
      { cap: 'round' },
      { join: 'bevel' },
      { miterLimit: 2 },
      { dash: [2, 1] },
      { dashOffset: 1 },
    ];
    const others = [
      ...pens.map((change) => createShape(line, { stroke: { ...stroke, ...change } }, previous)),
      createShape(line, {}, previous),
      createShape(line, { stroke, rule: 'evenodd' }, previous),
      createShape(line, { stroke, paint: linearGradient(0, 0, 1, 1, ['red']) }, previous),
      createShape((p) => line(p).close(), { stroke }, previous),
    ];
    for (const other of others) expect(other).not.toEqual(previous);
  });
});
