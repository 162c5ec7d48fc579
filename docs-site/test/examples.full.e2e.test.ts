import { afterAll, beforeAll, expect, test } from 'vitest';
import { screenPixels, startExamples } from '../../scripts/browser/examples.mjs';
import { readExamples } from '../.vitepress/examples/read-examples.mjs';
import { paintedShare } from './examples-pixels';

let examples;
let bare;

/** Everything an example could leave behind on the page. */
async function traces(page, ...moreTargets) {
  const session = await page.context().newCDPSession(page);
  const listeners = [];
  for (const expression of ['window', 'document', ...moreTargets]) {
    const { result } = await session.send('Runtime.evaluate', { expression });
    const found = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    listeners.push(...found.listeners.map(({ type }) => `${expression} ${type}`));
  }
  const rest = await page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let framesRequested = 0;
    window.requestAnimationFrame = (callback) => (framesRequested++, request(callback));
    for (let i = 0; i < 3; i++) await new Promise(request);
    return { framesRequested, elements: document.body.querySelectorAll('*').length };
  });
  return { listeners: listeners.sort(), ...rest };
}

beforeAll(async () => {
  examples = await startExamples();
  const { page } = await examples.open('no-such-example');
  bare = await traces(page);
  await page.close();
});
afterAll(() => examples?.close());

test.each(readExamples().map(({ name }) => name))(
  '%s draws, logs no error and unmounts cleanly',
  async (name) => {
    const { page, errors } = await examples.open(name, { viewport: { width: 480, height: 300 } });
    expect(errors).toEqual([]);
    await expect
      .poll(async () => paintedShare(await screenPixels(page)), { timeout: 60_000 })
      .toBeGreaterThan(0.02);
    // An example with no stage may listen only to its canvas.
    expect(await traces(page, 'document.querySelector("canvas")')).not.toEqual(bare);

    await page.evaluate(() => window.example.unmount());
    await page.mouse.click(240, 150);
    await page.keyboard.press('ArrowLeft');
    await page.setViewportSize({ width: 400, height: 300 });
    expect(await traces(page)).toEqual(bare);
    expect(errors).toEqual([]);
    await page.close();
  },
);

test('a background between two bars counts as blank', async () => {
  const page = await examples.browser.newPage();
  await page.setContent(
    '<body style="margin: 0; background: #000"><p style="margin: 0 20%; height: 100vh; background: teal">',
  );
  expect(paintedShare(await screenPixels(page))).toBeLessThan(0.001);
  await page.close();
});
