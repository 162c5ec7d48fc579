import { describe, expect, it } from 'vitest';
import { BVH, BVH3D, toAABB3D, toBVH, toRectangle } from '@inlay2d/korma-bvh';
import { AABB3D, Ray, Ray3D, Rectangle, Vector2, Vector3 } from '@inlay2d/korma-geom';

const at = (x, y, z) => new Vector3(x, y, z);
const box = (min, max) => new AABB3D(at(...min), at(...max));

describe('BVH3D', () => {
  const boxes = { near: box([0.1, 1, 2], [0.3, 3, 4]), far: box([0, 1, 10], [1, 3, 11]) };
  const index = new BVH3D().load(Object.keys(boxes), (name) => boxes[name]);

  it('searches on all three axes, and returns boxes exactly as given', () => {
    expect(index.search(box([0, 0, 4], [9, 9, 9]))).toEqual(['near']);
    expect(index.nearest(at(0, 0, 9), 2)).toEqual(['far', 'near']);
    expect(index.getObjectBounds('near')).toStrictEqual(boxes.near);
    expect(index.envelope()).toStrictEqual(box([0, 1, 2], [1, 3, 11]));
    expect(new BVH3D().envelope()).toStrictEqual(box([0, 0, 0], [0, 0, 0]));
  });

  it('measures a ray in multiples of its direction', () => {
    const ray = new Ray3D(at(0.2, 2, 0), at(0, 0, 2));
    expect(index.intersect(ray)).toStrictEqual([
      { obj: 'near', intersect: 1, point: at(0.2, 2, 2), normal: at(0, 0, -1) },
      { obj: 'far', intersect: 5, point: at(0.2, 2, 10), normal: at(0, 0, -1) },
    ]);
    expect(index.intersectRay(ray)).toStrictEqual({
      near: 1,
      far: 5.5,
      entry: at(0.2, 2, 2),
      exit: at(0.2, 2, 11),
    });
    expect(index.bvh.intersectFirst(toBVH(ray)).point).toEqual([0.2, 2, 2]);
  });

  it('removes everything in a box', () => {
    const copy = new BVH3D().load(index, (name) => boxes[name]);
    expect(copy.remove(box([0, 0, 0], [5, 5, 5]))).toEqual(['near']);
  });

  it('refuses an inverted box and a zero direction', () => {
    expect(() => index.insertOrUpdate({ min: at(0, 0, 2), max: at(1, 1, 1) }, 'bad')).toThrow(
      'rect.max.z must be a number of 2 or more, got 1',
    );
    expect(() => index.search(new AABB3D())).toThrow(RangeError);
    expect(() => index.intersect({ pos: at(0, 0, 0), dir: at(0, 0, 0) })).toThrow(RangeError);
    expect(index.size).toBe(2);
  });
});

describe('BVH', () => {
  it('takes typed arrays', () => {
    const index = new BVH(1);
    index.insertOrUpdate({ min: Float32Array.of(2), max: Float32Array.of(3) }, 'a');
    expect(index.intersect({ origin: Int8Array.of(9), direction: [-2] })).toEqual([
      { obj: 'a', intersect: 3, point: [3], normal: [1] },
    ]);
  });

  it.each([
    [() => new BVH(0), 'dimensions must be an integer of 1 or more, got 0'],
    [() => new BVH(3).search({ min: [0, 0], max: [1, 1] }), 'rect.min.length must be 3, got 2'],
    [() => new BVH(1).search({ min: [2], max: [1] }), 'rect.max must be a number of 2 or more, got 1'],
    [() => new BVH(2).nearest([0, NaN]), 'point must be a finite number, got NaN'],
    [
      () => new BVH(1).intersect({ origin: [0], direction: [0] }),
      "ray's direction must be of a length above 0, got 0",
    ],
  ])('refuses bad input %#', (call, message) => expect(call).toThrow(new RangeError(message)));
});

describe('conversions', () => {
  it('go both ways', () => {
    expect(toBVH(new Rectangle(1, 2, 3, 4))).toEqual({ min: [1, 2], max: [4, 6] });
    expect(toRectangle({ min: [1, 2], max: [4, 6] })).toStrictEqual(new Rectangle(1, 2, 3, 4));
    expect(toBVH(box([1, 2, 3], [4, 5, 6]))).toEqual({ min: [1, 2, 3], max: [4, 5, 6] });
    expect(toAABB3D({ min: [1, 2, 3], max: [4, 5, 6] })).toStrictEqual(box([1, 2, 3], [4, 5, 6]));
    expect(toBVH(new Ray(new Vector2(1, 2), new Vector2(0, 5)))).toEqual({
      origin: [1, 2],
      direction: [0, 1],
    });
  });

  it('write into out', () => {
    const out = { min: [9, 9, 9], max: [9, 9, 9] };
    expect(toBVH(new Rectangle(1, 2, 3, 4), out)).toBe(out);
    expect(out).toEqual({ min: [1, 2], max: [4, 6] });
    const rect = new Rectangle();
    expect(toRectangle(out, rect)).toBe(rect);
  });

  it('refuse what is not a box of the right dimension', () => {
    expect(() => toRectangle({ min: [0, 0, 0], max: [1, 1, 1] })).toThrow(
      'intervals.min.length must be 2, got 3',
    );
    expect(() => toAABB3D({ min: [0, 0, 5], max: [1, 1, 1] })).toThrow(
      'intervals.max[2] must be a number of 5 or more',
    );
    expect(() => toBVH({ x: 1, y: 2 })).toThrow(TypeError);
  });
});
