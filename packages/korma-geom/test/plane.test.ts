import fc from 'fast-check';
import { Box2, Matrix3, Vector2 as ThreeVector2 } from 'three';
import { describe, expect, test } from 'vitest';
import {
  Anchor,
  Angle,
  applyScaleMode,
  Matrix,
  Point,
  Rectangle,
  ScaleMode,
  Size,
  Vector2,
} from '@inlay2d/korma-geom';
import { angle, between, degrees, expectNear, matrix, numbers, point, xy } from './arbitraries';

const three = ({ x, y }: Vector2) => new ThreeVector2(x, y);
const threeMatrix = ({ a, b, c, d, tx, ty }: Matrix) => new Matrix3(a, c, tx, b, d, ty, 0, 0, 1);
const fromThree = ({ elements: [a, b, , c, d, , tx, ty] }: Matrix3) => ({ a, b, c, d, tx, ty });

describe('Vector2', () => {
  test('polar follows the up vector', () => {
    expectNear(Point.polar(xy(100, 100), degrees(45), 50, Vector2.UP_SCREEN), xy(135.35534, 64.64466), 1e-5);
    expectNear(Point.polar(xy(100, 100), degrees(45), 50, Vector2.UP), xy(135.35534, 135.35534), 1e-5);
    expect(Point.polar(xy(0, 0), Angle.QUARTER)).toEqual(xy(0, 1));
  });

  test('agrees with three.js, also when out is the receiver', () => {
    fc.assert(
      fc.property(point, point, angle, between(-1, 2), (a, b, turn, t) => {
        const inPlace = (operate: (v: Vector2) => Vector2) => operate(a.clone());
        expectNear(
          inPlace((v) => v.plus(b, v)),
          three(a).add(b),
        );
        expectNear(
          inPlace((v) => v.minus(b, v)),
          three(a).sub(b),
        );
        expectNear(
          inPlace((v) => v.times(t, v)),
          three(a).multiplyScalar(t),
        );
        expectNear(
          inPlace((v) => v.normalized(v)),
          three(a).normalize(),
        );
        expectNear(
          inPlace((v) => v.lerp(b, t, v)),
          three(a).lerp(b, t),
        );
        expectNear(
          inPlace((v) => v.rotated(turn, v)),
          three(a).rotateAround(xy(0, 0), turn.radians),
        );
        expectNear(
          [a.dot(b), a.cross(b), a.distanceTo(b), a.angle.radians, a.angleTo(b).radians],
          [
            three(a).dot(b),
            three(a).cross(b),
            three(a).distanceTo(b),
            three(a).angle(),
            three(a).angleTo(three(b)),
          ],
        );
      }),
    );
  });

  test('the angle between equal, opposite and zero vectors is a number', () => {
    const v = new Vector2(2, 3);
    expect([
      v.angleTo(v).radians,
      v.angleTo(v.times(-1)).radians,
      v.times(-1).angleTo(Vector2.ZERO).radians,
    ]).toEqual([0, Math.PI, 0]);
    expect(Vector2.ZERO.normalized()).toEqual(xy(0, 0));
  });
});

describe('Matrix', () => {
  test('multiplies, inverts and transforms as three.js does, also into an operand', () => {
    fc.assert(
      fc.property(matrix, matrix, point, (a, b, p) => {
        const product = fromThree(threeMatrix(a).multiply(threeMatrix(b)));
        const [left, right, inverse] = [a.clone(), b.clone(), a.clone()];
        expectNear(left.times(b, left), product);
        expectNear(a.times(right, right), product);
        expectNear(inverse.inverted(inverse), fromThree(threeMatrix(a).invert()), 1e-7);
        expectNear(a.transform(p), three(p).applyMatrix3(threeMatrix(a)));
        expectNear(a.transformVector(p), a.transform(p).minus(a.transform(Vector2.ZERO)));
      }),
    );
  });

  test('post-operations act in the outer space and pre-operations in the local one', () => {
    expect(new Matrix().translated(100, 20).scaled(2).transform(xy(20, 10))).toEqual(xy(240, 60));
    expect(
      new Matrix().pretranslated(10, 10).prescaled(2, 3).prerotated(Angle.QUARTER).transform(xy(10, 0)),
    ).toEqual(xy(10, 40));
    expect(new Matrix(1, 2, 3, 4, 5, 6).scaled(2, 3)).toEqual(new Matrix(2, 6, 6, 12, 10, 18));
    fc.assert(
      fc.property(matrix, angle, angle, (m, r, k) => {
        expectNear(m.rotated(r), fromThree(new Matrix3().makeRotation(r.radians).multiply(threeMatrix(m))));
        expectNear(
          m.prerotated(r),
          fromThree(threeMatrix(m).multiply(new Matrix3().makeRotation(r.radians))),
        );
        expectNear(m.skewed(r, k), Matrix.compose({ skewX: r, skewY: k }).times(m));
        expectNear(m.preskewed(r, k), m.times(Matrix.compose({ skewX: r, skewY: k })));
      }),
    );
  });

  test('compose follows the formula of a view', () => {
    const [r, kx, ky] = [0.3, 0.2, -0.7];
    const [rotation, skewX, skewY] = [r, kx, ky].map(Angle.fromRadians);
    expectNear(
      Matrix.compose({ x: 4, y: 5, scaleX: 2, scaleY: 3, rotation, skewX, skewY }),
      new Matrix(
        2 * Math.cos(r + ky),
        2 * Math.sin(r + ky),
        -3 * Math.sin(r - kx),
        3 * Math.cos(r - kx),
        4,
        5,
      ),
    );
    expect(Matrix.compose({})).toEqual(Matrix.IDENTITY);
    expect(() => Matrix.compose({ rotation: 1 as never })).toThrow('rotation must be an Angle');
  });

  test('every matrix recomposes from its parts, singular ones too', () => {
    const coarse = numbers(6, fc.integer({ min: -2, max: 2 })).map((n) => new Matrix(...n));
    fc.assert(
      fc.property(fc.oneof(matrix, coarse), (m) => expectNear(Matrix.compose(m.decompose()), m)),
      { numRuns: 2000 },
    );
  });

  test('a mirror decomposes to a rotation, one negative scale and no skew', () => {
    fc.assert(
      fc.property(angle, between(0.1, 5), (turn, scale) => {
        const parts = new Matrix().prerotated(turn).prescaled(-scale, 1).decompose();
        expect([Math.sign(parts.scaleX * parts.scaleY), parts.skewX.ratio, parts.skewY.ratio]).toEqual([
          -1, 0, 0,
        ]);
      }),
    );
    const parts = new Matrix().prerotated(degrees(30)).prescaled(-1, 1).decompose();
    expectNear([parts.scaleX, parts.scaleY, parts.rotation.degrees], [-1, 1, 30]);
    expect(new Matrix(1, 0, 0, -1).decompose()).toMatchObject({
      scaleX: 1,
      scaleY: -1,
      rotation: Angle.ZERO,
    });
  });

  test('a singular inverse throws and leaves out alone, but a tiny scale is not singular', () => {
    const out = new Matrix();
    expect(() => new Matrix(1, 2, 2, 4).inverted(out)).toThrow(
      new RangeError('Matrix(1, 2, 2, 4, 0, 0) is singular: it has no inverse'),
    );
    expect(() => new Matrix(NaN).inverted(out)).toThrow(RangeError);
    expect(out).toEqual(new Matrix());
    expect(new Matrix(2 ** -60, 0, 0, 2 ** -60).inverted().a).toBe(2 ** 60);
  });

  test('a transformed rectangle is the box of its corners', () => {
    fc.assert(
      fc.property(matrix, numbers(4), (m, [x, y, width, height]) => {
        const corners = [xy(x, y), xy(x + width, y), xy(x, y + height), xy(x + width, y + height)];
        const { min, max } = new Box2().setFromPoints(corners.map((corner) => three(m.transform(corner))));
        expectNear(
          m.transformRectangle({ x, y, width, height }),
          Rectangle.fromBounds(min.x, min.y, max.x, max.y),
        );
      }),
    );
  });
});

describe('Rectangle', () => {
  test('holds its left and top edges only', () => {
    const rect = new Rectangle(0, 0, 10, 10);
    expect([xy(0, 0), xy(10, 5), xy(5, 10), xy(NaN, 5)].map((p) => rect.contains(p))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test('overlaps as a three.js box does, touching included', () => {
    const rect = numbers(4, fc.nat(4)).map((n) => new Rectangle(...n));
    const box = (r: Rectangle) =>
      new Box2(new ThreeVector2(r.left, r.top), new ThreeVector2(r.right, r.bottom));
    fc.assert(
      fc.property(rect, rect, (a, b) => {
        expect(a.intersects(b)).toBe(box(a).intersectsBox(box(b)));
        expect(a.containsRectangle(b)).toBe(box(a).containsBox(box(b)));
        expect(box(a.union(b))).toEqual(box(a).union(box(b)));
        const shared = a.intersection(b);
        expect(shared && box(shared)).toEqual(a.intersects(b) ? box(a).intersect(box(b)) : null);
      }),
    );
  });

  test('inflates, blends and refuses inverted bounds', () => {
    expect(new Rectangle(0, 0, 10, 4).inflated(-3)).toEqual(new Rectangle(3, 2, 4, 0));
    expect(new Rectangle(0, 0, 10, 4).lerp(new Rectangle(2, 4, 20, 8), 0.5)).toEqual(
      new Rectangle(1, 2, 15, 6),
    );
    expect(new Size(2, 4).lerp(new Size(4, 8), 0.5).times(2)).toEqual(new Size(6, 12));
    expect(Anchor.TOP_RIGHT.lerp(Anchor.BOTTOM_LEFT, 0.5)).toEqual(Anchor.MIDDLE_CENTER);
    expect(() => Rectangle.fromBounds(5, 0, 4, 1)).toThrow('right must be at least left (5), got 4');
    expect(() => Rectangle.fromBounds(0, NaN, 4, 1)).toThrow('top must be a number, got NaN');
  });
});

describe('applyScaleMode', () => {
  const container = new Rectangle(0, 0, 600, 300);

  test.each([
    ['COVER', [0, -150, 600, 600]],
    ['SHOW_ALL', [150, 0, 300, 300]],
    ['EXACT', [0, 0, 600, 300]],
    ['NO_SCALE', [250, 100, 100, 100]],
  ] as const)('%s', (mode, expected) => {
    expect(applyScaleMode(new Size(100, 100), container, ScaleMode[mode], Anchor.MIDDLE_CENTER)).toEqual(
      new Rectangle(...expected),
    );
  });

  test('takes a custom mode, and counts from the corner of the container', () => {
    const half: ScaleMode = (_, { width, height }) => ({ width: width / 2, height: height / 2 });
    expect(applyScaleMode(new Size(1, 1), new Rectangle(10, 20, 100, 50), half, Anchor.BOTTOM_RIGHT)).toEqual(
      new Rectangle(60, 45, 50, 25),
    );
  });

  test('an item with a zero side keeps it', () => {
    for (const mode of [ScaleMode.SHOW_ALL, ScaleMode.COVER]) {
      expect([new Size(0, 0), new Size(0, 5), new Size(5, 0)].map((item) => mode(item, container))).toEqual([
        new Size(0, 0),
        new Size(0, 300),
        new Size(600, 0),
      ]);
    }
  });

  test('refuses bad input by name', () => {
    expect(() => applyScaleMode(new Size(-1, 1), container, ScaleMode.COVER, Anchor.TOP_LEFT)).toThrow(
      'size.width must be a finite number of 0 or more, got -1',
    );
    expect(() => applyScaleMode(new Size(1, 1), container, 'cover' as never, Anchor.TOP_LEFT)).toThrow(
      'mode must be a ScaleMode, got "cover"',
    );
  });
});
