import { describe, expect, it } from 'vitest';
import { BVH2D, BVH3D } from '@inlay2d/korma-bvh';
import { AABB3D, Line, Ray, Ray3D } from '@inlay2d/korma-geom';
import { seededRandom } from '../../../bench/harness/random';

// The box of a long slanted line says little about where the line is.
const random = seededRandom(1);
const somewhere = () => ({ x: random() * 1000, y: random() * 1000 });
const lines = Array.from({ length: 1500 }, () => {
  const a = somewhere();
  return new Line(a, { x: a.x + random() * 120 - 60, y: a.y + random() * 120 - 60 });
});
const index = new BVH2D().load(lines, ({ a, b }) => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x),
  height: Math.abs(a.y - b.y),
}));
const leansRight = (line) => line.a.x < line.b.x;

function scan(distance, { filter = () => true, maxDistance = Infinity }) {
  return lines
    .filter(filter)
    .map((line) => [line, distance(line)])
    .filter(([, length]) => length !== null && length <= maxDistance)
    .sort((a, b) => a[1] - b[1]);
}

describe.each([{}, { filter: leansRight }, { maxDistance: 15 }])(
  "the caller's distance, with %o",
  (limits) => {
    it('gives the nearest objects, where their boxes would give others', () => {
      let wrongByBox = 0;
      for (let i = 0; i < 50; i++) {
        const point = somewhere();
        const distance = (line) => line.distanceTo(point);
        const expected = scan(distance, limits).map(([line]) => line);
        expect(index.nearest(point, 5, { ...limits, distance })).toEqual(expected.slice(0, 5));
        if (index.nearest(point, 1, limits)[0] !== expected[0]) wrongByBox++;
      }
      expect(wrongByBox).toBeGreaterThan(10);
    });

    it('gives the hits of a ray in order', () => {
      for (let i = 0; i < 30; i++) {
        const ray = Ray.fromTwoPoints(somewhere(), somewhere());
        const options = { ...limits, distance: (line) => ray.intersectLine(line) };
        const expected = scan(options.distance, limits);
        const hits = index.intersect(ray, options);
        expect(hits.map((hit) => hit.obj)).toEqual(expected.map(([line]) => line));
        hits.forEach((hit, n) => {
          expect(hit.intersect).toBeCloseTo(expected[n][1], 9);
          expect(hit.obj.distanceTo(hit.point)).toBeLessThan(1e-9);
          expect(hit.normal).toEqual({ x: 0, y: 0 });
        });
        expect(index.intersectFirst(ray, options)).toEqual(hits[0] ?? null);
      }
    });
  },
);

describe("the caller's distance", () => {
  const point = { x: 500, y: 500 };

  it('is asked once about each object whose box is no farther than the result', () => {
    const asked = [];
    const distance = (line) => {
      asked.push(line);
      return line.distanceTo(point);
    };
    const [nearest] = index.nearest(point, 1, { distance });
    expect(asked).toEqual(index.nearest(point, Infinity, { maxDistance: nearest.distanceTo(point) }));
  });

  it('finds a ball behind the corner of a nearer one, in space', () => {
    const balls = [
      { origin: { x: 0.9, y: 0.9, z: 5 }, radius: 1 },
      { origin: { x: 0, y: 0, z: 10 }, radius: 2 },
    ];
    const space = new BVH3D().load(balls, (ball) => AABB3D.fromSphere(ball.origin, ball.radius));
    const ray = new Ray3D();
    expect(space.intersectFirst(ray).obj).toBe(balls[0]);
    expect(space.intersectFirst(ray, { distance: (ball) => ray.intersectSphere(ball) })).toMatchObject({
      obj: balls[1],
      intersect: 8,
      point: { x: 0, y: 0, z: 8 },
    });
  });

  it.each([null, undefined, Infinity])('leaves an object out by answering %s', (answer) => {
    expect(index.nearest(point, 1, { distance: () => answer })).toEqual([]);
  });

  it('counts as the distance to the box where it is less', () => {
    const far = { x: -500, y: -300 };
    expect(index.nearest(far, 4, { distance: () => -1e6 })).toEqual(index.nearest(far, 4));
  });

  it('may query the index, but not edit it', () => {
    const distance = (line) => line.distanceTo(point) * index.nearest(line.a).length;
    expect(index.nearest(point, 3, { distance })).toEqual(
      scan(distance, {})
        .slice(0, 3)
        .map(([line]) => line),
    );
    expect(() => index.nearest(point, 1, { distance: () => index.clear() })).toThrow(
      'must not edit the index',
    );
    expect(index.size).toBe(lines.length);
  });

  it.each([
    [() => NaN, new RangeError('the result of distance must be a number, got NaN')],
    [() => true, new TypeError('the result of distance must be a number, got true')],
    ['a', new TypeError('distance must be a function, got "a"')],
  ])('%# is refused', (distance, error) => {
    expect(() => index.nearest(point, 1, { distance })).toThrow(error);
  });
});
