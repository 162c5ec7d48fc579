import { describe, expect, it } from 'vitest';
import {
  area,
  convexHull,
  intersection,
  nearestPoint,
  overlaps,
  separation,
  simplify,
} from '@inlay2d/korma-shape';
import { Angle, Matrix, parseSvgPath, Vector2, VectorPath } from '@inlay2d/korma-geom';
import { seededRandom } from '../../../bench/harness/random';
import { countries } from './countries';
import { icons } from './icons';
import { cornersOf } from './judges';

const svg = parseSvgPath;
const rect = (...box) => new VectorPath().rect(...box);
const circle = (...disc) => new VectorPath().circle(...disc);
const moved = (path, { x, y }) => path.transformed(new Matrix().translated(x, y));
const random = seededRandom(1);
const cloud = (count, size) =>
  Array.from({ length: count }, () => new Vector2(Math.floor(random() * size), Math.floor(random() * size)));

describe('convexHull', () => {
  it('has only given points for corners, turns clockwise at each, and leaves none outside', () => {
    for (let i = 0; i < 40; i++) {
      const points = cloud(30, 8);
      const [corners] = cornersOf(convexHull(points));
      corners.forEach((to, n) => {
        const from = corners.at(n - 1);
        const sideOf = (point) => Vector2.from(to).minus(from).cross(Vector2.from(point).minus(from));
        expect(points.some((point) => point.equals(to))).toBe(true);
        expect(points.every((point) => sideOf(point) >= 0)).toBe(true);
        expect(sideOf(corners[(n + 1) % corners.length])).toBeGreaterThan(0);
      });
    }
  });

  it('goes round curves and not their control points, and copes with a line and a point', () => {
    expect(area(convexHull(circle(0, 0, 1).circle(5, 0, 1), { tolerance: 1e-5 }))).toBeCloseTo(
      10 + Math.PI,
      3,
    );
    expect(String(convexHull(svg('M1 1L0 0L3 3L2 2')))).toBe('M0 0L3 3Z');
    expect(
      String(
        convexHull(
          new Set([
            { x: 1, y: 2 },
            { x: 1, y: 2 },
          ]),
        ),
      ),
    ).toBe('M1 2Z');
  });
});

describe('simplify', () => {
  it.each([
    ['a coast', countries.get('Norway'), 50_000],
    ['an icon', icons(2)[1].path, 0.05],
  ])('keeps %s within the tolerance both ways', (_, path, tolerance) => {
    const simple = simplify(path, tolerance);
    for (const [from, to] of [
      [path, simple],
      [simple, path],
    ]) {
      const gaps = Array.from(
        { length: 200 },
        (_, i) => nearestPoint(to, from.pointAt((i / 200) * from.length)).distance,
      );
      expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance);
      expect(Math.max(...gaps)).toBeGreaterThan(tolerance / 3);
    }
  });

  it('keeps ends, spikes that double back, and whether a contour is closed', () => {
    expect(String(simplify(svg('M0 0L1 .1L9 0L5 0M0 5H2H4V9H0V7z'), 0.2))).toBe(
      'M0 0L9 0L5 0M0 5L4 5L4 9L0 9Z',
    );
  });

  it('copes with a long zigzag', () => {
    const zigzag = new VectorPath().polyline(Array.from({ length: 2001 }, (_, x) => ({ x, y: x % 2 })));
    expect([simplify(zigzag, 0.1).verbs.length, simplify(zigzag, 1).verbs.length]).toEqual([2001, 2]);
  });
});

describe('overlaps', () => {
  it('agrees with the area that icons share', () => {
    const some = icons(8).map(({ path }) => path);
    const answers = Array.from({ length: 60 }, (_, i) => {
      const scale = 0.05 + random() / 4;
      const [a, b] = [
        some[i % some.length],
        some.at(-1 - (i % 5)).transformed(new Matrix(scale, 0, 0, scale, random() * 24, random() * 24)),
      ];
      expect([overlaps(a, b), overlaps(b, a)]).toEqual(Array(2).fill(!intersection(a, b).isEmpty()));
      return overlaps(a, b);
    });
    expect(new Set(answers).size).toBe(2);
  });

  it.each([
    [true, 'one inside the other', rect(0, 0, 9, 9), circle(4, 4, 1)],
    [false, 'one in a hole of the other', rect(0, 0, 9, 9).circleHole(4, 4, 2), circle(4, 4, 1)],
    [true, 'only a second contour inside', rect(0, 0, 9, 9), circle(20, 4, 1).circle(4, 4, 1)],
    [true, 'corners that touch', rect(0, 0, 1, 1), rect(1, 1, 1, 1)],
    [true, 'circles that touch', circle(0, 0, 1), circle(3, 0, 2)],
    [false, 'circles that nearly do', circle(0, 0, 1), circle(3.00001, 0, 2)],
    [true, 'a shape over the open side of a contour', svg('M0 0H9V9H0'), svg('M-2 4H1V5H-2z')],
    [true, 'lines that cross', svg('M0 0L2 2'), svg('M0 2L2 0')],
  ])('is %s for %s', (expected, _, a, b) => {
    expect([overlaps(a, b), overlaps(b, a)]).toEqual([expected, expected]);
  });

  it('reads the fill by the rule', () => {
    const rings = circle(0, 0, 9).circle(0, 0, 5);
    expect([overlaps(rings, circle(0, 0, 1)), overlaps(rings, circle(0, 0, 1), { rule: 'evenodd' })]).toEqual(
      [true, false],
    );
  });
});

describe('separation', () => {
  it('parts convex polygons, and no shorter move in any direction does', () => {
    let parted = 0;
    for (let i = 0; i < 60; i++) {
      const [a, b] = [convexHull(cloud(2 + (i % 9), 20)), moved(convexHull(cloud(6, 20)), cloud(1, 12)[0])];
      const move = separation(a, b);
      expect(move !== null).toBe(overlaps(a, b));
      if (!move?.length) continue;
      parted++;
      expect(overlaps(moved(a, move.times(1 + 1e-6)), b)).toBe(false);
      for (let degrees = 0; degrees < 360; degrees += 15) {
        expect(
          overlaps(
            moved(a, Vector2.polar(Vector2.ZERO, Angle.fromDegrees(degrees), move.length * (1 - 1e-6))),
            b,
          ),
        ).toBe(true);
      }
    }
    expect(parted).toBeGreaterThan(20);
  });

  it('moves the first shape, out of the second even from within', () => {
    expect(separation(rect(0, 0, 4, 4), rect(3, 1, 4, 9))).toEqual({ x: -1, y: 0 });
    expect(separation(rect(4, 1, 1, 1), rect(0, 0, 9, 9))).toEqual({ x: 0, y: -2 });
    expect(
      separation(circle(0, 0, 3), circle(3, 4, 4), { tolerance: 1e-5 }).isAlmostEquals(
        { x: -1.2, y: -1.6 },
        0.005,
      ),
    ).toBe(true);
  });

  it('is zero for touching, and null for lines and points that are apart', () => {
    expect(separation(svg('M0 0L3 7H0z'), svg('M0 0L3 7V0z'))).toEqual({ x: 0, y: 0 });
    expect(separation(svg('M1 1z'), svg('M1 1z'))).toEqual({ x: 0, y: 0 });
    expect([separation(svg('M0 0L1 1'), svg('M2 2L3 3')), separation(svg('M0 0z'), svg('M1 1z'))]).toEqual([
      null,
      null,
    ]);
  });
});
