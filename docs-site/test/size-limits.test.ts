import { Bitmap } from '@inlay2d/bitmap';
import { hexLine, hexRange, hexRing } from '@inlay2d/containers-boardgame';
import { BVH } from '@inlay2d/korma-bvh';
import { PointArrayList } from '@inlay2d/korma-geom';
import { GridPane } from '@inlay2d/layouts';
import { TexturedVertexArray } from '@inlay2d/render-commands';
import { pause, repeat, ScaleView } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

test('a size that would not fit in memory is refused at once, with its limit', () => {
  const center = { q: 0, r: 0 };
  const grid = new GridPane({ columns: 2, rows: 2 });
  for (const [call, limit] of [
    [() => hexRange(center, 1e4), 'at most 1000,'],
    [() => hexRing(center, 1e9), 'at most 500000,'],
    [() => hexLine(center, { q: 1e9, r: 0 }), 'at most 3000000,'],
    [() => new GridPane({ columns: 1e4, rows: 1e4 }), 'at most 4000000 cells'],
    [() => new GridPane({ columns: 1e9 }), 'at most 1000000 columns'],
    [() => new ScaleView({ width: 1e5, height: 1e5 }), 'at most 268435456,'],
    [() => (new ScaleView().height = 1e9), 'at most 268435456,'],
    [() => repeat(pause(0), 1e12), 'at most 1000000 '],
    [() => Bitmap.fromPixels(1e5, 1e5), 'to 268435456,'],
    [() => new TexturedVertexArray(3e9), 'at most 16777216,'],
    [() => new PointArrayList(1e9), 'below 67108864,'],
    [() => new BVH(1e9), 'at most 65535,'],
    [() => grid.addRows(0, 1e9), 'at most 4000000 cells'],
    [() => grid.grow({ left: 1e4, bottom: 1e4 }), 'at most 4000000 cells'],
  ]) {
    expect(call).toThrow(RangeError);
    expect(call).toThrow(limit);
  }
  expect([grid.columns, grid.rows]).toEqual([2, 2]);
});
