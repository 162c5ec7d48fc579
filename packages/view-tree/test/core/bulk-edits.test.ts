import { container, solidRect, Stage } from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { KeySorter } from '../../src/state/key-sorter';
import { drawn } from '../support/flatten';
import { seeded } from '../support/random';
import { testBulkEdits } from './bulk-edits';

// retained.full.test.ts goes on with more seeds.
describe('after edits of many views at once', () => testBulkEdits([0, 1, 2, 3, 5, 6]));

test.each([
  ['uniform', (random) => random() * 480],
  ['three values', (random) => random.int(3) - 1],
  ['equal', () => 7],
  ['exponential', (random) => 2 ** (random() * 2000 - 1000)],
  ['extreme', (random) => random.pick([-Number.MAX_VALUE, Number.MAX_VALUE, 0, -0, 5e-324, random()])],
])('the sort by z-index is stable for %s keys', (_, key) => {
  const random = seeded(1);
  const sorter = new KeySorter();
  for (const count of [0, 1, 24, 25, 3000, 100]) {
    const keys = Array.from({ length: count }, () => key(random));
    sorter.reserve(count);
    sorter.keys.set(keys);
    sorter.sort(count);
    const expected = keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b]);
    expect(sorter.origins.subarray(0, count).join()).toBe(expected.join());
  }
});

test('a culled group shows new z-indices and colours', () => {
  const random = seeded(2);
  const stage = new Stage({ virtualWidth: 100, virtualHeight: 100 });
  const world = container(stage);
  const views = Array.from({ length: 2000 }, (_, x) => solidRect(world, { x, width: 3, height: 3 }));
  const edits = [(view) => (view.zIndex = random.int(50)), (view) => (view.alpha = random.int(256) / 255)];
  for (let frame = 0; frame < 6; frame++) {
    views.forEach(edits[frame % 2]);
    const shown = drawn(stage).map(({ corners, color }) => [corners[0], color >>> 24]);
    expect(shown.length).toBeLessThan(200);
    const sorted = views.slice(0, 100).sort((a, b) => a.zIndex - b.zIndex);
    expect(shown.filter(([x]) => x < 100)).toEqual(
      sorted.map(({ x, alpha }) => [x, Math.round(alpha * 255)]),
    );
    for (let x = 2.5; x < 100; x++)
      expect(stage.hitTest({ x, y: 1 }).x).toBe(sorted.findLast((view) => x > view.x && x < view.x + 3).x);
  }
});
