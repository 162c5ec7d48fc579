import { blur, setFilters } from '@inlay2d/effects';
import { solidRect } from '@inlay2d/view-tree';
import { test } from 'vitest';
import { server } from 'vitest/browser';
import { blurCase, CHAIN_CASES, COLOR_CASES, expectLikeCss, shadowCase } from './css-cases';
import { blurredSpan, describeBackends, expectPixel } from './support';

const SOFT = [blurCase(3), shadowCase(8, 12, 4, '#004')];

const needsChromiumsBlur = ({ skip }) =>
  skip(server.browser !== 'chromium', "each browser approximates CSS's blur in its own way");

describeBackends('filters are within 12 levels of CSS', (open) => {
  test('the colour functions', async () => {
    for (const each of COLOR_CASES) await expectLikeCss(open, each);
  });

  test('blurs and shadows, narrow and wide', async (context) => {
    needsChromiumsBlur(context);
    for (const radius of [0, 0.5, 1, 2, 2.9, 3.5, 7, 30]) {
      await expectLikeCss(open, blurCase(radius));
      await expectLikeCss(open, shadowCase(-6, 9, radius, '#400080c0'));
    }
  });

  test('several in turn, and then alpha', async () => {
    for (const each of CHAIN_CASES) await expectLikeCss(open, each);
    await expectLikeCss(open, SOFT[1], { alpha: 0.5 });
  });

  test('at other pixel ratios and zooms, mirrored and turned', async (context) => {
    needsChromiumsBlur(context);
    for (const each of SOFT) {
      await expectLikeCss(open, each, { pixelRatio: 1.5 });
      await expectLikeCss(open, each, { pixelRatio: 3, scaleX: 0.5 });
      await expectLikeCss(open, each, { scaleX: 2, scaleY: 0.5, x: 0 });
      await expectLikeCss(open, each, { scaleX: -1, x: 90 });
      await expectLikeCss(open, each, { degrees: 90, x: 90 });
    }
    await expectLikeCss(open, blurCase(3), { degrees: 30, x: 50 });
  });

  test('what lies beyond the screen still blurs and casts shadows into it', async (context) => {
    needsChromiumsBlur(context);
    await expectLikeCss(open, blurCase(6), { x: -62, y: -20 });
    await expectLikeCss(open, shadowCase(40, 70, 3, '#000'), { x: -64, y: -52 });
    // So large that only a part is painted.
    await expectLikeCss(open, blurCase(0.1), { scaleX: 100, x: -1540, y: -1540 });
  });
});

describeBackends('in any browser, a blur is within 12 levels of a Gaussian', (open) => {
  test.each([
    [1, 3],
    [1.5, 4],
    [3, 2],
    [2, 30],
  ])('at a pixel ratio of %d and a radius of %d, across the edge of the screen', (pixelRatio, radius) => {
    const { stage, draw } = open({ pixelRatio, backgroundColor: '#000' });
    setFilters(solidRect(stage, { x: -8, y: 40, width: 60, height: 200 }), [blur({ radius })]);
    const picture = draw();
    const share = (at, start, end) =>
      blurredSpan(at, start * pixelRatio, end * pixelRatio, radius * pixelRatio);
    for (let y = 0; y < picture.height; y += 7) {
      for (let x = 0; x < picture.width; x += 5)
        expectPixel(picture, x, y, Array(3).fill(255 * share(x, -8, 52) * share(y, 40, 240)), 12);
    }
  });
});
