import { afterAll, beforeAll, expect, test } from 'vitest';
import { browserName } from '../../scripts/browser/chosen.mjs';
import { screenPixels, startExamples } from '../../scripts/browser/examples.mjs';

let examples;
beforeAll(async () => void (examples = await startExamples()));
afterAll(() => examples.close());

test('a piece can be dragged, the table panned, and a piece turned by keyboard', async () => {
  const { page, errors } = await examples.open('input', { viewport: { width: 800, height: 500 } });
  const drag = async (x, y, toX, toY) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(toX, toY);
    await page.mouse.up();
  };
  await drag(130, 190, 130, 380);
  await drag(400, 40, 450, 40);
  const coral = async () => (await screenPixels(page)).at(180, 345);
  await expect.poll(coral, { timeout: 20_000 }).toEqual([0xf2, 0x6b, 0x5b, 255]);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.evaluate('document.querySelector("[aria-live=polite] > :last-child").textContent')).toBe(
    'Turned Coral',
  );
  await page.close();
  expect(errors).toEqual([]);
});

test('once panned, the table is zoomed about the pointer', async (context) => {
  context.skip(browserName === 'webkit', "WebKit's driver leaves Control out of a wheel event.");
  const { page, errors } = await examples.open('input', { viewport: { width: 800, height: 500 } });
  await page.mouse.move(400, 40);
  await page.mouse.down();
  await page.mouse.move(450, 40);
  await page.mouse.up();
  await page.setViewportSize({ width: 1000, height: 500 });
  await page.waitForFunction('example.canvas.width === 1000');
  const underPointer = 'example.stage.children[0].globalToLocal({ x: 200, y: 100 })';
  const { x, y } = await page.evaluate(underPointer);
  await page.mouse.move(300, 100);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -300);
  await page.waitForFunction('example.stage.children[0].scale === 2');
  await page.keyboard.up('Control');
  expect(await page.evaluate(underPointer)).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y) });
  await page.close();
  expect(errors).toEqual([]);
});
