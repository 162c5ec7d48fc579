import { afterAll, beforeAll, expect, test } from 'vitest';
import { screenPixels, startExamples } from '../../scripts/browser/examples.mjs';

let examples: Awaited<ReturnType<typeof startExamples>>;
beforeAll(async () => {
  examples = await startExamples();
});
afterAll(() => examples.close());

const BLUE = [0x5b, 0x8d, 0xef, 255];
const BACKGROUND = [0x12, 0x15, 0x2b, 255];

test('the vector editor combines, offsets, snaps and undoes', async () => {
  // At this size a unit of the drawing is a pixel.
  const { page, errors } = await examples.open('vector-editor', { viewport: { width: 640, height: 400 } });
  const colorAt = async (x: number, y: number) => (await screenPixels(page)).at(x, y);
  const bounds = () => page.evaluate('example.editor.selected.map(({ path }) => ({ ...path.getBounds() }))');
  const drag = async (x: number, y: number, toX: number, toY: number) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(toX, toY, { steps: 3 });
    await page.mouse.up();
  };

  // Subtract takes the circle out of the square, and Grow pushes what is left outwards.
  await page.mouse.click(205, 25);
  expect([await colorAt(100, 150), await colorAt(190, 240), await colorAt(55, 150)]).toEqual([
    BLUE,
    BACKGROUND,
    BACKGROUND,
  ]);
  await page.keyboard.press('g');
  expect(await colorAt(55, 150)).toEqual(BLUE);
  await page.keyboard.press('z');

  // The top right corner is let go 3 and 4 from the star's left tip, at 340, 148.
  await drag(100, 150, 227, 184);
  expect(await bounds()).toEqual([{ x: 190, y: 148, width: 150, height: 150 }]);

  // A box that holds only empty space within the star's bounds selects nothing; one that reaches the heart too, both.
  await drag(500, 80, 470, 110);
  expect(await bounds()).toEqual([]);
  await drag(620, 70, 450, 300);
  expect(await bounds()).toHaveLength(2);

  await page.evaluate('example.unmount()');
  await page.close();
  expect(errors).toEqual([]);
});
