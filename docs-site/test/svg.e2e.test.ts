import { readFile } from 'node:fs/promises';
import { parseSvg } from '@inlay2d/svg';
import { expect, test } from 'vitest';
import { useBoards } from './board-page';

const open = useBoards();

test('a pawn that takes a rook becomes a queen, and the board is saved', async () => {
  const { page, pointOf, drag, tap } = await open('svg-chess');
  await drag(await pointOf('white pawn 2', 0, 0), await pointOf('black rook 1', 0, 0));
  expect(await page.evaluate(() => [named('white pawn 2').element, !!named('black rook 1')])).toEqual([
    'queen',
    false,
  ]);
  const [download] = await Promise.all([page.waitForEvent('download'), tap(await pointOf('save'))]);
  expect(parseSvg(await readFile(await download.path()))).toMatchObject({ width: 388, height: 388 });
});

test("a reader's file is shown with what is left out, and a broken one with its fault", async () => {
  const { page } = await open('svg-drop');
  const drop = async (name, content) => {
    await page.evaluate(
      ([name, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name));
        document.querySelector('canvas').dispatchEvent(new DragEvent('drop', { dataTransfer }));
      },
      [name, content],
    );
    await page.waitForFunction((name) => named('note').text.startsWith(name), name);
    return page.evaluate(() => [named('note').text, named('picture').svg.width]);
  };
  const source = '<svg width="30" height="20">\n<script>window.hasRun = true</script></svg>';
  expect(await drop('mine.svg', source)).toEqual([expect.stringContaining('Line 2, <script>'), 30]);
  expect(await drop('cut.svg', '<svg>\n<g>')).toEqual([
    expect.stringContaining('line 2: the file is cut short'),
    30,
  ]);
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined();
});
