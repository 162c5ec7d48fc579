import { describe, expect, it } from 'vitest';
import { crossings, nearestPoint, splitAt } from '@inlay2d/korma-shape';
import { BVH2D } from '@inlay2d/korma-bvh';
import { flattenPath, Line, Matrix, parseSvgPath, VectorPath } from '@inlay2d/korma-geom';
import { seededRandom } from '../../../bench/harness/random';
import { countries } from './countries';
import { icons } from './icons';

const svg = parseSvgPath;
const circle = (...disc) => new VectorPath().circle(...disc);
const some = icons(8);
const cases = some.map(({ name }, i) => [name, i]);

function linesOf(path, tolerance) {
  return flattenPath(path, tolerance).flatMap(({ points, closed }) => {
    const at = (i) => ({ x: points[(2 * i) % points.length], y: points[(2 * i + 1) % points.length] });
    return Array.from({ length: points.length / 2 - (closed ? 0 : 1) }, (_, i) => new Line(at(i), at(i + 1)));
  });
}

describe('nearestPoint', () => {
  it.each([
    ...some,
    { name: 'a loop and a cusp', path: svg('M0 0C40 30-16 30 24 0M0 0C24 24 0 24 24 0Q9 9 0 24') },
  ])('agrees with a scan of fine lines on $name', ({ path }) => {
    const random = seededRandom(1);
    const lines = linesOf(path, 1e-4);
    for (let i = 0; i < 12; i++) {
      const from = { x: random() * 30 - 3, y: random() * 30 - 3 };
      const { point, distance, along } = nearestPoint(path, from);
      expect(Math.abs(distance - Math.min(...lines.map((line) => line.distanceTo(from))))).toBeLessThan(
        1.01e-4,
      );
      expect(point.distanceTo(from)).toBe(distance);
      // Where one contour ends, the next starts at the same length.
      expect(Math.min(...[0, 1e-8].map((more) => path.pointAt(along + more).distanceTo(point)))).toBeLessThan(
        1e-6,
      );
    }
  });

  it('is exact on lines, counts a closing line, and leaves an open contour open', () => {
    expect(nearestPoint(svg('M0 0H22V9'), { x: 15, y: -4 })).toEqual({
      point: { x: 15, y: 0 },
      distance: 4,
      along: 15,
    });
    expect(nearestPoint(svg('M0 0H8V8H0z'), { x: 1, y: 4 })).toEqual({
      point: { x: 0, y: 4 },
      distance: 1,
      along: 28,
    });
    expect(nearestPoint(svg('M0 0H8V8H0'), { x: 1, y: 4 })).toEqual({
      point: { x: 1, y: 0 },
      distance: 4,
      along: 1,
    });
  });

  it('lets an index find the country nearest to a ship, where boxes would give another', () => {
    const paths = [...countries.values()].filter((_, i) => i % 3 === 0);
    const index = new BVH2D().load(paths, (path) => path.getBounds());
    const random = seededRandom(2);
    const wrongByBox = Array.from({ length: 20 }, () => {
      const ship = { x: (random() - 0.5) * 3.6e7, y: (random() - 0.5) * 1.3e7 };
      const distance = (path) => nearestPoint(path, ship).distance;
      const least = Math.min(...paths.map(distance));
      expect(distance(index.nearest(ship, 1, { distance })[0])).toBe(least);
      return distance(index.nearest(ship)[0]) > least;
    });
    expect(wrongByBox).toContain(true);
  });

  it('measures the path as it was at the call', () => {
    const path = svg('M0 0H5V5');
    const nearest = nearestPoint(path, { x: 9, y: 2 });
    path.clear();
    expect(nearest.along).toBe(7);
  });
});

describe('splitAt', () => {
  it.each(some)('gives two parts that retrace $name', ({ path }) => {
    for (const share of [0.13, 0.5, 0.97]) {
      const distance = share * path.length;
      const [before, after] = splitAt(path, distance);
      expect(before.length).toBeCloseTo(distance, 7);
      expect(after.length).toBeCloseTo(path.length - distance, 7);
      for (const part of [0.01, 0.43, 0.99]) {
        expect(before.pointAt(part * distance).distanceTo(path.pointAt(part * distance))).toBeLessThan(1e-6);
        const beyond = part * after.length;
        expect(after.pointAt(beyond).distanceTo(path.pointAt(distance + beyond))).toBeLessThan(1e-6);
      }
    }
  });

  it.each([
    [-1, '', 'M0 0L4 0L4 3ZM9 9L9 5'],
    [1, 'M0 0L1 0', 'M1 0L4 0L4 3L0 0M9 9L9 5'],
    [4, 'M0 0L4 0', 'M4 0L4 3L0 0M9 9L9 5'],
    [9.5, 'M0 0L4 0L4 3L2 1.5', 'M2 1.5L0 0M9 9L9 5'],
    [12, 'M0 0L4 0L4 3Z', 'M9 9L9 5'],
    [16, 'M0 0L4 0L4 3ZM9 9L9 5', ''],
  ])('at %d opens only the contour that it cuts', (distance, ...parts) => {
    expect(splitAt(svg('M0 0H4V3zM9 9V5'), distance).map(String)).toEqual(parts);
  });
});

describe('crossings', () => {
  const pointsOf = (a, b) =>
    crossings(a, b).map(({ point }) => [point.x, point.y].map((value) => +value.toFixed(3) + 0));

  it.each(cases)('finds what a scan of fine lines finds on %s, and places each on both paths', (_, i) => {
    const a = some[i].path;
    const b = some.at(i - 1).path.transformed(new Matrix(0.99, 0.07, -0.07, 0.99, 0.123, 0.456));
    const linesB = linesOf(b, 3e-4);
    const boxesMeet = (p, q) => Math.abs(p.a.x - q.a.x) <= Math.abs(p.a.x - p.b.x) + Math.abs(q.a.x - q.b.x);
    const expected = linesOf(a, 3e-4).flatMap((p) =>
      linesB.flatMap((q) => (boxesMeet(p, q) && p.intersection(q)) || []),
    );
    const found = crossings(a, b);
    expect(found).toHaveLength(expected.length);
    for (const { point, alongA, alongB } of found) {
      expect(a.pointAt(alongA).distanceTo(point)).toBeLessThan(1e-5);
      expect(b.pointAt(alongB).distanceTo(point)).toBeLessThan(1e-5);
    }
    expect(found.map(({ alongA }) => alongA)).toEqual(
      found.map(({ alongA }) => alongA).sort((p, q) => p - q),
    );
  });

  it('is exact for lines', () => {
    expect(crossings(svg('M0 0H22'), svg('M15 -1V3'))).toEqual([
      { point: { x: 15, y: 0 }, alongA: 15, alongB: 1 },
    ]);
    expect(crossings(svg('M0 0H4e7'), svg('M9 .001V3'))).toEqual([]);
  });

  it.each([
    [
      'two circles',
      circle(0, 0, 5),
      circle(6, 0, 5),
      [
        [3, 4],
        [3, -4],
      ],
    ],
    [
      'a line through two corners, one of them the start',
      svg('M0 0H4V4H0z'),
      svg('M-1 -1L5 5'),
      [
        [0, 0],
        [4, 4],
      ],
    ],
    ['an end on a slanted line', svg('M0 0L.9 .3'), svg('M.3 .1V1'), [[0.3, 0.1]]],
    ['a tangent', svg('M0 0Q3 6 9 0'), svg('M0 3H9'), [[3.75, 3]]],
    ['circles that touch outside', circle(0, 0, 5), circle(8, 0, 3), [[5, 0]]],
    ['circles that touch inside', circle(0, 0, 5), circle(2, 0, 3), [[5, 0]]],
    [
      'a shared stretch',
      svg('M0 0H9V9'),
      svg('M2 -1V0H5H9V3H12'),
      [
        [2, 0],
        [9, 3],
      ],
    ],
    [
      'a shared stretch over the start',
      svg('M0 0H4V4H0z'),
      svg('M0 2V0H3'),
      [
        [3, 0],
        [0, 2],
      ],
    ],
    [
      'a stretch that the other passes twice',
      svg('M0 0H9'),
      svg('M1 0H8H6H2'),
      [
        [1, 0],
        [8, 0],
      ],
    ],
    [
      'a curve and a part of itself',
      circle(0, 0, 5),
      splitAt(circle(0, 0, 5), 5)[0],
      [
        [5, 0],
        [2.702, 4.207],
      ],
    ],
    ['equal circles', circle(0, 0, 5), circle(0, 0, 5), [[5, 0]]],
    ['one inside the other', circle(0, 0, 5), circle(0, 0, 4.999), []],
  ])('gives each meeting once: %s', (_, a, b, expected) => {
    expect(pointsOf(a, b)).toEqual(expected);
  });

  it('finds all nine of two cubics', () => {
    expect(crossings(svg('M-2 2C40 2 -30 8 12 8'), svg('M2 -2C2 40 8 -30 8 12'))).toHaveLength(9);
  });
});
