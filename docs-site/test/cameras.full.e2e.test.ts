import { afterAll, beforeAll, expect, test } from 'vitest';
import { screenPixels, startExamples } from '../../scripts/browser/examples.mjs';

let examples;
beforeAll(async () => (examples = await startExamples()));
afterAll(() => examples?.close());

const NIGHT = [27, 23, 51, 255];
const GOLD = [255, 196, 107, 255];

async function play(name, steps, pageOptions) {
  const { page, errors } = await examples.open(name, {
    viewport: { width: 640, height: 400 },
    ...pageOptions,
  });
  const pixel = async (x, y) => (await screenPixels(page)).at(x, y);
  await steps(page, pixel, (x, y) => expect.poll(() => pixel(x, y), { timeout: 30_000 }));
  expect(errors).toEqual([]);
  await page.close();
}

test('a camera travels to a clicked tile and back', () =>
  play('camera', async (page, pixel, eventually) => {
    await eventually(168, 80).toEqual(NIGHT);
    const tile = await pixel(190, 160);
    await page.mouse.click(190, 160);
    await eventually(165, 90).toEqual(tile);
    await eventually(475, 320).toEqual(tile);
    await page.mouse.click(320, 200);
    await eventually(168, 80).toEqual(NIGHT);
    await eventually(5, 200).toEqual(NIGHT);
  }));

test('docked views follow the corners of the window, and then of the bars', () =>
  play('docking', async (page, pixel, eventually) => {
    await page.setViewportSize({ width: 900, height: 400 });
    await eventually(880, 372).toEqual(GOLD);
    await page.mouse.click(450, 100);
    await eventually(632, 372).toEqual(GOLD);
    expect(await pixel(880, 372)).toEqual([0, 0, 0, 255]);
  }));

test.each([100, 245, 390, 535])('the scene button at x = %i leads to the next room, and Back returns', (x) =>
  play('scenes', async (page, pixel, eventually) => {
    const alone = () => page.waitForFunction(() => window.example.stage.getChildAt(0).numChildren === 1);
    await eventually(5, 5).not.toEqual([255, 255, 255, 255]);
    const first = await pixel(5, 5);
    await page.mouse.click(x, 254);
    await eventually(270, 324).toEqual([255, 255, 255, 255]);
    await alone();
    await eventually(635, 395).not.toEqual(first);
    await page.mouse.click(320, 324);
    await eventually(270, 324).toEqual(first);
    await eventually(635, 395).toEqual(first);
  }),
);

test('a camera pane zooms under the wheel and pans under the mouse, and its counters are dragged', () =>
  play('camera-pane', async (page, pixel, eventually) => {
    const onBoard = (x, y) =>
      page.evaluate((point) => ({ ...window.example.stage.getChildAt(0).target.globalToLocal(point) }), {
        x,
        y,
      });
    const drag = async (from, to) => {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    };
    await page.evaluate(() => (window.example.stage.getChildAt(0).inertia = false));
    await drag([280, 160], [440, 160]);
    await eventually(440, 160).toEqual([200, 56, 79, 255]);
    expect(await onBoard(100, 300)).toEqual({ x: 580, y: 900 });
    await drag([100, 300], [150, 280]);
    await page.mouse.wheel(0, -500);
    await page.waitForFunction(() => window.example.stage.getChildAt(0).zoom > 1.5);
    expect(await onBoard(150, 280)).toEqual({ x: expect.closeTo(580), y: expect.closeTo(900) });
  }));

test('two real fingers pinch a camera pane', () =>
  play(
    'camera-pane',
    async (page) => {
      const devtools = await page.context().newCDPSession(page);
      const touch = (type, ...xs) =>
        devtools.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: xs.map((x, id) => ({ x, y: 330, id })),
        });
      await touch('touchStart', 100, 200);
      for (const spread of [10, 30, 50]) await touch('touchMove', 100 - spread, 200 + spread);
      await touch('touchEnd');
      await expect.poll(() => page.evaluate(() => window.example.stage.getChildAt(0).zoom)).toBeCloseTo(2);
    },
    { hasTouch: true },
  ));
