import { expect, test } from 'vitest';
import { screenPixels } from '../../../scripts/browser/examples.mjs';
import { frames } from '../../stage-dom/test/pages';
import { useWidgets } from './user';

const open = useWidgets();

test('in a long page, Tab and the wheel scroll the box and not the page, and its clip cuts off the real input', async () => {
  const { page, press, focused, middleOf } = await open(() => {
    document.body.style.height = '4000px';
    window.box = ui.scrollBox(form, { label: 'Form', width: 300, height: 150 });
    for (let i = 0; i < 2; i++) ui.textField(box.content, { label: `Field ${i}`, text: 'WWWWWWWW' });
    ui.label(box.content, { height: 2000 });
    ui.button(box.content, { text: 'Far' });
  });
  await press('Tab Tab Tab Tab');
  expect([await focused(), await page.evaluate('scrollY'), (await middleOf('button', 'Far')).y]).toEqual([
    'Far',
    0,
    134,
  ]);
  await press('Tab');
  expect(await focused()).toBe('A');
  await press('Shift+Tab Shift+Tab Shift+Tab End');
  const { x, y } = await middleOf('textbox', 'Field 0');
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 28);
  await expect.poll(() => page.evaluate('[box.scrollY, scrollY]')).toEqual([32, 0]);
  await frames(page);
  const pixels = await screenPixels(page);
  const isBlank = (row) =>
    Array.from({ length: 200 }, (_, i) => pixels.at(30 + i, row)[0]).every((red) => red === 255);
  expect([isBlank(6), isBlank(11)]).toEqual([true, false]);
});

test.each([1, 2])(
  'at a pixel ratio of %i, the text of a field stays in place as the real input takes over',
  async (deviceScaleFactor) => {
    const { page, press } = await open(
      () => {
        form.scale = 1.5;
        ui.textField(form, { label: 'Name', text: 'Hamburg 123' });
        ui.textArea(form, { label: 'Notes', text: 'Hamburg\nHamburg 123' });
        document.head.appendChild(document.createElement('style')).textContent =
          'input, textarea { caret-color: transparent !important }';
      },
      { deviceScaleFactor },
    );
    const inkWithin = async (top, bottom) => {
      const pixels = await screenPixels(page);
      const [xs, ys] = [[], []];
      for (let y = top * deviceScaleFactor; y < bottom * deviceScaleFactor; y++) {
        for (let x = 25 * deviceScaleFactor; x < 300 * deviceScaleFactor; x++) {
          if (pixels.at(x, y)[2] < 150) [xs[xs.length], ys[ys.length]] = [x, y];
        }
      }
      return [xs, ys]
        .flatMap((values) => [Math.min(...values), Math.max(...values)])
        .map((at) => at / deviceScaleFactor);
    };
    for (const [top, bottom] of [
      [22, 62],
      [88, 200],
    ]) {
      const drawn = await inkWithin(top, bottom);
      await press('Tab End');
      const real = await inkWithin(top, bottom);
      expect(
        Math.max(...drawn.map((at, i) => Math.abs(at - real[i]))),
        `${drawn} and ${real}`,
      ).toBeLessThanOrEqual(2);
    }
  },
);
