import fc from 'fast-check';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import {
  AABB3D,
  Angle,
  intersectRayAABox1,
  Line,
  Matrix,
  Matrix3D,
  Orientation,
  orientationOf,
  Ray,
  Ray3D,
  Rectangle,
  Sphere3D,
  Vector2,
  Vector3,
} from '@inlay2d/korma-geom';
import { between, degrees, expectNear, numbers, point, vector, xy, xyz } from './arbitraries';

const three = ({ x, y, z }: Vector3) => new THREE.Vector3(x, y, z);
const line = (...[ax, ay, bx, by]: number[]) => new Line(xy(ax, ay), xy(bx, by));

describe('orientationOf', () => {
  test('names the turn as seen with up pointing up', () => {
    const [a, b, c] = [xy(0, 0), xy(0, 10), xy(10, 0)];
    expect([
      orientationOf(a, b, c),
      orientationOf(a, c, b),
      orientationOf(a, b, c, Vector2.UP_SCREEN),
      orientationOf(a, b, b),
    ]).toEqual([1, -1, -1, 0]);
  });

  test('is exact on the grid of adjacent doubles where plain arithmetic fails', () => {
    let plainFaults = 0;
    for (let i = 0; i < 48; i++) {
      for (let j = 0; j < 48; j++) {
        const p = xy(0.5 + i * 2 ** -53, 0.5 + j * 2 ** -53);
        expect(orientationOf(p, xy(12, 12), xy(24, 24))).toBe(Math.sign(i - j));
        if (Math.sign((12 - p.y) * (24 - p.x) - (12 - p.x) * (24 - p.y)) !== Math.sign(i - j)) plainFaults++;
      }
    }
    expect(plainFaults).toBeGreaterThan(1000);
  });

  test('is exact where products overflow or underflow, and refuses NaN', () => {
    for (const s of [5e-324, 1e-200, 1e300]) {
      expect(orientationOf(xy(-s, -s), xy(s, s), xy(s, 2 * s))).toBe(Orientation.CCW);
      expect(orientationOf(xy(-s, -s), xy(s, s), xy(2 * s, 2 * s))).toBe(Orientation.COLLINEAR);
    }
    expect(() => orientationOf(xy(0, 0), xy(1, NaN), xy(2, 2))).toThrow(
      'b.y must be a finite number, got NaN',
    );
  });
});

describe('Line', () => {
  test('meets another exactly when their distance is zero, at a point of both', () => {
    const small = numbers(4, fc.nat(3)).map((n) => line(...n));
    const flat = ({ a, b }: Line) =>
      new THREE.Line3(new THREE.Vector3(a.x, a.y), new THREE.Vector3(b.x, b.y));
    fc.assert(
      fc.property(small, small, (a, b) => {
        const hit = a.intersection(b);
        expect(a.intersects(b)).toBe(flat(a).distanceSqToLine3(flat(b)) < 1e-12);
        if (hit) expect(a.distanceTo(hit) + b.distanceTo(hit)).toBeLessThan(1e-12);
      }),
      { numRuns: 3000 },
    );
  });

  test('an overlap gives the shared point nearest the start', () => {
    expect(line(0, 0, 10, 0).intersection(line(8, 0, 3, 0))).toEqual(xy(3, 0));
    expect(line(10, 0, 0, 0).intersection(line(8, 0, 3, 0))).toEqual(xy(8, 0));
  });

  test('measures, and finds the closest point', () => {
    expect([
      line(0, 0, 3, 4).length,
      line(0, 0, 0, 4).angle.degrees,
      line(1, 1, 1, 1).distanceTo(xy(4, 5)),
    ]).toEqual([5, 90, 5]);
    expect(line(0, 0, 10, 0).closestPoint(xy(20, 3))).toEqual(xy(10, 0));
  });
});

describe('Ray', () => {
  test('is the same from two points, a direction or an angle', () => {
    const ray = Ray.fromTwoPoints(xy(1, 1), xy(3, 1));
    expect([new Ray(xy(1, 1), xy(1e-320, 0)), new Ray(xy(1, 1), Angle.ZERO), ray.clone()]).toEqual([
      ray,
      ray,
      ray,
    ]);
    expect(new Ray(xy(0, 0), xy(0, -3)).angle.degrees).toBe(270);
    expect(ray.toLine(10)).toEqual(line(1, 1, 11, 1));
    expect(
      ray.transformed(new Matrix(0, 2, -2, 0, 5, 0)).isAlmostEquals(new Ray(xy(3, 2), Angle.QUARTER)),
    ).toBe(true);
  });

  test('refuses a zero direction and changes nothing', () => {
    const ray = new Ray();
    expect(() => ray.setTo(xy(5, 5), xy(0, 0))).toThrow(
      new RangeError('direction must not be zero, got (0, 0)'),
    );
    expect(() => ray.setTo(xy(NaN, 5), xy(0, 1))).toThrow('point.x must be a finite number, got NaN');
    expect(() => ray.intersectRectangle(new Rectangle(0, 0, -1, 1))).toThrow('rect.width');
    expect(ray).toEqual(new Ray());
  });

  test.each([0, -0])('running along the edge of a box hits it (dy = %d)', (dy) => {
    const rect = new Rectangle(32, 32, 64, 64);
    const box = new AABB3D(32, 96);
    expect([32, 96, 31].map((y) => new Ray(xy(16, y), xy(1, dy)).intersectRectangle(rect))).toEqual([
      16,
      16,
      null,
    ]);
    expect([32, 96, 31].map((y) => new Ray3D(xyz(16, y, 32), xyz(1, dy, dy)).intersectAABB(box))).toEqual([
      16,
      16,
      null,
    ]);
  });

  test('hits a box where it first hits one of its sides', () => {
    fc.assert(
      fc.property(point, point, numbers(4, between(0, 60)), (start, through, [x, y, w, h]) => {
        const ray = Ray.fromTwoPoints(start, through);
        const rect = new Rectangle(x, y, w, h);
        const sides = [
          line(x, y, x + w, y),
          line(x, y, x, y + h),
          line(x + w, y, x + w, y + h),
          line(x, y + h, x + w, y + h),
        ];
        const first = rect.contains(start)
          ? 0
          : Math.min(...sides.map((side) => ray.intersectLine(side) ?? Infinity));
        expect(ray.intersectRectangle(rect) ?? Infinity).toBeCloseTo(first, 9);
      }),
      { numRuns: 1000 },
    );
  });

  test('hits circles and segments in line with it', () => {
    const ray = new Ray();
    expect(
      [xy(5, 0), xy(5, 2), xy(1, 0), xy(-5, 0), xy(1e9, 0)].map((center) => ray.intersectCircle(center, 2)),
    ).toEqual([3, 5, 0, null, 1e9 - 2]);
    expect(
      [line(9, 0, 4, 0), line(-1, 0, 4, 0), line(-9, 0, -4, 0), line(0, 1, 4, 1)].map((l) =>
        ray.intersectLine(l),
      ),
    ).toEqual([4, 0, null, null]);
  });
});

describe('Ray3D, AABB3D and Sphere3D', () => {
  const box = fc.tuple(vector, vector).map(([a, b]) => new AABB3D().expandToFit(a).expandToFit(b));
  const ball = fc.tuple(vector, between(0, 90)).map(([origin, radius]) => new Sphere3D(origin, radius));
  const threeBox = (b: AABB3D) => new THREE.Box3(three(b.min), three(b.max));
  const threeBall = (s: Sphere3D) => new THREE.Sphere(three(s.origin), s.radius);

  test('agree with three.js', () => {
    fc.assert(
      fc.property(vector, vector, box, box, ball, ball, (start, through, a, b, s, t) => {
        const ray = Ray3D.fromPoints(start, through);
        const peer = new THREE.Ray(three(ray.pos), three(ray.dir));
        const distance = (hit: THREE.Vector3 | null) => hit?.distanceTo(start) ?? -1;
        expect(ray.intersectAABB(a) ?? -1).toBeCloseTo(
          a.contains(start) ? 0 : distance(peer.intersectBox(threeBox(a), new THREE.Vector3())),
          8,
        );
        expect(ray.intersectSphere(s) ?? -1).toBeCloseTo(
          s.contains(start) ? 0 : distance(peer.intersectSphere(threeBall(s), new THREE.Vector3())),
          8,
        );
        expect(intersectRayAABox1(ray, a)).toBe(peer.intersectsBox(threeBox(a)));
        expect(a.intersectsAABB(b)).toBe(threeBox(a).intersectsBox(threeBox(b)));
        expect(a.intersectsSphere(s)).toBe(threeBox(a).intersectsSphere(threeBall(s)));
        expect(s.intersectsSphere(t)).toBe(threeBall(s).intersectsSphere(threeBall(t)));
        expect(a.expandedBy(b).equals(threeBox(a).union(threeBox(b)))).toBe(true);
      }),
    );
  });

  test('a transformed ray passes through the transformed points, under a projection too', () => {
    const ray = new Ray3D(xyz(1, 2, -3), xyz(0.5, -1, -2));
    const affine = Matrix3D.translation(1, 2, 3).times(Matrix3D.scaling(2, 3, 4));
    expectNear(ray.transformed(affine).pointAt(7), affine.transformPoint(ray.pointAt(7)));
    const projection = Matrix3D.perspective(degrees(60), 1.5, 1, 100);
    const { pos, dir } = ray.transformed(projection);
    expectNear(projection.transformPoint(ray.pointAt(7)).minus(pos).normalized(), dir.normalized());
  });

  test('touching counts, a ball off a corner misses, and the empty box meets nothing', () => {
    const unit = new AABB3D(0, 1);
    const empty = new AABB3D();
    expect([
      unit.intersectsAABB(new AABB3D(1, 2)),
      unit.intersectsSphere(xyz(2, 1, 1), 1),
      unit.intersectsSphere(xyz(2, 2, 2), 1.5),
    ]).toEqual([true, true, false]);
    expect([empty.isEmpty(), empty.sizeX, empty.intersectsAABB(new AABB3D(-Infinity, Infinity))]).toEqual([
      true,
      0,
      false,
    ]);
    expect(new Ray3D(xyz(0, 0, 0), xyz(1, -1, 0)).intersectAABB(empty)).toBeNull();
    expect(AABB3D.fromSphere(xyz(1, 2, 3), 1)).toEqual(new AABB3D().setX(0, 2).setY(1, 3).setZ(2, 4));
  });

  test('bad input is refused and changes nothing', () => {
    const unit = new AABB3D(0, 1);
    expect(() => new AABB3D(xyz(0, 3, 0), xyz(1, 1, 1))).toThrow('max.y must be at least min.y (3), got 1');
    expect(() => unit.expandToFit(xyz(5, 5, NaN))).toThrow('min.z must be a number, got NaN');
    expect(() => unit.setX(2, 1)).toThrow(RangeError);
    expect(unit).toEqual(new AABB3D(0, 1));
    expect(() => new Ray3D(Vector3.UP, Vector3.ZERO)).toThrow('dir must not be zero');
    expect(() => new Sphere3D(Vector3.ZERO, -3)).toThrow(
      'radius must be a finite number of 0 or more, got -3',
    );
  });
});
