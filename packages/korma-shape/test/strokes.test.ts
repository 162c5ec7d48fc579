import { describe, expect, it } from 'vitest';
import { area, offsetPath, strokeOutline } from '@inlay2d/korma-shape';
import { parseSvgPath, VectorPath } from '@inlay2d/korma-geom';
import { countries } from './countries';
import { cornersOf, judgeOffset } from './judges';

const svg = parseSvgPath;
const square = new VectorPath().rect(0, 0, 10, 10);

describe('offsetPath', () => {
  it.each([
    [2, { join: 'miter' }, 196],
    [2, { join: 'bevel' }, 188],
    [2, { join: 'miter', miterLimit: 1.4 }, 188],
    [2, {}, 180 + 4 * Math.PI],
    [0, {}, 100],
    [-2, {}, 36],
    [-5, {}, 0],
    [-500, {}, 0],
  ])('by %d with %o gives a square an area of %d, whichever way it runs', (distance, options, expected) => {
    for (const path of [square, new VectorPath().rectHole(0, 0, 10, 10)]) {
      expect(area(offsetPath(path, distance, options))).toBeCloseTo(expected, 1);
    }
  });

  it('closes holes, splits necks, and sees no edge where two contours overlap', () => {
    expect(cornersOf(offsetPath(square.clone().circleHole(5, 5, 1), 1.01))).toHaveLength(1);
    expect(cornersOf(offsetPath(svg('M0 0H4V1.5H6V0H10V4H6V2.5H4V4H0z'), -1))).toHaveLength(2);
    expect(area(offsetPath(square.clone().rect(5, 0, 10, 10), -1))).toBe(13 * 8);
    expect(area(offsetPath(square.clone().rect(5, 0, 10, 10), -1, { rule: 'evenodd' }))).toBe(2 * 3 * 8);
  });

  it.each(['round', 'miter', 'bevel'])(
    'keeps a small circle round however far it grows, with %s joins',
    (join) => {
      const [corners] = cornersOf(
        offsetPath(new VectorPath().circle(0, 0, 1), 99, { join, tolerance: 0.01 }),
      );
      corners.forEach((p, i) => {
        const q = corners.at(i - 1);
        for (const radius of [Math.hypot(p.x, p.y), Math.hypot(p.x + q.x, p.y + q.y) / 2])
          expect(Math.abs(radius - 100)).toBeLessThan(0.01);
      });
    },
  );

  it.each([22_224, -60_000])('draws a line %d metres off a coast', (distance) => {
    expect(judgeOffset(countries.get('Greece'), distance, 300)).toEqual([]);
  });
});

describe('strokeOutline', () => {
  it.each([
    ['M0 0H10', {}, 20],
    ['M0 0H10', { cap: 'square' }, 24],
    ['M0 0H10', { cap: 'round' }, 20 + Math.PI],
    ['M0 0H10z', {}, 20],
    ['M0 0H10V10H0z', {}, 80],
    ['M0 0H10V10H0V0', {}, 79],
    ['M0 0H1V1H0z', {}, 9],
    ['M3 3z', { cap: 'round' }, Math.PI],
    ['M3 3h0', { cap: 'square' }, 4],
    ['M3 3h0', {}, 0],
    ['M0 0H10', { thickness: 0 }, 0],
    ['M0 0H10', { dash: [3] }, 12],
    ['M0 0H10', { dash: [3, 1], dashOffset: -2 }, 14],
    ['M0 0H10', { dash: [0, 0] }, 20],
    ['M0 0H9', { dash: [0, 4], cap: 'round' }, 3 * Math.PI],
    ['M0 0H10V10H0z', { dash: [99, 1] }, 80],
  ])('of %s with %o covers %d', (data, options, expected) => {
    expect(area(strokeOutline(svg(data), { thickness: 2, tolerance: 1e-4, ...options }))).toBeCloseTo(
      expected,
      2,
    );
  });

  // Chromium draws these upright, so the test beside the browser has none.
  it('turns a square dash of no length the way that its line runs', () => {
    const dot = strokeOutline(svg('M0 0L3 3'), { thickness: 2, cap: 'square', dash: [0, 9] });
    expect([area(dot), dot.getBounds().width].map((value) => +value.toFixed(6))).toEqual([4, 2.828427]);
  });

  it('cuts a butt end square to the curve itself', () => {
    const bounds = strokeOutline(svg('M10 0A10 10 0 0 1 0 10'), {
      thickness: 8,
      tolerance: 0.01,
    }).getBounds();
    expect(bounds.isAlmostEquals({ x: 0, y: 0, width: 14, height: 14 }, 0.01)).toBe(true);
  });

  it('gives a closing line that is only rounding no join', () => {
    const bounds = (data) => strokeOutline(svg(data)).getBounds();
    expect(
      bounds('M5.393 10.02l-.48 1.959.99.001-.51-1.96z').isAlmostEquals(
        bounds('M5.393 10.02l-.48 1.959.99.001z'),
      ),
    ).toBe(true);
  });
});
