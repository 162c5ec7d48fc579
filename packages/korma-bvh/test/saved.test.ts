import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BVH, BVH2D, BVH3D, openBVH, openBVH2D, openBVH3D, saveBVH, SavedBVHError } from '@inlay2d/korma-bvh';
import { AABB3D } from '@inlay2d/korma-geom';
import { seededRandom } from '../../../bench/harness/random';
import { checkStructure } from './structure';

const sample = readFileSync(new URL('saved/version-1.bvh', import.meta.url));
const copyOfSample = () => Uint8Array.from(sample).buffer;
const ascending = (a, b) => a - b;

/** What the sample holds: 400 boxes in a tree of three levels, an unbounded one, and the largest id. */
const sampleBoxes = new Map([
  ...Array.from({ length: 400 }, (_, i) => {
    const min = [(i % 20) * 10 - 50.1, Math.floor(i / 20) * 10];
    return [3 * i, { min, max: [min[0] + (i % 7), min[1] + (i % 3) / 3] }];
  }),
  [2 ** 32 - 1, { min: [-Infinity, 500], max: [Infinity, 501] }],
]);

/** The checksum as the guide defines it. */
function sign(buffer) {
  const view = new DataView(buffer);
  let sum = 0n;
  for (let at = 12; at < buffer.byteLength; at += 4) {
    const turned = BigInt.asUintN(32, (sum << 5n) | (sum >> 27n));
    sum = BigInt.asUintN(32, (turned ^ BigInt(view.getUint32(at, true))) * 0x9e3779b1n);
  }
  view.setUint32(8, Number(sum), true);
  return buffer;
}

/** The sample with a change that the checksum does not give away. */
function altered(change) {
  const buffer = copyOfSample();
  change(new DataView(buffer));
  return sign(buffer);
}

describe('the sample of version 1', () => {
  it('opens with every box, and answers queries', () => {
    const index = openBVH2D(sample);
    expect(index.search({ x: -51, y: 0, width: 12, height: 10 }).sort(ascending)).toEqual([0, 3, 60, 63]);
    expect(index.nearest({ x: 1e9, y: 490 })).toEqual([2 ** 32 - 1]);
    expect(new Map([...index].map((id) => [id, index.bvh.getObjectBounds(id)]))).toEqual(sampleBoxes);
    checkStructure(index);
  });

  it('is laid out as the guide says', () => {
    const buffer = copyOfSample();
    const [, version, , flags, dimensions, objects, nodes, height] = new Uint32Array(buffer, 0, 8);
    expect([sample.toString('latin1', 0, 4), version, flags, dimensions, objects, height]).toEqual([
      'IBVH',
      1,
      1,
      2,
      401,
      2,
    ]);
    const boxes = new Float64Array(buffer, 32, 4 * objects);
    new Uint32Array(buffer, 32 + 32 * objects, objects).forEach((id, i) => {
      const { min, max } = sampleBoxes.get(id);
      expect([...boxes.subarray(4 * i, 4 * i + 4)]).toEqual([...min, ...max]);
    });
    const counts = new Uint8Array(buffer, 32 + 36 * objects, nodes);
    expect(counts.reduce((sum, count) => sum + count, 0)).toBe(objects + nodes - 1);
    expect(Buffer.from(sign(buffer)).equals(sample)).toBe(true);
  });

  it('is saved again byte for byte, so its tree was not rebuilt', () => {
    expect(Buffer.from(saveBVH(openBVH(sample))).equals(sample)).toBe(true);
  });
});

describe('saving and opening', () => {
  it('keeps the shape of an edited tree, and the objects of the ids', () => {
    const random = seededRandom(1);
    const items = Array.from({ length: 900 }, (_, id) => ({
      id,
      x: random() * 99,
      y: random() * 99,
      width: 1,
      height: 2,
    }));
    const index = new BVH2D();
    for (const item of items) {
      index.insertOrUpdate(item, item);
      if (item.id % 5 === 4) index.remove(items[item.id - 2]);
      index.envelope();
    }
    const opened = openBVH2D(
      saveBVH(index, (item) => item.id),
      (id) => items[id],
    );
    expect(opened.debug()).toEqual(index.debug());
    expect(opened.remove(items[0])[0]).toBe(items[0]);
    expect([opened.size, opened.bvh.size, index.size]).toEqual([719, 719, 720]);
  });

  it('keeps an empty index, 3D, and the repeats of an index without identities', () => {
    const empty = openBVH(saveBVH(new BVH(5)));
    expect([empty.size, empty.dimensions, empty.allowUpdateObjects]).toEqual([0, 5, true]);
    const space = new BVH3D(false).load(['a', 'a'], (_, i) => new AABB3D(i, i + 2));
    const opened = openBVH3D(saveBVH(space, () => 7));
    expect([[...opened], opened.allowUpdateObjects, opened.envelope()]).toEqual([
      [7, 7],
      false,
      new AABB3D(0, 3),
    ]);
  });

  it('opens a transferred buffer, a shared one and a view at any offset, and keeps hold of none', () => {
    const buffer = copyOfSample();
    const sent = structuredClone(buffer, { transfer: [buffer] });
    expect(() => openBVH2D(buffer)).toThrow('was its buffer transferred');
    const shared = new SharedArrayBuffer(sample.length);
    new Uint8Array(shared).set(sample);
    const within = Buffer.concat([Buffer.of(1, 2, 3), sample, Buffer.of(4)]);
    const indexes = [sent, shared, within.subarray(3, -1)].map((data) => openBVH(data));
    for (const bytes of [new Uint8Array(sent), new Uint8Array(shared), within]) bytes.fill(0);
    for (const index of indexes) expect(index.getObjectBounds(3)).toEqual(sampleBoxes.get(3));
  });

  it.each([
    [undefined, 'without toId, each object must be an integer from 0 to 4294967295, got "a"'],
    [() => 2 ** 32, 'the result of toId must be an integer from 0 to 4294967295, got 4294967296'],
    [() => -1, 'the result of toId must be an integer from 0 to 4294967295, got -1'],
    [() => 5, 'the result of toId must be different for each object, got 5'],
  ])('refuses ids that would not open as the same objects: %#', (toId, message) => {
    const index = new BVH2D().load(['a', 'b'], (_, x) => ({ x, y: 0, width: 1, height: 1 }));
    expect(() => saveBVH(index, toId)).toThrow(message);
  });

  it('refuses an id with no object, another dimension, and what is no buffer', () => {
    expect(() => openBVH2D(sample, (id) => (id === 3 ? undefined : id))).toThrow(
      'fromId(3) must be the object',
    );
    expect(() => openBVH3D(sample)).toThrow('The saved index is 2D, not 3D');
    expect(() => openBVH2D('index.bvh')).toThrow(TypeError);
    expect(() => openBVH2D(Promise.resolve(sample))).toThrow('await');
  });
});

describe('a damaged buffer', () => {
  const small = new Uint8Array(saveBVH(new BVH(1).load(Array(18).keys(), (i) => ({ min: [i], max: [i] }))));

  it('is refused wherever it is cut', () => {
    for (let length = 1; length < small.length; length++) {
      expect(() => openBVH(small.slice(0, length))).toThrow(`is cut short: it has ${length} bytes`);
    }
  });

  it('is refused whichever bit is flipped', () => {
    for (let bit = 0; bit < 8 * small.length; bit++) {
      const bytes = small.slice();
      bytes[bit >> 3] ^= 1 << (bit & 7);
      expect(() => openBVH(bytes)).toThrow(SavedBVHError);
    }
  });

  const counts = 32 + 36 * 401;
  it.each([
    ['has version 2, and this release reads up to 1', altered((view) => view.setUint32(4, 2, true))],
    ['does not start with "IBVH"', Buffer.from('<!doctype html><title>404</title>')],
    ['and its header says', Buffer.concat([sample, Buffer.of(0)])],
    ['its flags are 2', altered((view) => view.setUint32(12, 2, true))],
    ['it has 0 dimensions', altered((view) => view.setUint32(16, 0, true))],
    ['is cut short', altered((view) => view.setUint32(20, 2 ** 32 - 1, true))],
    ['its root has a height of 4294967295', altered((view) => view.setUint32(28, 2 ** 32 - 1, true))],
    ['more children than there are nodes', altered((view) => view.setUint32(28, 3, true))],
    ['has no parent', altered((view) => view.setUint32(28, 1, true))],
    ['node 0 has 21 entries', altered((view) => view.setUint8(counts, 21))],
    ['node 4 has 0 entries', altered((view) => view.setUint8(counts + 4, 0))],
    ['its leaves hold', altered((view) => view.setUint8(counts + 9, view.getUint8(counts + 9) - 1))],
    ['the box at byte 32 has a NaN', altered((view) => view.setFloat64(32, NaN, true))],
  ])('is refused with "%s"', (message, data) => {
    expect(() => openBVH(data)).toThrow(message);
    expect(() => openBVH(data)).toThrow(SavedBVHError);
  });
});
