import { BVH2D, openBVH2D, saveBVH, StaticBVH2D } from '@inlay2d/korma-bvh';
import Flatbush from 'flatbush';
import { AABB, DynamicTree, Vec2 } from 'planck';
import RBush from 'rbush';
import { compare, report, summarize, type Comparison, type Side } from '../../harness/compare';
import { seededRandom, shuffled } from '../../harness/random';
import { makeItems, makeWindows, worldSide, Item } from './data';

/** One data set. Rows may move its items. */
export interface Scene {
  items: Item[];
  label: string;
  /** Whether to spare time by sampling slow peers and timing fewer rounds. */
  large: boolean;
}

// V8 discards optimised code when the last instance of a class dies, as it would between rounds. One small live
// index of each kind keeps every side warm, as it is in an application.
const few = makeItems('uniform', 100);
Object.assign(globalThis, {
  keptAlive: [
    loadOurs(few),
    loadFlatbush(few),
    new RBush().load(few),
    new StaticBVH2D(new Float64Array(400)),
  ],
});

function row({ label, large }: Scene, comparison: Comparison): void {
  compare({ rounds: large ? 3 : 7, ...comparison, work: `${comparison.work}, ${label}` });
}

/** A row that takes seconds on a large scene, where each side runs once: warming up is lost in so long a run. */
function slowRow(scene: Scene, comparison: Comparison): void {
  if (!scene.large) return row(scene, { rounds: 3, ...comparison });
  const { work, ours, peerName, peer, target } = comparison;
  const [a, b] = [ours, peer].map((side) => {
    const run = side();
    const start = performance.now();
    return { checksum: run(), timing: summarize([performance.now() - start]) };
  });
  if (a.checksum !== b.checksum) throw new Error(`${work}: the two sides did different work`);
  report(`${work}, ${scene.label} (one run)`, a.timing, peerName, b.timing, target);
}

function loadOurs(items: Item[]): BVH2D<Item> {
  return new BVH2D<Item>().load(items, (item) => item);
}

function loadFlatbush(items: Item[]): Flatbush {
  const index = new Flatbush(items.length);
  for (const item of items) index.add(item.minX, item.minY, item.maxX, item.maxY);
  index.finish();
  return index;
}

/** The timed work of calling `each` on every input. */
function sumOver<Input>(inputs: readonly Input[], each: (input: Input) => number): () => number {
  return () => {
    let sum = 0;
    for (const input of inputs) sum += each(input);
    return sum;
  };
}

function search(scene: Scene): void {
  const ours = loadOurs(scene.items);
  const peer = loadFlatbush(scene.items);
  for (const [name, side, count] of [
    ['small', 20, 10_000],
    ['large', 300, 500],
  ] as const) {
    const windows = makeWindows(scene.items, count, side);
    row(scene, {
      work: `search, ${count} ${name} windows`,
      ours: () => sumOver(windows, (w) => ours.search(w).length),
      peerName: 'Flatbush',
      peer: () => sumOver(windows, (w) => peer.search(w.minX, w.minY, w.maxX, w.maxY).length),
      target: 0.9,
    });
  }
}

function nearest(scene: Scene): void {
  const { items } = scene;
  const ours = loadOurs(items);
  const peer = loadFlatbush(items);
  const points = makeWindows(items, 10_000, 10);
  const gap = ({ x, y }: Item, box: Item): number =>
    Math.max(box.minX - x, x - box.maxX, 0) ** 2 + Math.max(box.minY - y, y - box.maxY, 0) ** 2;
  row(scene, {
    work: '10 nearest, 10000 points',
    ours: () => sumOver(points, (p) => gap(p, ours.nearest(p, 10)[9])),
    peerName: 'Flatbush',
    peer: () => sumOver(points, (p) => gap(p, items[peer.neighbors(p.x, p.y, 10)[9]])),
    target: 1,
  });
}

function load(scene: Scene): void {
  const { items } = scene;
  const [w] = makeWindows(items, 1, 20);
  const beside = (work: string, ours: () => unknown[], target?: number): void =>
    row(scene, {
      work,
      ours: () => () => ours().length,
      peerName: 'Flatbush',
      peer: () => () => loadFlatbush(items).search(w.minX, w.minY, w.maxX, w.maxY).length,
      target,
      rounds: scene.large ? 3 : 15,
    });
  beside('bulk load and one search', () => loadOurs(items).search(w), 1.5);
  beside('the same with distinct', () =>
    new BVH2D<Item>().load(items, (item) => item, { distinct: true }).search(w),
  );
  beside('the same with allowUpdateObjects off', () =>
    new BVH2D<Item>(false).load(items, (item) => item).search(w),
  );
  beside('the same with StaticBVH2D', () => {
    const boxes = new Float64Array(items.length * 4);
    for (const { id, minX, minY, maxX, maxY } of items) {
      boxes[id * 4] = minX;
      boxes[id * 4 + 1] = minY;
      boxes[id * 4 + 2] = maxX;
      boxes[id * 4 + 3] = maxY;
    }
    return new StaticBVH2D(boxes).search(w.minX, w.minY, w.maxX, w.maxY);
  });
  const saved = saveBVH(loadOurs(items), (item) => item.id);
  beside('open a saved index and one search, beside a bulk load', () =>
    openBVH2D(saved, (id) => items[id]).search(w),
  );
}

function insert(scene: Scene): void {
  const { items } = scene;
  const [w] = makeWindows(items, 1, 20);
  // Searching as the index grows keeps it from putting the inserts off and packing them all at once.
  const fill = (add: (item: Item) => unknown, search: () => Item[]): number => {
    let found = 0;
    for (const item of items) {
      add(item);
      if ((item.id + 1) % 100 === 0) found += search().length;
    }
    return found;
  };
  slowRow(scene, {
    work: 'insert one by one, with a search after every 100',
    ours: () => () => {
      const index = new BVH2D<Item>();
      return fill(
        (item) => index.insertOrUpdate(item, item),
        () => index.search(w),
      );
    },
    peerName: 'RBush',
    peer: () => () => {
      const index = new RBush<Item>();
      return fill(
        (item) => index.insert(item),
        () => index.search(w),
      );
    },
  });
}

/** A steady velocity for each item, of up to `speed` units a step on each axis. */
function velocities(count: number, speed: number): Float64Array {
  const random = seededRandom(3);
  return Float64Array.from({ length: 2 * count }, () => (2 * random() - 1) * speed);
}

/** A copy of a scene's items, each of which takes a small step of its own in every frame. */
class Swarm {
  readonly items: Item[];
  private readonly _velocity: Float64Array;
  private _frame = 0;

  constructor(items: Item[]) {
    this.items = items.map(({ id, x, y, width, height }) => new Item(id, x, y, width, height));
    this._velocity = velocities(items.length, 0.5);
  }

  /** The items of the next `frames` frames, each frame in an order that no other has. */
  orders(frames: number): Item[][] {
    return Array.from({ length: frames }, () => shuffled(this.items, ++this._frame));
  }

  step(item: Item): void {
    item.moveTo(item.x + this._velocity[2 * item.id], item.y + this._velocity[2 * item.id + 1]);
  }
}

/** Frames in which every box steps, the index is told in shuffled order, and a search follows. */
function movingOurs(items: Item[], frames: number, w: Item): Side {
  const swarm = new Swarm(items);
  const index = loadOurs(swarm.items);
  return () =>
    sumOver(swarm.orders(frames), (order) => {
      for (const item of swarm.items) swarm.step(item);
      for (const item of order) index.insertOrUpdate(item, item);
      return index.search(w).length;
    });
}

function move(scene: Scene): void {
  const { items } = scene;
  const [w] = makeWindows(items, 1, 20);
  // A run has enough frames to hold its share of the repacking that drift brings on.
  const frames = 8;
  for (const inOrder of [false, true]) {
    const swarm = new Swarm(items);
    row(scene, {
      work: `move every box in shuffled order, then search, ${frames} times`,
      ours: movingOurs(items, frames, w),
      peerName: `Flatbush rebuilt in ${inOrder ? 'the first' : 'that'} order`,
      peer: () =>
        sumOver(swarm.orders(frames), (order) => {
          for (const item of swarm.items) swarm.step(item);
          return loadFlatbush(inOrder ? swarm.items : order).search(w.minX, w.minY, w.maxX, w.maxY).length;
        }),
      target: 1,
      rounds: 5,
    });
  }
}

function reinsert(scene: Scene): void {
  const { items } = scene;
  const [w] = makeWindows(items, 1, 20);
  const frames = scene.large ? 1 : 4;
  const swarm = new Swarm(items);
  const peer = new RBush<Item>().load([...swarm.items]);
  slowRow(scene, {
    work: `move every box in shuffled order, then search, ${frames} times`,
    ours: movingOurs(items, frames, w),
    peerName: 'RBush',
    peer: () =>
      sumOver(swarm.orders(frames), (order) => {
        for (const item of order) {
          peer.remove(item);
          swarm.step(item);
          peer.insert(item);
        }
        return peer.search(w).length;
      }),
    target: 0.1,
  });
}

function drift(scene: Scene): void {
  const { items } = scene;
  const velocity = velocities(items.length, 4);
  const drifted = loadOurs(items);
  const advance = (steps: number): void => {
    for (let i = 0; i < steps; i++) {
      for (const item of items) {
        item.moveTo(item.x + velocity[2 * item.id], item.y + velocity[2 * item.id + 1]);
        drifted.insertOrUpdate(item, item);
      }
      drifted.envelope();
    }
  };
  advance(scene.large ? 8 : 40);
  let windows: Item[];
  slowRow(scene, {
    work: 'search after drifting far',
    // Drifting on between rounds samples the tree at different times since it last repacked itself.
    ours: () => {
      advance(1);
      windows = makeWindows(items, 20_000, 20);
      return sumOver(windows, (w) => drifted.search(w).length);
    },
    peerName: 'freshly loaded',
    peer: () => {
      const fresh = loadOurs(items);
      return sumOver(windows, (w) => fresh.search(w).length);
    },
    target: 1.5,
    rounds: 5,
  });
}

function rays(scene: Scene): void {
  const { items } = scene;
  const ours = loadOurs(items);
  const peer = new DynamicTree<Item>();
  const aabbs = items.map((item) => {
    const aabb = new AABB({ x: item.minX, y: item.minY }, { x: item.maxX, y: item.maxY });
    peer.createProxy(aabb, item);
    return aabb;
  });
  const random = seededRandom(4);
  const maxDistance = worldSide(items.length) / 4;
  const all = makeWindows(items, scene.large ? 300 : 2000, 20).map(({ x, y }) => {
    const angle = random() * 2 * Math.PI;
    return { point: { x, y }, direction: { x: Math.cos(angle), y: Math.sin(angle) } };
  });
  const output = { normal: new Vec2(), fraction: 0 };
  /** planck's tree holds padded boxes and leaves the exact test to its callback, as its `World` does it. */
  const cast = (
    { point, direction }: (typeof all)[0],
    onHit: (obj: Item, fraction: number) => number,
  ): void => {
    const p2 = { x: point.x + direction.x * maxDistance, y: point.y + direction.y * maxDistance };
    peer.rayCast({ p1: point, p2, maxFraction: 1 }, (input, proxy) => {
      const item = peer.getUserData(proxy);
      return aabbs[item.id].rayCast(output, input) ? onHit(item, output.fraction) : -1;
    });
  };
  // planck reports no hit on a box that the ray starts in.
  const outside = all.filter(({ point }) => !ours.collides({ ...point, width: 0, height: 0 }));

  row(scene, {
    work: `rays, first hit, ${outside.length} rays`,
    ours: () => sumOver(outside, (ray) => ours.intersectFirst(ray, { maxDistance })?.intersect ?? 0),
    peerName: 'planck',
    peer: () =>
      sumOver(outside, (ray) => {
        let first = 0;
        cast(ray, (_, fraction) => (first = fraction));
        return first * maxDistance;
      }),
    target: 0.2,
    rounds: 3,
  });
  const some = outside.slice(0, scene.large ? 60 : 400);
  row(scene, {
    work: `rays, every hit in order, ${some.length} rays`,
    ours: () => sumOver(some, (ray) => ours.intersect(ray, { maxDistance }).length),
    peerName: 'planck',
    peer: () =>
      sumOver(some, (ray) => {
        const hits: { intersect: number }[] = [];
        cast(ray, (obj, fraction) => {
          const intersect = fraction * maxDistance;
          const point = Vec2.combine(1, ray.point, intersect, ray.direction);
          const hit = { obj, intersect, point, normal: output.normal.clone() };
          hits.push(hit);
          return 1;
        });
        return hits.sort((a, b) => a.intersect - b.intersect).length;
      }),
    target: 0.2,
    rounds: 3,
  });
}

function memory({ items, label, large }: Scene): void {
  const used = (): number => {
    // Array buffers are released by the collection after the one that finds them dead.
    globalThis.gc?.();
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const random = seededRandom(5);
  const before = used();
  const index = loadOurs(items);
  const print = (state: string): void => {
    const bytes = Math.round((used() - before) / index.size);
    console.log(
      `bytes per box, ${state}, ${label}: ${bytes} (at most 150: ${bytes <= 150 ? 'met' : 'MISSED'})`,
    );
  };
  // Asking for an object makes the index build its map of identities.
  index.has(items[0]);
  print('loaded');
  if (large) return;
  index.clear();
  for (const item of items) {
    index.insertOrUpdate(item, item);
    // Reads keep the inserts from being packed all at once, which leaves the nodes less full.
    if (index.size % 100 === 0) index.envelope();
  }
  print('inserted one by one');
  for (const item of items) {
    item.moveTo(item.x + 40 * (random() - 0.5), item.y + 40 * (random() - 0.5));
    index.insertOrUpdate(item, item);
  }
  index.envelope();
  print('then moved');
}

/** The rows by name. */
export const rows = { search, nearest, drift, load, insert, move, reinsert, rays, memory };
