import assert from 'node:assert/strict';
import { screenPixels } from '../browser/examples.mjs';

const HEIGHT = 100;
const PROBES = [
  ['the filled path', 20, 20, [255, 0, 0]],
  ['the foot of the path', 40, 40, [255, 0, 0]],
  ['the notch in the path', 36, 24, [0, 0, 0]],
  ['the image', 80, 30, [0, 255, 0]],
  ['the first cell', 125, 30, [0, 0, 255]],
  ['the gap between the cells', 145, 30, [0, 0, 0]],
  ['the second cell', 165, 30, [255, 255, 0]],
];

/** An HTML page whose body ends with the given scripts. */
export const pageWith = (scripts) =>
  `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">${scripts}</body>`;

/** Gives a function that opens a URL, and throws unless it shows fixtures/scene.ts just as earlier ones did. */
export function sceneChecker(browser) {
  let first;
  return async (url) => {
    const page = await browser.newPage({ viewport: { width: 200, height: 3 * HEIGHT } });
    try {
      const failure = new Promise((_, reject) => {
        page.on('pageerror', reject);
        page.on('console', (message) => message.type() === 'error' && reject(new Error(message.text())));
      });
      page.setDefaultTimeout(120_000);
      await Promise.race([failure, page.goto(url).then(() => page.waitForSelector('body[data-state]'))]);
      const { at, data } = await Promise.race([failure, screenPixels(page)]);
      for (const [backend, top] of Object.entries({ regl: 0, WebGL: HEIGHT, 'Canvas 2D': 2 * HEIGHT })) {
        for (const [what, x, y, color] of PROBES) {
          const found = at(x, top + y).slice(0, 3);
          assert.deepEqual(found, color, `On ${backend}, ${what} is ${found}, not ${color}`);
        }
        let ink = 0;
        for (let y = 55; y < HEIGHT; y++) for (let x = 10; x < 100; x++) ink += at(x, top + y)[0] / 255;
        assert.ok(ink > 200 && ink < 1500, `On ${backend}, the text covers ${ink} pixels`);
      }
      assert.ok(data.equals((first ??= data)), 'The picture differs from that of the first install');
    } finally {
      await page.close();
    }
  };
}
