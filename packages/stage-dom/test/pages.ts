import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startExamples } from '../../../scripts/browser/examples.mjs';

export const CANVAS = '<canvas style="display:block;width:400px;height:300px"></canvas>';
export const LONG_PAGE = `${CANVAS}<input><div style="height:3000px"></div>`;

/** Starts a browser for the file, and returns a function that opens a page with this body and runs the script. */
export function usePages(scriptUrl = new URL('page-script.ts', import.meta.url)) {
  const script = `/@fs/${fileURLToPath(scriptUrl).replace(/^\//, '')}`;
  let examples;
  beforeAll(async () => void (examples = await startExamples()));
  afterAll(() => examples.close());
  return async (body, options = {}) => {
    const page = await examples.browser.newPage({ viewport: { width: 800, height: 600 }, ...options });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    const html = `<body style="margin:0">${body}<script type="module" src="${script}"></script>`;
    await page.goto(examples.urlOf(html), { timeout: 120_000 });
    await page.waitForFunction('window.mounted', undefined, { timeout: 120_000 });
    await frames(page);
    return page;
  };
}

/** Waits for some animation frames. */
export function frames(page, count = 3) {
  return page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);
}

/** The text of each element that matches. */
export function textsOf(page, selector) {
  return page.evaluate(
    (selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent),
    selector,
  );
}

/** Real touches along straight lines, each `[fromX, fromY, toX, toY]`, all at once. Only in Chromium. */
export async function touch(page, ...strokes) {
  const client = await page.context().newCDPSession(page);
  const at = (t) =>
    strokes.map(([x, y, toX, toY], id) => ({ id, x: x + (toX - x) * t, y: y + (toY - y) * t }));
  await client.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
  for (let i = 1; i <= 4; i++)
    await client.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(i / 4) });
  await client.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await client.detach();
}
