import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startExamples } from '../../scripts/browser/examples.mjs';

/** Starts a browser for the file, and returns a function that opens the game. `prepare` sees the page before it loads. */
export function useGame() {
  let examples;
  beforeAll(async () => void (examples = await startExamples()));
  afterAll(() => examples.close());
  return async (query, { prepare, ...options } = {}) => {
    const page = await examples.browser.newPage({ viewport: { width: 480, height: 640 }, ...options });
    onTestFinished(() => page.close());
    await prepare?.(page);
    await page.goto(`${examples.url}?${query}`, { timeout: 120_000 });
    await page.waitForSelector('body[data-state]', { state: 'attached', timeout: 120_000 });
    await settle(page);
    return page;
  };
}

/** Plays every animation to its end, and waits for the page to show that. */
export function settle(page) {
  return page.evaluate(async () => {
    for (let i = 0; i < 3; i++) window.example?.stage.update(1000);
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  });
}

/** The strings of the text views on the stage, in tree order. */
export function texts(page) {
  return page.evaluate(() => {
    const collect = (view) => view.text ?? [...(view.children ?? [])].flatMap(collect);
    return collect(example.stage);
  });
}

/** The box around the white pixels within a rectangle, and how many there are. */
export function whiteInk(pixels, left, top, width, height) {
  const xs = [];
  const ys = [];
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) {
      if (pixels.at(x, y)[2] <= 245) continue;
      xs.push(x);
      ys.push(y);
    }
  }
  const middle = (values) => (Math.min(...values) + Math.max(...values)) / 2;
  return { count: xs.length, x: middle(xs), y: middle(ys) };
}
