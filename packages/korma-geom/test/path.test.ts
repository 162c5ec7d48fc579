import fc from 'fast-check';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import {
  Angle,
  BoundsBuilder,
  buildVectorPath,
  flattenPath,
  Line,
  Matrix,
  type PathData,
  PathVerb,
  Rectangle,
  VectorPath,
} from '@inlay2d/korma-geom';
import { between, curvedPath, degrees, expectNear, numbers, xy } from './arbitraries';

/** The steps of a path as three.js curves. */
function toCurves({ verbs, coords }: PathData) {
  const curves: THREE.Curve<THREE.Vector2>[] = [];
  let at = 0;
  const next = () => new THREE.Vector2(coords[at++], coords[at++]);
  let [start, pen] = [new THREE.Vector2(), new THREE.Vector2()];
  for (const verb of verbs) {
    if (verb === PathVerb.MOVE) start = pen = next();
    else if (verb === PathVerb.LINE) curves.push(new THREE.LineCurve(pen, (pen = next())));
    else if (verb === PathVerb.QUAD) curves.push(new THREE.QuadraticBezierCurve(pen, next(), (pen = next())));
    else if (verb === PathVerb.CUBIC)
      curves.push(new THREE.CubicBezierCurve(pen, next(), next(), (pen = next())));
    else curves.push(new THREE.LineCurve(pen, (pen = start)));
  }
  return curves;
}

describe('building', () => {
  test('every contour starts with a move', () => {
    expect(String(new VectorPath().close().lineTo(1, 1).lineTo(5, 1).close().close().lineTo(2, 2))).toBe(
      'M1 1L5 1ZM1 1L2 2',
    );
    expect(String(new VectorPath().quadTo(1, 2, 3, 4))).toBe('M1 2Q1 2 3 4');
    expect(
      String(
        new VectorPath()
          .moveTo(9, 9)
          .polygon([])
          .polygon([xy(0, 0), xy(1, 0)]),
      ),
    ).toBe('M9 9M0 0L1 0Z');
  });

  test('a circle is eight cubics within 0.0000043 of its radius', () => {
    const circle = buildVectorPath((p) => p.circle(0, 0, 1));
    expect(circle.verbs).toEqual([PathVerb.MOVE, ...Array(8).fill(PathVerb.CUBIC), PathVerb.CLOSE]);
    for (const p of toCurves(circle).flatMap((curve) => curve.getPoints(50)))
      expect(Math.abs(p.length() - 1)).toBeLessThan(4.3e-6);
    expect(circle.getBounds()).toEqual(new Rectangle(-1, -1, 2, 2));
  });

  test('corner radii that do not fit shrink together', () => {
    expect(new VectorPath().roundRect(0, 0, 100, 20, 999).length).toBeCloseTo(160 + 20 * Math.PI, 3);
    expect(new VectorPath().roundRect(0, 0, 100, 20, 0)).toEqual(new VectorPath().rect(0, 0, 100, 20));
    expectNear(
      new VectorPath().roundRect(10, 10, -100, 20, 8, 3).getBounds(),
      new Rectangle(-90, 10, 100, 20),
    );
  });

  test('a full arc ends exactly where it starts', () => {
    const { coords } = new VectorPath().arc(3, 4, 5, degrees(10), degrees(370));
    expect([coords.length, ...coords.slice(-2)]).toEqual([50, ...coords.slice(0, 2)]);
  });

  test('append and transformed move copies', () => {
    const path = new VectorPath().rect(0, 0, 1, 1);
    expect(path.transformed(new Matrix(2, 0, 0, 3, 1, 1)).getBounds()).toEqual(new Rectangle(1, 1, 2, 3));
    expect(String(path.append(path, new Matrix().translated(5, 0)).lineTo(9, 9))).toBe(
      'M0 0L1 0L1 1L0 1ZM5 0L6 0L6 1L5 1ZM5 0L9 9',
    );
  });

  test.each<[(path: VectorPath) => unknown, string]>([
    [(p) => p.lineTo(1, NaN), 'y must be a finite number, got NaN'],
    [(p) => p.cubicTo(1, 2, Infinity, 4, 5, 6), 'x2 must be a finite number, got Infinity'],
    [(p) => p.circle(0, 0, -3), 'radius must be a finite number of 0 or more, got -3'],
    [(p) => p.arc(0, 0, 1, Angle.ZERO, 3 as never), 'end must be an Angle'],
    [(p) => p.polygon([xy(0, 0), xy(NaN, 0)]), 'points[1].x must be a finite number, got NaN'],
    [(p) => p.append(p, new Matrix(NaN)), 'transformed by matrix must be a finite number'],
    [
      (p) => p.append({ verbs: [0, 1], coords: [0, 0] }),
      'path.coords.length must be 4 for these verbs, got 2',
    ],
    [(p) => p.append({ verbs: [1], coords: [0, 0] }), 'path.verbs[0] must be MOVE'],
    [(p) => p.append({ verbs: [0, 7], coords: [0, 0] }), 'path.verbs[1] must be a PathVerb, got 7'],
    [(p) => p.containsPoint(xy(0, 0), 'even' as never), 'rule must be "nonzero" or "evenodd", got "even"'],
    [(p) => flattenPath(p, 0), 'tolerance must be a number above 0, got 0'],
    [(p) => p.pointAt(NaN), 'distance must be a finite number, got NaN'],
  ])('bad input %# is refused and adds nothing', (call, message) => {
    const path = new VectorPath().rect(0, 0, 1, 1);
    expect(() => call(path)).toThrow(message);
    expect(path).toEqual(new VectorPath().rect(0, 0, 1, 1));
  });
});

describe('measuring', () => {
  test('bounds and length match dense samples from three.js', () => {
    fc.assert(
      fc.property(curvedPath, (path) => {
        const curves = toCurves(path);
        expectNear(
          path.getBounds(),
          new BoundsBuilder().add(curves.flatMap((curve) => curve.getPoints(2000))).getBounds(),
          1e-3,
        );
        expect(path.length).toBeCloseTo(
          curves.reduce((sum, curve) => sum + curve.getLengths(2000)[2000], 0),
          2,
        );
      }),
      { numRuns: 60 },
    );
  });

  test('the point and heading at a distance match three.js', () => {
    fc.assert(
      fc.property(numbers(8), between(0, 1), ([a, b, c, d, e, f, g, h], share) => {
        const path = new VectorPath().moveTo(a, b).cubicTo(c, d, e, f, g, h);
        const [curve] = toCurves(path);
        curve.arcLengthDivisions = 5000;
        const heading = path.angleAt(path.length * share);
        expectNear(path.pointAt(path.length * share), curve.getPointAt(share), 1e-3);
        expectNear(xy(heading.cosine, heading.sine), curve.getTangentAt(share), 1e-3);
      }),
      { numRuns: 60 },
    );
  });

  test('length has nine digits, also where a curve doubles back', () => {
    expect(new VectorPath().moveTo(0, 0).quadTo(0.5, 0, 1, 1).length).toBeCloseTo(
      Math.sqrt(5) / 2 + Math.asinh(2) / 4,
      10,
    );
    fc.assert(
      fc.property(between(1.01, 50), (control) => {
        const turn = (control * control) / (2 * control - 1);
        expect(new VectorPath().moveTo(0, 0).quadTo(control, 0, 1, 0).length / (2 * turn - 1)).toBeCloseTo(
          1,
          9,
        );
      }),
    );
  });

  test('distances are clamped, skip the gaps between contours, and follow edits', () => {
    const path = new VectorPath().moveTo(0, 0).lineTo(10, 0).moveTo(50, 50);
    expect(path.length).toBe(10);
    path.lineTo(50, 60);
    expect([-5, 4, 15, Infinity].map((d) => path.pointAt(d))).toEqual([
      xy(0, 0),
      xy(4, 0),
      xy(50, 55),
      xy(50, 60),
    ]);
    expect(path.clear().polyline([xy(0, 0), xy(1, 0), xy(2, 0), xy(3, 0)]).length).toBe(3);
    expect(path.clear().moveTo(2, 3).pointAt(1)).toEqual(xy(2, 3));
    expect(path.getBounds()).toEqual(new Rectangle());
    expect(() => path.clear().pointAt(0)).toThrow('an empty path has no point');
    expect(path.moveTo(0, 0).cubicTo(0, 0, 0, 5, 5, 5).angleAt(0).degrees).toBeCloseTo(90, 4);
  });
});

describe('flattenPath', () => {
  test('stays within the tolerance of the curve', () => {
    fc.assert(
      fc.property(curvedPath, fc.constantFrom(2, 0.25, 0.25 / 8), (path, tolerance) => {
        const lines = flattenPath(path, tolerance).flatMap(({ points, closed }) => {
          const at = (i: number) => xy(points[(2 * i) % points.length], points[(2 * i + 1) % points.length]);
          return Array.from(
            { length: points.length / 2 - Number(!closed) },
            (_, i) => new Line(at(i), at(i + 1)),
          );
        });
        for (const p of toCurves(path).flatMap((curve) => curve.getPoints(37))) {
          expect(lines.some((line) => line.distanceTo(p) <= tolerance)).toBe(true);
        }
      }),
      { numRuns: 60 },
    );
  });

  test('uses not many more lines than a circle needs', () => {
    const [{ points }] = flattenPath(new VectorPath().circle(0, 0, 1000), 0.25);
    expect(points.length / 2).toBeLessThan((1.1 * Math.PI) / Math.acos(1 - 0.25 / 1000));
  });

  test('leaves out lone moves and the repeat of a closed start', () => {
    const path = new VectorPath()
      .moveTo(7, 7)
      .polygon([xy(0, 0), xy(1, 0), xy(0, 1), xy(0, 0)])
      .lineTo(3, 3);
    expect(flattenPath(path)).toEqual([
      { points: [0, 0, 1, 0, 0, 1], closed: true },
      { points: [0, 0, 3, 3], closed: false },
    ]);
  });
});

describe('containsPoint', () => {
  test('follows both fill rules', () => {
    const star = new VectorPath().polyline(
      [0, 2, 4, 1, 3].map((i) => xy(degrees(i * 72).cosine, degrees(i * 72).sine)),
    );
    expect([
      star.containsPoint(xy(0, 0)),
      star.containsPoint(xy(0, 0), 'evenodd'),
      star.containsPoint(xy(0.8, 0), 'evenodd'),
    ]).toEqual([true, false, true]);
    const holed = new VectorPath()
      .roundRect(0, 0, 30, 10, 1)
      .rectHole(2, 2, 6, 6)
      .circleHole(15, 5, 3)
      .ellipse(25, 5, 3, 2);
    expect([1, 5, 15, 25].map((x) => holed.containsPoint(xy(x, 5)))).toEqual([true, false, false, true]);
  });

  test('has the edges of Rectangle.contains, whichever way it runs', () => {
    for (const path of [new VectorPath().rect(0, 0, 2, 2), new VectorPath().rectHole(0, 0, 2, 2)]) {
      for (const x of [-1, 0, 1, 2, 3, NaN]) {
        for (const y of [-1, 0, 1, 2, 3, NaN])
          expect(path.containsPoint(xy(x, y))).toBe(new Rectangle(0, 0, 2, 2).contains(xy(x, y)));
      }
    }
  });

  test('tells the sides of a curve apart at a distance of 1e-12', () => {
    const parabola = new VectorPath().moveTo(-1, 1).quadTo(0, -1, 1, 1);
    fc.assert(
      fc.property(between(-0.99, 0.99), (x) => {
        expect([1e-12, -1e-12].map((gap) => parabola.containsPoint(xy(x, x * x + gap)))).toEqual([
          true,
          false,
        ]);
      }),
    );
  });
});
