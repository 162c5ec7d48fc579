import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BVH, openBVH, saveBVH } from '@inlay2d/korma-bvh';
import { seededRandom } from '../../../bench/harness/random';
import { checkStructure } from './structure';

const sorted = (list) => [...list].sort((a, b) => a - b);
const keys = (objects) => sorted(objects.map((obj) => obj.key));
const overlap = (a, b) => a.min.every((min, d) => min <= b.max[d] && a.max[d] >= b.min[d]);
const gap = (box, point) =>
  Math.sqrt(point.reduce((sum, p, d) => sum + (p - Math.min(Math.max(p, box.min[d]), box.max[d])) ** 2, 0));

/** Where a ray enters a box, with parallel axes handled apart from the others. */
function entry(box, { origin, direction }) {
  let [near, far] = [0, Infinity];
  for (let d = 0; d < origin.length; d++) {
    if (direction[d] === 0) {
      if (origin[d] < box.min[d] || origin[d] > box.max[d]) return null;
    } else {
      const ts = [box.min[d], box.max[d]].map((face) => (face - origin[d]) / direction[d]);
      near = Math.max(near, Math.min(...ts));
      far = Math.min(far, Math.max(...ts));
    }
  }
  return near <= far ? near : null;
}

/** Each makes coordinates of a kind that has broken some index. */
const coordinates = {
  fractions: (random) => random() * 100,
  'a coarse grid, where much touches or is equal': (random) => Math.floor(random() * 6) * 4,
  'steps that floats cannot tell apart': (random) => 2 ** 50 + Math.floor(random() * 40) / 4,
  'every magnitude': (random) => (random() - 0.5) * 10 ** Math.floor(random() * 200 - 100),
};

function play(dimensions, unique, coordinate, seed, edits) {
  const random = seededRandom(seed);
  const vector = (make) => Array.from({ length: dimensions }, make);
  const point = () => vector(() => coordinate(random));
  const box = (size = 8) => {
    const min = point();
    const max = min.map((value) => value + Math.floor(random() * size));
    if (random() < 0.01) min[0] = -Infinity;
    if (random() < 0.01) max[dimensions - 1] = Infinity;
    return { min, max };
  };
  let index = new BVH(dimensions, unique);
  const model = new Map();
  let made = 0;
  const some = (share) => [...model.keys()].filter(() => random() < share);
  const put = (obj, bounds) => {
    index.insertOrUpdate(bounds, obj);
    model.set(obj, bounds);
    // Reads between edits make the tree keep its shape edit by edit, and not in one pass after many.
    if (random() < readShare) index.envelope();
  };
  let readShare = 0;

  const edit = {
    insert() {
      for (let left = random() * 300; left > 0; left--) put({ key: made++ }, box());
    },
    load() {
      const items = Array.from({ length: random() * 400 }, () => ({ key: made++ }));
      if (unique) items.push(...some(0.2), ...items.slice(0, random() < 0.3 ? 2 : 0));
      for (const item of items) model.set(item, box());
      index.load(items, (item) => model.get(item), {
        distinct: new Set(items).size === items.length && random() < 0.5,
      });
    },
    nudge() {
      for (const obj of unique ? some(0.9) : []) {
        const step = vector(() => Math.round((random() - 0.5) * 8) / 4);
        const shifted = (corner) => corner.map((value, d) => value + step[d]);
        put(obj, { min: shifted(model.get(obj).min), max: shifted(model.get(obj).max) });
      }
    },
    jump() {
      for (const obj of unique ? some(0.4).reverse() : []) put(obj, box());
    },
    remove() {
      for (const obj of some(random() * 1.1)) {
        const removed = unique && random() < 0.5 ? index.remove(obj) : index.remove(model.get(obj), obj);
        expect(removed.length === 1 && removed[0]).toBe(obj);
        model.delete(obj);
      }
    },
    removeArea() {
      const area = box(60);
      const expected = [...model.keys()].filter((obj) => overlap(model.get(obj), area));
      expect(keys(index.remove(area))).toEqual(keys(expected));
      for (const obj of expected) model.delete(obj);
    },
    reopen() {
      const byKey = new Map([...model.keys()].map((obj) => [obj.key, obj]));
      index = openBVH(
        saveBVH(index, (obj) => obj.key),
        (key) => byKey.get(key),
      );
    },
    clear() {
      index.clear();
      model.clear();
    },
  };

  function compare() {
    const all = [...model.keys()];
    const filter = (obj) => obj.key % 3 === 0;
    checkStructure(index);
    expect(index.size).toBe(model.size);
    expect(keys([...index])).toEqual(keys(all));
    if (all.length) {
      expect(index.envelope()).toEqual({
        min: vector((_, d) => Math.min(...all.map((obj) => model.get(obj).min[d]))),
        max: vector((_, d) => Math.max(...all.map((obj) => model.get(obj).max[d]))),
      });
      if (unique && random() < 0.5) expect(index.getObjectBounds(all.at(-1))).toEqual(model.get(all.at(-1)));
    }
    if (all.length < 250) {
      const name = (a, b) => Math.min(a.key, b.key) * 1e6 + Math.max(a.key, b.key);
      const pairs = all.flatMap((a, i) =>
        all.slice(0, i).flatMap((b) => (overlap(model.get(a), model.get(b)) ? [name(a, b)] : [])),
      );
      expect(sorted(index.overlappingPairs().map(([a, b]) => name(a, b))).join()).toBe(sorted(pairs).join());
    }
    for (const size of [2, 20, 200]) {
      const area = box(size);
      const inside = all.filter((obj) => overlap(model.get(obj), area));
      expect(keys(index.search(area))).toEqual(keys(inside));
      expect(index.collides(area)).toBe(inside.length > 0);
      expect(index.collides(area, filter)).toBe(inside.some(filter));

      const options = {
        filter: random() < 0.4 ? filter : undefined,
        maxDistance: random() < 0.4 ? size : undefined,
      };
      const within = (distanceTo) =>
        sorted(
          all
            .filter(options.filter ?? (() => true))
            .map((obj) => distanceTo(model.get(obj)))
            .filter((distance) => distance !== null && distance <= (options.maxDistance ?? Infinity)),
        );
      const from = point();
      const k = Math.floor(random() * size);
      const nearest = index.nearest(from, k, options);
      expect(nearest.map((obj) => gap(model.get(obj), from))).toEqual(
        within((b) => gap(b, from)).slice(0, k),
      );
      expect(new Set(nearest).size).toBe(nearest.length);

      const ray = {
        origin: from,
        direction: vector(() => [0, -0, 1, -3, random() - 0.5][Math.floor(random() * 5)]),
      };
      if (ray.direction.every((value) => !value)) ray.direction[0] = -1;
      const hits = index.intersect(ray, options);
      const expected = within((b) => entry(b, ray));
      expect(hits.map((hit) => hit.intersect)).toEqual(expected);
      expect(hits.map((hit) => entry(model.get(hit.obj), ray))).toEqual(expected);
      expect(hits.every((hit) => overlap(model.get(hit.obj), { min: hit.point, max: hit.point }))).toBe(true);
      expect(index.intersectFirst(ray, options)?.intersect).toBe(expected[0]);
    }
  }

  for (const name of edits) {
    readShare = [0, 0.02, 1][Math.floor(random() * 3)];
    edit[name]();
    // Skipping some lets edits meet an index that nothing has read yet.
    if (random() < 0.7) compare();
  }
  compare();
}

const editName = fc.constantFrom(
  ...[
    'insert',
    'insert',
    'insert',
    'load',
    'load',
    'nudge',
    'nudge',
    'jump',
    'remove',
    'removeArea',
    'reopen',
    'clear',
  ],
);

describe.each([1, 2, 3, 4, 5])('BVH in %i dimensions', (dimensions) => {
  it.each(Object.keys(coordinates))('agrees with brute force after any edits, on %s', (kind) => {
    fc.assert(
      fc.property(fc.nat(), fc.array(editName, { minLength: 8, maxLength: 16 }), (seed, edits) =>
        play(dimensions, seed % 4 !== 0, coordinates[kind], seed, edits),
      ),
      { seed: dimensions * 100 + kind.length, numRuns: 6, endOnFailure: true },
    );
  });
});
