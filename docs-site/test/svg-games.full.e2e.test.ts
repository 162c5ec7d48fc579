import { mkdir, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startExamples } from '../../scripts/browser/examples.mjs';

let examples;
beforeAll(async () => void (examples = await startExamples()));
afterAll(() => examples.close());

test.each(['2048', 'klondike&seed=1', 'hex-tiles', 'svg-chess'])(
  'the browser draws toSvg of %s like the game',
  async (query) => {
    const { page, errors } = await examples.open(query, { viewport: { width: 900, height: 640 } });
    // As text, since Vitest would rewrite the imports of a function.
    const { written, omitted, share } = await page.evaluate(`(async () => {
    const { toSvg } = await import('/@fs${resolve('packages/svg/src/index.ts')}');
    const { astray, browserPictures, offscreenPicture } = await import('/@fs${resolve('packages/svg/test/compare.ts')}');
    const { stage } = example;
    for (let i = 0; i < 8; i++) stage.update(700);
    const omitted = [];
    const written = toSvg(stage, { onOmit: (reason) => omitted.push(reason) });
    const drawn = offscreenPicture(stage, 2);
    const [shown] = await browserPictures(written, drawn.width, drawn.height, ['#000']);
    return { written, omitted, share: astray(shown, drawn) };
  })()`);
    await page.close();
    await mkdir('test-output', { recursive: true });
    await writeFile(`test-output/${query.split('&')[0]}.svg`, written);
    expect([...errors, ...omitted]).toEqual([]);
    expect(share).toBeLessThanOrEqual(0.25);
  },
);
