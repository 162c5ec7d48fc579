import { describe, expect, it } from 'vitest';
import {
  AABB3D,
  Angle,
  BoundsBuilder,
  flattenPath,
  Line,
  parseSvgPath,
  Ray,
  Ray3D,
  Rectangle,
  Sphere3D,
  VectorPath,
} from '@inlay2d/korma-geom';

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const pairsUpTo = (count) => upTo(count).flatMap((a) => upTo(count).map((b) => [a, b]));
const origin = { x: 0, y: 0, z: 0 };
const degrees = (value) => Angle.fromDegrees(value);

describe('a step that is only rounding', () => {
  it('gives a path no heading of its own', () => {
    const closed = parseSvgPath('M5.393 10.02l-.48 1.959.99.001-.51-1.96z');
    expect(closed.angleAt(closed.length).degrees).toBeCloseTo(255.41, 1);
    const opening = new VectorPath()
      .moveTo(0.3, 0)
      .lineTo(0.1 + 0.2, 0)
      .lineTo(0.3, 5);
    expect(opening.angleAt(0).degrees).toBeCloseTo(90, 9);
    const curve = new VectorPath().moveTo(0.3, 0).cubicTo(0.1 + 0.2, 0, 0.3, 5, 9, 9);
    expect(curve.angleAt(0).degrees).toBeCloseTo(90, 4);
  });

  it('is told from a path that is merely small', () => {
    const tiny = parseSvgPath('M0 0H1e-20V1e-20');
    expect(tiny.angleAt(tiny.length).degrees).toBe(90);
  });
});

describe('a ray aimed at a point', () => {
  it('grazes a corner, the end of a segment and a circle of no size there, and misses them just beside it', () => {
    for (const [x, y] of pairsUpTo(30)) {
      const ray = Ray.fromTwoPoints(origin, { x, y });
      const hits = (gap) => [
        ray.intersectRectangle({ x: x + gap, y: y - 1, width: 1, height: 1 }),
        ray.intersectRectangle({ x: x - 1, y: y + gap, width: 1, height: 1 }),
        ray.intersectLine({ a: { x: x + gap, y }, b: { x: x + 1, y } }),
        ray.intersectLine({ a: { x, y: y + 1 }, b: { x, y: y + gap } }),
        ray.intersectCircle({ x: x + gap, y }, 0),
      ];
      for (const distance of hits(0)) expect(distance).toBeCloseTo(Math.hypot(x, y), 11);
      expect(hits(1e-11)).toEqual([null, null, null, null, null]);
    }
  });

  it('does so in space', () => {
    for (const [x, y] of pairsUpTo(20)) {
      const target = { x, y, z: 7 };
      const ray = Ray3D.fromPoints(origin, target);
      expect(ray.intersectAABB(new AABB3D(target, target))).toBeCloseTo(Math.hypot(x, y, 7), 11);
      expect(ray.intersectSphere({ origin: target, radius: 0 })).toBeCloseTo(Math.hypot(x, y, 7), 11);
    }
  });
});

describe('angles given in degrees', () => {
  it('wrap, add and multiply as the degrees do', () => {
    for (const value of upTo(359)) {
      for (const turns of [-3, 1, 1000]) {
        expect(degrees(value + 360 * turns).normalized).toEqual(degrees(value));
        expect(degrees(value + 360 * turns).normalizedHalf.degrees).toBe(value > 180 ? value - 360 : value);
      }
      expect(degrees(value).plus(degrees(20.5)).degrees).toBe(value + 20.5);
      expect(degrees(value).minus(degrees(20)).degrees).toBe(value - 20);
      expect(degrees(value).times(7).degrees).toBe(value * 7);
    }
    expect(degrees(370.1).normalized.equals(degrees(10.1))).toBe(true);
    expect(Angle.fromRatio(1e300).normalized.ratio).toBe(0);
  });
});

describe('boxes made from edges', () => {
  it('hold what they were made around, and an intersection lies in both', () => {
    for (const [a, b] of pairsUpTo(30)) {
      const first = new Rectangle(a / 10, -b / 10, 0.5, 3.3);
      const second = new Rectangle(b / 10, -a / 10, 0.5, 3.3);
      const path = new VectorPath().rect(first.x, first.y, 0.5, 3.3).rect(second.x, second.y, 0.5, 3.3);
      for (const box of [
        first.union(second),
        new BoundsBuilder().add([first, second]).getBounds(),
        path.getBounds(),
      ]) {
        expect([box.containsRectangle(first), box.containsRectangle(second)]).toEqual([true, true]);
      }
      const wide = new Rectangle(-a / 10, 0, b, 1);
      const shared = wide.intersection(new Rectangle(-b / 70, 0, a / 7, 1));
      if (shared) expect(wide.containsRectangle(shared)).toBe(true);
    }
  });

  it('may span a whole axis, but not come from minus infinity and stop', () => {
    const band = Rectangle.fromBounds(-Infinity, 0, Infinity, 10);
    const small = new Rectangle(1, 1, 2, 2);
    expect([band.contains({ x: 1, y: 1 }), band.contains({ x: 1, y: 11 }), band.right]).toEqual([
      true,
      false,
      Infinity,
    ]);
    expect([band.containsRectangle(small), small.intersects(band), band.containsRectangle(band)]).toEqual([
      true,
      true,
      true,
    ]);
    expect([small.intersection(band), small.union(band)]).toEqual([small, band]);
    expect(() => Rectangle.fromBounds(-Infinity, 0, 5, 10)).toThrow(
      'left must be finite unless right is infinite too',
    );
  });
});

describe('places on a level or upright line', () => {
  it('are the numbers that they should be', () => {
    for (const [length, x] of pairsUpTo(40).filter(([length, x]) => x < length)) {
      const line = new Line(origin, { x: length, y: 0 });
      const upright = (at) => new Line({ x: at, y: -1 }, { x: at, y: 2 });
      expect(line.intersection(upright(x))).toEqual({ x, y: 0 });
      expect(line.intersection(upright(x / 10))).toEqual({ x: x / 10, y: 0 });
      expect(upright(x / 10).intersection(line)).toEqual({ x: x / 10, y: 0 });
      expect(line.closestPoint({ x: x / 10, y: 5 })).toEqual({ x: x / 10, y: 0 });
      expect(new Line(origin, { x: length, y: length }).closestPoint({ x: x + 1, y: x - 1 })).toEqual({
        x,
        y: x,
      });
      expect(new VectorPath().polyline([line.a, line.b]).pointAt(x)).toEqual({ x, y: 0 });
    }
  });
});

describe('odd arguments', () => {
  const square = new VectorPath().rect(0, 0, 2, 2);

  it.each([
    () => square.containsPoint([1, 1]),
    () => new Rectangle(0, 0, 2, 2).contains([1, 1]),
    () => new Rectangle(0, 0, 2, 2).intersects({ minX: 0, minY: 0, maxX: 1, maxY: 1 }),
    () => new Rectangle(0, 0, 2, 2).containsRectangle({ x: 1, y: 1 }),
    () => new AABB3D(0, 2).contains([1, 1, 1]),
    () => new AABB3D(0, 2).intersectsAABB({ min: [0, 0, 0], max: [1, 1, 1] }),
    () => new AABB3D(0, 2).intersectsSphere([1, 1, 1], 1),
    () => new Sphere3D(origin, 2).contains({ x: 1, y: 1 }),
  ])('%# of another shape is refused, and not answered with false', (call) => {
    expect(call).toThrow(/must be an object with x.*, got an (array|object)$/);
  });

  it('clamp to the ends of a path when infinite', () => {
    const path = parseSvgPath('M1 2H5V9');
    expect([path.pointAt(-Infinity), path.pointAt(Infinity)]).toEqual([
      { x: 1, y: 2 },
      { x: 5, y: 9 },
    ]);
    expect([path.angleAt(-Infinity).degrees, path.angleAt(Infinity).degrees]).toEqual([0, 90]);
  });

  it('cannot make a short path flatten into gigabytes', () => {
    const path = parseSvgPath(`M0 0${'c1e9 0 -1e9 9 1 1'.repeat(2000)}`);
    expect(() => flattenPath(path)).toThrow(
      'tolerance must be large enough for this path to need at most 2128064 lines',
    );
    expect(flattenPath(path, 1e7)[0].points.length).toBeLessThan(100_000);
  });
});
