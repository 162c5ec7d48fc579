import { test } from 'vitest';
import { blurCase, CHAIN_CASES, COLOR_CASES, expectLikeCss, shadowCase } from './css-cases';
import { describeBackends } from './support';

const SOFT = [blurCase(3), shadowCase(8, 12, 4, '#004')];

describeBackends('filters are within 12 levels of CSS', (open) => {
  test('the colour functions', async () => {
    for (const each of COLOR_CASES) await expectLikeCss(open, each);
  });

  test('blurs and shadows, narrow and wide', async () => {
    for (const radius of [0, 0.5, 1, 2, 2.9, 3.5, 7, 30]) {
      await expectLikeCss(open, blurCase(radius));
      await expectLikeCss(open, shadowCase(-6, 9, radius, '#400080c0'));
    }
  });

  test('several in turn, and then alpha', async () => {
    for (const each of CHAIN_CASES) await expectLikeCss(open, each);
    await expectLikeCss(open, SOFT[1], { alpha: 0.5 });
  });

  test('at other pixel ratios and zooms, mirrored and turned', async () => {
    for (const each of SOFT) {
      await expectLikeCss(open, each, { pixelRatio: 1.5 });
      await expectLikeCss(open, each, { pixelRatio: 3, scaleX: 0.5 });
      await expectLikeCss(open, each, { scaleX: 2, scaleY: 0.5, x: 0 });
      await expectLikeCss(open, each, { scaleX: -1, x: 90 });
      await expectLikeCss(open, each, { degrees: 90, x: 90 });
    }
    await expectLikeCss(open, blurCase(3), { degrees: 30, x: 50 });
  });

  test('what lies beyond the screen still blurs and casts shadows into it', async () => {
    await expectLikeCss(open, blurCase(6), { x: -62, y: -20 });
    await expectLikeCss(open, shadowCase(40, 70, 3, '#000'), { x: -64, y: -52 });
    // So large that only a part is painted.
    await expectLikeCss(open, blurCase(0.1), { scaleX: 100, x: -1540, y: -1540 });
  });
});
