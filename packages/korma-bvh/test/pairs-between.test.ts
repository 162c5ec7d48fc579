import { describe, expect, it } from 'vitest';
import { BVH, BVH2D, BVH3D, overlappingPairsBetween } from '@inlay2d/korma-bvh';
import { seededRandom } from '../../../bench/harness/random';

const random = seededRandom(1);
const overlap = (a, b) => a.min.every((min, d) => min <= b.max[d] && a.max[d] >= b.min[d]);
const names = (pairs) => pairs.map(([a, b]) => `${a.name} ${b.name}`).sort();

/** Boxes on a coarse grid, so that many only touch. They are inserted and never read, so upkeep is still owed. */
function filled(dimensions, count, prefix) {
  const index = new BVH(dimensions);
  const boxes = Array.from({ length: count }, (_, i) => {
    const min = Array.from({ length: dimensions }, () => Math.floor(random() * (400 / dimensions ** 3)));
    return { name: prefix + i, min, max: min.map((value) => value + Math.floor(random() * 4)) };
  });
  for (const box of boxes) index.insertOrUpdate(box, box);
  return { index, boxes };
}

describe('overlappingPairsBetween', () => {
  it.each([
    [1, 300, 40],
    [2, 40, 700],
    [2, 700, 40],
    [3, 300, 300],
    [2, 0, 50],
    [2, 50, 0],
  ])('agrees with a scan in %iD, for %i and %i boxes', (dimensions, countA, countB) => {
    const [a, b] = [filled(dimensions, countA, 'a'), filled(dimensions, countB, 'b')];
    const expected = a.boxes.flatMap((p) => b.boxes.filter((q) => overlap(p, q)).map((q) => [p, q]));
    expect(expected.length > 0).toBe(countA * countB > 0);
    expect(names(overlappingPairsBetween(a.index, b.index))).toEqual(names(expected));
  });

  it('pairs an index with itself both ways round, and replaces what out held', () => {
    const index = new BVH2D().load(['a', 'b'], (_, x) => ({ x, y: 0, width: 1, height: 1 }));
    const out = Array(9).fill('old');
    expect(overlappingPairsBetween(index, index.bvh, out)).toBe(out);
    expect(out.map((pair) => pair.join('')).sort()).toEqual(['aa', 'ab', 'ba', 'bb']);
  });

  it('refuses what is no index, and indexes of different dimensions', () => {
    expect(() => overlappingPairsBetween(new BVH2D(), null)).toThrow(
      'b must be a BVH, BVH2D or BVH3D, got null',
    );
    expect(() => overlappingPairsBetween(new BVH2D(), new BVH3D())).toThrow("must be 2, as a's is, got 3");
    expect(() => overlappingPairsBetween(new BVH2D(), new BVH(1))).toThrow("must be 2, as a's is, got 1");
  });
});
