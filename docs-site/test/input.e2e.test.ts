import { expect, onTestFinished, test } from 'vitest';
import { screenPixels, startExamples } from '../../scripts/browser/examples.mjs';

test('a piece can be dragged, the table panned and zoomed about the pointer, and a piece turned by keyboard', async () => {
  const examples = await startExamples();
  onTestFinished(() => examples.close());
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

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.evaluate('document.querySelector("[aria-live=polite] > :last-child").textContent')).toBe(
    'Turned Coral',
  );
  expect(errors).toEqual([]);
});
