import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startExamples } from '../../scripts/browser/examples.mjs';

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true };

/** Starts a browser for the file, and returns a function that opens an example with a player's hands on it. */
export function useBoards() {
  let examples;
  beforeAll(async () => void (examples = await startExamples()));
  afterAll(() => examples.close());
  return async (query, options = {}) => {
    const { page, errors } = await examples.open(query, options);
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    const prepare = () =>
      page.evaluate(() => {
        const all = (view) => [view, ...(view.children ?? []).flatMap(all)];
        window.named = (name) =>
          all(example.stage).find((view) => view.name === name || (view.onPress && view.text === name));
        // Software WebGL is slow, so frames are drawn only to be looked at.
        example.stage.render = () => {};
      });
    await prepare();
    const client = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => client.send('Input.dispatchTouchEvent', { type, touchPoints });
    const settle = () => page.evaluate(() => [...Array(4)].forEach(() => example.stage.update(700)));
    await settle();
    return {
      page,
      touch,
      settle,
      async reload() {
        await page.reload();
        await page.waitForSelector('body[data-state=running]');
        await prepare();
        await page.evaluate(() => new Promise(requestAnimationFrame));
      },
      /** Where a point of a view is in the window; the point is given as shares of its size. */
      pointOf: (name, sx = 0.5, sy = 0.5) =>
        page.evaluate(
          ([name, sx, sy]) => {
            const view = named(name);
            const { x, y } = example.stage.viewport.toWindow(
              view.localToGlobal({ x: sx * view.width, y: sy * view.height }),
            );
            return { x, y };
          },
          [name, sx, sy],
        ),
      tap: ({ x, y }) => (options.hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y)),
      async drag(from, to, beforeRelease) {
        const aside = { x: from.x + 20, y: from.y + 20 };
        if (options.hasTouch) await touch('touchStart', from);
        else await page.mouse.move(from.x, from.y).then(() => page.mouse.down());
        for (const point of [aside, to])
          await (options.hasTouch ? touch('touchMove', point) : page.mouse.move(point.x, point.y));
        await beforeRelease?.();
        await (options.hasTouch ? touch('touchEnd') : page.mouse.up());
      },
      focused: () => page.evaluate(() => document.activeElement.ariaLabel ?? ''),
      /** Draws a frame, and leaves a picture of it in test-output. */
      async look(name) {
        await page.evaluate(() =>
          Object.getPrototypeOf(example.stage).render.call(example.stage, example.backend),
        );
        await page.screenshot({ path: `test-output/${name}.png` });
      },
    };
  };
}
