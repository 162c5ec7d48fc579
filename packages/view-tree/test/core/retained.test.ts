import { SolidRect, Stage } from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { drawn } from '../support/flatten';
import { quads, testRandomEdits } from './random-edits';

// retained.full.test.ts goes on with more seeds.
describe('after any sequence of edits', () => testRandomEdits([0, 1, 2, 3, 4, 5, 6, 7], [1]));

test('resizing one of many like views leaves the others their size when they move', () => {
  const stage = new Stage({ virtualWidth: 400, virtualHeight: 300 });
  const views = [0, 1, 2].map(() => stage.addChild(new SolidRect({ width: 30, height: 20 })));
  drawn(stage);
  for (const width of [7, 9, 30, 11]) {
    views[1].width = width;
    drawn(stage);
    for (const view of views) view.x++;
    const widths = quads(drawn(stage)).map(({ corners }) => corners[2] - corners[0]);
    expect(widths).toEqual([30, width, 30]);
  }
});
