import { Bitmap, toRGBA } from '@inlay2d/bitmap';
import type { Recorder } from '@inlay2d/render-commands';
import { describe, expect, test } from 'vitest';
import { DISC, Scene, shape, STAR } from '../scenes';
import { BACKENDS, largestDifference, readCanvas } from './backends';

describe.each(BACKENDS)('$name', ({ openBackend }) => {
  test.each([1, 2, 3])('after any edits, shapes and quads look as they do drawn afresh (seed %i)', (seed) => {
    const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
    const sheet = Bitmap.fromPixels(
      4,
      4,
      Array.from({ length: 64 }, () => below(256)),
    );
    const shapes = [
      shape(DISC),
      shape(STAR),
      shape(DISC, '#f80', { thickness: 3 }),
      shape('M0 0h9L0 2h9', '#0ff', {}),
    ];
    const choices = { x: 100, y: 100, kind: 8, color: 3, blend: 2, scale: 4 };
    const pickAll = () =>
      Object.fromEntries(Object.entries(choices).map(([key, limit]) => [key, below(limit)]));
    const drawing =
      ({ x, y, kind, color, blend, scale }) =>
      (r: Recorder) => {
        const tint = ['#fff', '#4f8', '#fff6'][color];
        r.matrix.setTo(+(scale > 0), 0, 0, 1, x, y);
        r.blend = blend ? 'normal' : 'add';
        if (kind < 4) r.path(shapes[kind], tint);
        else if (kind < 7) r.quad(sheet.slice(0, 0, kind - 2, 4), 0, 0, 9, 9, tint);
      };
    const things = Array.from({ length: 12 }, pickAll);
    const scene = new Scene();
    const spans = things.map((thing) => scene.add(drawing(thing)));
    const [kept, other] = [openBackend(), openBackend()];
    for (let frame = 0; frame < 120; frame++) {
      const i = below(things.length);
      const key = Object.keys(choices)[frame % 6];
      things[i][key] = (things[i][key] + 1 + below(choices[key] - 1)) % choices[key];
      scene.redo(spans[i], drawing(things[i]));
      const fresh = new Scene();
      scene.list.backgroundColor = fresh.list.backgroundColor = toRGBA('#555');
      scene.list.render(kept);
      for (const thing of things) fresh.add(drawing(thing));
      fresh.list.render(other);
      expect(largestDifference(readCanvas(kept.gl), readCanvas(other.gl)), `${key} in frame ${frame}`).toBe(
        0,
      );
    }
  });
});
