import { describe, expect, it } from 'vitest';
import { BVH2D } from '@inlay2d/korma-bvh';
import { Ray, Rectangle, Vector2 } from '@inlay2d/korma-geom';
import { checkStructure } from './structure';

const rect = (x, y, width, height) => new Rectangle(x, y, width, height);
const ray = (x, y, dx, dy) => ({ point: { x, y }, direction: { x: dx, y: dy } });
const everywhere = { x: -Infinity, y: -Infinity, width: Infinity, height: Infinity };

function row(allowUpdateObjects = true) {
  const index = new BVH2D(allowUpdateObjects);
  ['a', 'b', 'c'].forEach((name, i) => index.insertOrUpdate(rect(20 * i, 0, 10, 10), name));
  return index;
}

describe('searching', () => {
  it('counts touching, so points and lines are found', () => {
    const index = row();
    index.insertOrUpdate(rect(15, 5, 0, 0), 'point');
    expect(index.search(rect(10, 5, 10, 0)).sort()).toEqual(['a', 'b', 'point']);
    expect(index.search(rect(10 + 2e-15, 0, 4, 10))).toEqual([]);
    expect(index.search(everywhere)).toHaveLength(4);
  });

  it('answers every query when empty, and again once emptied', () => {
    const emptied = row();
    emptied.remove(everywhere);
    for (const index of [new BVH2D(), new BVH2D().load([], (item) => item), emptied]) {
      expect(index.envelope(rect(1, 2, 3, 4))).toEqual(rect(0, 0, 0, 0));
      expect([index.search(everywhere), index.nearest({ x: 0, y: 0 }), index.overlappingPairs()]).toEqual([
        [],
        [],
        [],
      ]);
      expect([index.intersect(ray(0, 0, 1, 0)), index.debug(), [...index]]).toEqual([[], [], []]);
      expect([index.intersectFirst(ray(0, 0, 1, 0)), index.intersectRay(ray(0, 0, 1, 0))]).toEqual([
        null,
        null,
      ]);
      expect([index.collides(everywhere), index.has('a'), index.size]).toEqual([false, false, 0]);
    }
  });

  it('replaces what out held, in every query', () => {
    const index = row();
    const out = ['x', 'y', 'z', 'w'];
    expect(index.search(rect(0, 0, 1, 1), out)).toBe(out);
    expect(out).toEqual(['a']);
    expect(index.nearest({ x: 99, y: 0 }, 2, out)).toBe(out);
    expect(out).toEqual(['c', 'b']);
    expect(index.intersect(ray(35, 5, 1, 0), { out })).toBe(out);
    expect(out).toMatchObject([{ obj: 'c' }]);
    expect(index.overlappingPairs(out)).toBe(out);
    expect(out).toEqual([]);
  });

  it('keeps a box that is exactly maxDistance away', () => {
    const index = new BVH2D();
    index.insertOrUpdate(rect(2, 3, 0, 0), 'a');
    expect(Math.sqrt(13) ** 2).toBeLessThan(13);
    expect(index.nearest({ x: 0, y: 0 }, Infinity, { maxDistance: Math.sqrt(13) })).toEqual(['a']);
    expect(index.nearest({ x: 0, y: 0 }, 1, { maxDistance: Math.sqrt(13) - 5e-16 })).toEqual([]);
  });

  it('lets a filter query the index, but not edit it', () => {
    const index = row();
    const hasRightNeighbour = (name) =>
      index.intersect(ray(index.getObjectBounds(name).x + 11, 5, 1, 0)).length;
    const hits = index.intersect(ray(99, 5, -1, 0), { filter: hasRightNeighbour });
    expect(hits.map((hit) => [hit.obj, hit.point.x])).toEqual([
      ['b', 30],
      ['a', 10],
    ]);
    const edits = [
      () => index.clear(),
      () => index.remove('a'),
      () => index.bvh.remove('a'),
      () => index.insertOrUpdate(everywhere, 'd'),
      () => index.load(['d'], () => everywhere),
    ];
    for (const edit of edits)
      expect(() => index.collides(everywhere, edit)).toThrow('filter must not edit the index');
    expect(index.remove('a')).toEqual(['a']);
  });

  it('describes its nodes as boxes to draw', () => {
    const items = Array.from({ length: 40 }, (_, i) => rect(i, 0, 1, 1));
    const nodes = new BVH2D().load(items, (item) => item).debug();
    expect(nodes[0]).toEqual({ bounds: rect(0, 0, 40, 1), depth: 0, objects: [] });
    expect(nodes.slice(1).map((node) => node.depth)).toEqual([1, 1, 1]);
    expect(new Set(nodes.flatMap((node) => node.objects))).toEqual(new Set(items));
  });
});

describe('rays', () => {
  const index = new BVH2D();
  index.insertOrUpdate(rect(32, 32, 64, 64), 'box');

  it('gives hits nearest first, with distance, point and normal', () => {
    expect(row().intersect(Ray.fromTwoPoints(new Vector2(35, 5), new Vector2(0, 5)))).toEqual([
      { obj: 'b', intersect: 5, point: { x: 30, y: 5 }, normal: { x: 1, y: 0 } },
      { obj: 'a', intersect: 25, point: { x: 10, y: 5 }, normal: { x: 1, y: 0 } },
    ]);
  });

  it.each([0, -0])('hits along an edge, and misses beside it, with a direction of (1, %d)', (dy) => {
    expect(index.intersectFirst(ray(16, 32, 1, dy)).intersect).toBe(16);
    expect(index.intersectFirst(ray(16, 96, 1, dy)).intersect).toBe(16);
    expect(index.intersectFirst(ray(16, 31, 1, dy))).toBeNull();
    expect(index.intersectFirst(ray(16, 97, 1, dy))).toBeNull();
  });

  it('gives (1, 1) at a corner, and distance and normal 0 from inside', () => {
    expect(index.intersectFirst(ray(100, 100, -1, -1))).toMatchObject({
      point: { x: 96, y: 96 },
      normal: { x: 1, y: 1 },
    });
    expect(index.intersectFirst(ray(50, 60, -1, 2))).toEqual({
      obj: 'box',
      intersect: 0,
      point: { x: 50, y: 60 },
      normal: { x: 0, y: 0 },
    });
  });

  it('hits a corner that it is aimed at, and only just misses one beside that', () => {
    for (let x = 1; x <= 30; x++) {
      for (let y = 1; y <= 30; y++) {
        const corner = new BVH2D().load([0], () => rect(x, y - 1, 1, 1));
        for (const aimed of [ray(0, 0, x, y), Ray.fromTwoPoints({ x: 0, y: 0 }, { x, y })]) {
          expect(corner.intersectFirst(aimed)).toMatchObject({ point: { x, y }, normal: { x: -1, y: 1 } });
        }
        expect(corner.intersectFirst(ray(0, 0, x, y + 1e-12))).toBeNull();
      }
    }
  });

  it('turns the normal of a line towards the ray', () => {
    const wall = new BVH2D();
    wall.insertOrUpdate(rect(5, 0, 0, 10), 'wall');
    expect(wall.intersectFirst(ray(0, 5, 1, 0)).normal).toEqual({ x: -1, y: 0 });
    expect(wall.intersectFirst(ray(9, 5, -1, 0)).normal).toEqual({ x: 1, y: 0 });
  });

  it.each([1e-320, 0.001, 7, 1e300])('measures lengths when the direction is %d long', (length) => {
    expect(index.intersectFirst(ray(0, 40, length, 0)).intersect).toBe(32);
  });

  it('clips a ray to the envelope or to a given box', () => {
    expect(index.intersectRay(ray(0, 40, 1, 0))).toEqual({
      near: 32,
      far: 96,
      entry: { x: 32, y: 40 },
      exit: { x: 96, y: 40 },
    });
    expect(index.intersectRay(ray(0, 40, -1, 0))).toBeNull();
    expect(new BVH2D().intersectRay(ray(1, 1, 0, -1), rect(0, 0, 2, 2))).toMatchObject({
      near: 0,
      exit: { x: 1, y: 0 },
    });
    expect(index.intersectRay(ray(1, 2, 1, 0), everywhere)).toMatchObject({
      far: Infinity,
      exit: { x: Infinity, y: 2 },
    });
  });
});

describe('editing', () => {
  it('moves an object that is inserted again, even one with no area', () => {
    const index = new BVH2D();
    for (const x of [0, 50, 51]) {
      index.insertOrUpdate(rect(x, 0, 0, 0), 'a');
      expect([index.size, index.getObjectBounds('a'), index.envelope()]).toEqual([
        1,
        rect(x, 0, 0, 0),
        rect(x, 0, 0, 0),
      ]);
    }
    expect(index.getObjectBounds('b')).toBeNull();
  });

  it('removes an object whose own box has changed since', () => {
    const index = row();
    const item = { x: 0, y: 0, width: 5, height: 5, name: 'item' };
    index.insertOrUpdate(item, item);
    item.x = 500;
    expect(index.getObjectBounds(item).x).toBe(0);
    expect(index.remove(item)).toEqual([item]);
    expect(index.has(item)).toBe(false);
  });

  it('removes by box and object, or everything in a box', () => {
    const index = row();
    expect(index.remove(rect(0, 0, 1, 1), 'b')).toEqual([]);
    expect(index.remove(everywhere, undefined)).toEqual([]);
    expect(index.remove(everywhere, 'b')).toEqual(['b']);
    expect(index.remove(rect(5, 5, 35, 0)).sort()).toEqual(['a', 'c']);
  });

  it('does not take an object removed twice for an area', () => {
    for (const make of [() => rect(0, 0, 9, 9), () => ({ ...rect(0, 0, 9, 9), hp: 3 })]) {
      const [a, b] = [make(), make()];
      const index = new BVH2D().load([a, b], (item) => item);
      expect([index.remove(a).length, index.remove(a).length, index.size]).toEqual([1, 0, 1]);
      expect(index.remove(a, null)[0]).toBe(b);
    }
  });

  it('stores any value a Map can', () => {
    const values = [0, '', null, undefined, NaN, false];
    const index = new BVH2D().load(values, () => rect(0, 0, 1, 1));
    for (const value of values) index.insertOrUpdate(rect(5, 5, 1, 1), value);
    expect(new Set(index.search(rect(5, 5, 0, 0)))).toEqual(new Set(values));
    for (const value of values) {
      expect(index.remove(value)).toEqual([value]);
      checkStructure(index);
    }
  });

  it('loads an item listed twice once, with its later box', () => {
    const items = Array.from({ length: 500 }, (_, i) => rect(i, i, 1, 1));
    expect(new BVH2D().load([...items, items[7]], (item) => item).size).toBe(500);
    const index = new BVH2D().load(['a', 'b', 'a'], (_, i) => rect(i, 0, 0, 0));
    expect([index.size, index.getObjectBounds('a').x]).toEqual([2, 2]);
  });

  it('finds an item listed twice whatever the form of getBounds', () => {
    const bounds = (_, i) => rect(10 * i, 0, 1, 1);
    for (const getBounds of [(...args) => bounds(...args), (item, i = 0) => bounds(item, i)]) {
      const index = new BVH2D().load(['a', 'a'], getBounds);
      expect([index.search(everywhere), index.search(rect(0, 0, 1, 1))]).toEqual([['a'], []]);
      expect([index.remove('a'), index.size]).toEqual([['a'], 0]);
    }
  });

  it('refuses to edit or look up once items that were called distinct turn out not to be', () => {
    const index = new BVH2D().load(['a', 'b', 'a'], () => rect(0, 0, 1, 1), { distinct: true });
    const calls = [
      () => index.has('b'),
      () => index.insertOrUpdate(rect(5, 5, 1, 1), 'c'),
      () => index.load(['c'], () => rect(5, 5, 1, 1)),
      () => index.remove(everywhere, null),
    ];
    for (const call of calls) expect(call).toThrow('an object is in the index twice');
    expect(index.search(everywhere).sort()).toEqual(['a', 'a', 'b']);
    index.clear();
    expect(index.has('b')).toBe(false);
  });

  it('shows every edit at once, however many came before it', () => {
    const index = new BVH2D().load(Array(3000).keys(), (i) => rect(i, 0, 1, 1));
    for (let i = 2000; i < 4000; i++) {
      index.insertOrUpdate(rect(i, 5, 1, 1), i);
      index.insertOrUpdate(rect(i, 9, 1, 1), i);
      if (i % 7 === 0) expect(index.size).toBe(Math.max(3000, i + 1));
      if (i % 11 === 0) expect(index.getObjectBounds(i).y).toBe(9);
      if (i % 13 === 0) expect(index.has(i)).toBe(true);
    }
    expect(index.search(rect(0, 4, 5000, 3))).toEqual([]);
    checkStructure(index);
  });

  it('loads any iterable beside what it holds, and leaves the list alone', () => {
    expect([...row().load(new Set(['a', 'd']), () => rect(0, 0, 1, 1))].sort()).toEqual(['a', 'b', 'c', 'd']);
    const list = Object.freeze([1, 2]);
    expect(new BVH2D().load(list, (x) => rect(x, 0, 0, 0)).remove(1)).toEqual([1]);
  });

  it('may be edited while it is iterated', () => {
    const index = row();
    for (const name of index) index.remove(name);
    expect(index.size).toBe(0);
  });

  it('keeps duplicates when allowUpdateObjects is false', () => {
    const index = row(false);
    index.insertOrUpdate(rect(0, 0, 10, 10), 'a');
    expect([index.allowUpdateObjects, index.has('a'), index.getObjectBounds('a')]).toEqual([
      false,
      true,
      null,
    ]);
    expect(() => index.remove('a')).toThrow('allowUpdateObjects must be true to remove by object, got false');
    expect(index.remove(rect(0, 0, 1, 1), 'a')).toEqual(['a']);
    expect(index.search(rect(0, 0, 1, 1))).toEqual(['a']);
  });

  it('shares its tree with its N-dimensional view', () => {
    const index = row();
    index.bvh.insertOrUpdate({ min: [0.1, 50], max: [0.3, 60] }, 'd');
    expect([index.bvh.dimensions, index.search(rect(0, 55, 1, 1))]).toEqual([2, ['d']]);
    index.clear();
    expect(index.bvh.size).toBe(0);
  });
});

describe('bad input', () => {
  const bad = (fields) => ({ ...rect(0, 0, 1, 1), ...fields });
  const origin = { x: 0, y: 0 };

  it.each([
    [(i) => i.insertOrUpdate(bad({ x: NaN }), 'a'), RangeError, 'rect.x must be a number, got NaN'],
    [(i) => i.insertOrUpdate(bad({ y: '3' }), 'd'), TypeError, 'rect.y must be a number, got "3"'],
    [
      (i) => i.insertOrUpdate(bad({ width: -3 }), 'd'),
      RangeError,
      'rect.width must be a number of 0 or more, got -3',
    ],
    [(i) => i.search(bad({ height: NaN })), RangeError, 'rect.height must be a number of 0 or more, got NaN'],
    [(i) => i.remove(bad({ x: NaN })), RangeError, 'rect.x must be a number, got NaN'],
    [(i) => i.collides(null), TypeError, 'rect.x must be a number, got undefined'],
    [(i) => i.load([0, NaN], (x) => bad({ x })), RangeError, 'rect.x must be a number, got NaN (item 1)'],
    [(i) => i.load(5, bad), RangeError, 'items must be iterable, got 5'],
    [(i) => i.load([1]), TypeError, 'getBounds must be a function, got undefined'],
    [(i) => i.search(everywhere, null), TypeError, 'out must be an array, got null'],
    [(i) => i.collides(everywhere, 'a'), TypeError, 'filter must be a function, got "a"'],
    [(i) => i.nearest({ x: Infinity, y: 0 }), RangeError, 'point.x must be a finite number, got Infinity'],
    [(i) => i.nearest(origin, -1), RangeError, 'k must be an integer of 0 or more, got -1'],
    [(i) => i.nearest(origin, 1.5), RangeError, 'k must be an integer of 0 or more, got 1.5'],
    [(i) => i.nearest(origin, 1, null), TypeError, 'options must be an object, got null'],
    [
      (i) => i.nearest(origin, 1, { maxDistance: NaN }),
      RangeError,
      'maxDistance must be a number of 0 or more, got NaN',
    ],
    [(i) => i.intersect(ray(0, 0, 0, 0)), RangeError, "ray's direction must be of a length above 0, got 0"],
    [
      (i) => i.intersectRay(ray(0, 0, 1, NaN)),
      RangeError,
      'ray.direction.y must be a finite number, got NaN',
    ],
    [() => new BVH2D('no'), TypeError, 'allowUpdateObjects must be a boolean, got "no"'],
  ])('%# is refused and changes nothing', (call, Kind, message) => {
    const index = row();
    const before = index.debug();
    expect(() => call(index)).toThrow(new Kind(message));
    expect(index.debug()).toEqual(before);
    checkStructure(index);
  });
});
