import { describe, expect, it } from 'vitest';
import { BVH2D } from '@inlay2d/korma-bvh';
import { seededRandom } from '../../../bench/harness/random';
import { checkStructure } from './structure';

const COUNT = 10_000;
const square = (x, y, size = 1) => ({ x, y, width: size, height: size });
const loaded = (items) => new BVH2D().load(items, (item) => item);

/** Inserts into the tree itself: each read keeps the index from putting the work off. */
function inserted(items) {
  const index = new BVH2D();
  for (const item of items) {
    index.insertOrUpdate(item, item);
    index.envelope();
  }
  return index;
}

/** The mean number of nodes a search visits, at the centres of a sample of the items. */
function visits(index, items) {
  const nodes = index.bvh.debug();
  const sample = items.filter((_, i) => i % 97 === 0);
  let count = 0;
  for (const item of sample) {
    const [x, y] = [item.x + item.width / 2, item.y + item.height / 2];
    for (const { bounds } of nodes) {
      const { min, max } = bounds;
      if (min[0] <= x && x <= max[0] && min[1] <= y && y <= max[1]) count++;
    }
  }
  return count / sample.length;
}

const height = (index) => Math.max(...index.debug().map((node) => node.depth)) + 1;

function make(place) {
  const random = seededRandom(7);
  return Array.from({ length: COUNT }, (_, i) => place(i, random));
}

const scattered = (_, random) => square(random() * 1000, random() * 1000);
const patterns = {
  scattered,
  'a sorted row': (i) => square(2 * i, 0),
  'points on a column, in reverse': (i) => square(0, -i, 0),
  'a diagonal': (i) => square(2 * i, 2 * i),
  'a grid, row by row': (i) => square(2 * (i % 100), 2 * Math.floor(i / 100)),
  'both ends in turn': (i) => square(i % 2 ? 2 * i : -2 * i, 0),
  'a spiral': (i) => square(i * Math.cos(i), i * Math.sin(i)),
  'exponential spacing': (i) => square(1.03 ** i, 0, 0),
  'tight clusters far apart': (i, random) => square((i % 7) * 1e9 + random(), (i % 5) * 1e9 + random(), 0),
  'one far outlier': (i, random) => (i === 50 ? square(1e300, -1e300) : scattered(i, random)),
  'one box over all the rest': (i, random) => (i === 50 ? square(0, 0, 1000) : scattered(i, random)),
  'one unbounded box': (i, random) =>
    i === 50 ? square(-Infinity, -Infinity, Infinity) : scattered(i, random),
};

// 10,000 boxes pack into four levels, so a perfect search visits four nodes.
describe('nodes visited', () => {
  it.each(Object.keys(patterns))('are few on %s', (name) => {
    const items = make(patterns[name]);
    // Every search must also follow the path to a box that covers everything.
    const detour = /unbounded|over all/.test(name) ? 4 : 0;
    expect(visits(loaded(items), items)).toBeLessThan(5 + detour);
    const index = inserted(items);
    checkStructure(index);
    expect(visits(index, items)).toBeLessThan(8 + detour);
  });

  it.each([0.5, 3, 40])(
    'stay within 1.5 times a fresh load while every box drifts at up to %d a step',
    (speed) => {
      const items = make(scattered);
      const velocities = make((_, random) => [(2 * random() - 1) * speed, (2 * random() - 1) * speed]);
      const index = loaded(items);
      for (let step = 1; step <= 60; step++) {
        items.forEach((item, i) => {
          item.x += velocities[i][0];
          item.y += velocities[i][1];
          index.insertOrUpdate(item, item);
        });
        if (step % 6 === 0) expect(visits(index, items)).toBeLessThan(1.5 * visits(loaded(items), items));
      }
      checkStructure(index);
    },
  );

  it.each([1, 100, 2000])(
    'stay few when some boxes creep across a still world, read every %i steps',
    (every) => {
      const items = make(scattered);
      const index = loaded(items);
      const creepers = items
        .slice(0, 30)
        .map((item) => [item, (1000 - 2 * item.x) / 2000, (1000 - 2 * item.y) / 2000]);
      for (let step = 0; step < 2000; step++) {
        for (const [item, dx, dy] of creepers)
          index.insertOrUpdate(square(item.x + dx * step, item.y + dy * step), item);
        if (step % every === 0) index.envelope();
      }
      expect(visits(index, items)).toBeLessThan(5.5);
    },
  );

  it('stay few when every box trembles and a few jump across the world', () => {
    const random = seededRandom(8);
    const items = make(scattered);
    const index = loaded(items);
    for (let step = 0; step < 20; step++) {
      for (const item of items) {
        if (random() < 0.001) item.x = random() * 1000;
        index.insertOrUpdate(square(item.x + random(), item.y + random(), 0), item);
      }
      expect(visits(index, items)).toBeLessThan(1.5 * visits(loaded(items), items));
    }
  });

  it('are few around a handful of boxes when all the rest are parked in one place', () => {
    const items = make((i, random) => (i % 101 === 50 ? scattered(i, random) : square(-50, -50)));
    const handful = items.filter((item) => item.x >= 0).flatMap((item) => Array(97).fill(item));
    expect(visits(loaded(items), handful)).toBeLessThan(6);
  });

  it('stay few when the oldest boxes make way for new ones', () => {
    const index = inserted([square(0, 0)]);
    const items = make((i, random) => square(i, random() * 100));
    items.forEach((item, i) => {
      index.insertOrUpdate(item, item);
      index.remove(items[i - 2000]);
      index.envelope();
    });
    checkStructure(index);
    expect(visits(index, items.slice(-2000))).toBeLessThan(6);
  });
});

describe('the shape of the tree', () => {
  it('stays low when every box is the same', () => {
    const items = Array.from({ length: 50_000 }, () => square(0.1, 0.1));
    for (const index of [loaded(items), inserted(items)]) {
      expect(height(index)).toBeLessThanOrEqual(6);
      expect(index.search(items[0])).toHaveLength(items.length);
      expect(index.nearest({ x: 9, y: 9 }, 3)).toHaveLength(3);
    }
  });

  it('holds no more memory after long use than it did early on', () => {
    const index = new BVH2D();
    const slots = [];
    for (let i = 0; i < 100_000; i++) {
      index.insertOrUpdate(square(i, i % 30), i);
      index.remove(i - 1000);
      slots.push(index._tree.links.length + index._tree.objects.length);
    }
    expect(Math.max(...slots.slice(-5000))).toBeLessThan(1.5 * Math.max(...slots.slice(0, 5000)));
  });

  it('shrinks when most boxes are removed', () => {
    const items = make(scattered);
    const index = loaded(items);
    for (const item of items.slice(100)) index.remove(item);
    expect(index.debug().length).toBeLessThan(25);
  });
});

describe('work done', () => {
  it('stops at the first object that collides, is hit or is near enough', () => {
    const index = loaded(make(scattered));
    let calls = 0;
    const filter = () => ++calls;
    index.collides(square(0, 0, 1000), filter);
    index.intersectFirst({ point: { x: 0, y: 0 }, direction: { x: 1, y: 1 } }, { filter });
    index.nearest({ x: 500, y: 500 }, 3, { filter });
    expect(calls).toBe(5);
  });
});
