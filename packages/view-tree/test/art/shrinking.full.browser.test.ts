import { image } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { bitmapOf } from '../views/pixels';
import { distanceFromMean } from './exact-mean';
import { describeScreens } from './screens';

/** Red rules in both directions, and green noise. */
const art = (u, v) => [
  u % 17 < 3 || v % 11 === 0 ? 255 : 0,
  (u * u * 31 + v * v * 17 + u * v * 7) % 256,
  0,
  255,
];

describeScreens('shrinking', (screen, name) => {
  test.each([
    { side: 128, sizes: 40, coarseUpTo: 0, coarse: 20 },
    { side: 700, sizes: 12, coarseUpTo: 2, coarse: 35 },
    { side: 1100, sizes: 10, coarseUpTo: 3, coarse: 50 },
  ])(
    'a bitmap of $side pixels a side, at $sizes sizes',
    ({ side, sizes, coarseUpTo, coarse }) => {
      const bitmap = bitmapOf(side, side, art);
      // Part of the picture will do.
      const reach = Math.min(side, 100);
      for (let i = 0; i < sizes; i++) {
        const divisor = 1.04 * (9 / 1.04) ** ((i / (sizes - 1)) ** 1.5);
        const view = image(screen.stage(), { bitmap, scale: 1 / divisor, x: 0.13, y: 0.81 });
        const colorAt = (u, v) => (Math.min(u, v) >= 0 && Math.max(u, v) < reach ? art(u, v) : undefined);
        // The Canvas backend's copy of a large frame has fewer samples for each pixel.
        const tolerance = name === 'canvas' && divisor < coarseUpTo ? coarse : 20;
        const distance = distanceFromMean(screen.draw(), colorAt, view.globalMatrix);
        expect.soft(distance, `at one in ${divisor}`).toBeLessThanOrEqual(tolerance);
      }
    },
    60_000,
  );
});
