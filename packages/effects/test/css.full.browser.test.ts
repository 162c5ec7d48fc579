import { test } from 'vitest';
import { blurCase, CHAIN_CASES, expectLikeCss, shadowCase } from './css-cases';
import { describeBackends } from './support';

describeBackends('filters are within 12 levels of CSS', (open) => {
  test.each([1, 1.25, 2, 3])('at a pixel ratio of %d', async (pixelRatio) => {
    for (const radius of [0.3, 0.7, 1.4, 2, 2.5, 4, 5.7, 11.3, 20, 60]) {
      await expectLikeCss(open, blurCase(radius), { pixelRatio });
      await expectLikeCss(open, shadowCase(4, 8, radius, '#000'), { pixelRatio });
      await expectLikeCss(open, blurCase(radius), { pixelRatio, scaleX: 3, x: -32, y: 4 });
    }
    for (const each of CHAIN_CASES) await expectLikeCss(open, each, { pixelRatio });
  });
});
