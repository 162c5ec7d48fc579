import { join } from 'node:path';
import { expect, test } from 'vitest';
import { screenPixels } from '../../scripts/browser/examples.mjs';
import { settle, useGame, whiteInk } from './2048-page';

const open = useGame();
const FILES = {
  'game.fnt': 'clear_sans.fnt',
  'clear_sans.png': 'clear_sans.png',
  'undo.svg': 'undo.png',
  'restart.svg': 'restart.png',
};

test('the screen draws with a plain BMFont and PNG icons', async () => {
  const served = new Set();
  const prepare = async (page) => {
    for (const [asked, file] of Object.entries(FILES)) {
      const path = join(process.env.INLAY_CORPUS, 'game2048', file);
      await page.route(`**/${asked}`, (route) => (served.add(file), route.fulfill({ path })));
    }
  };
  const page = await open('seed=1&tiles=64,2,128,1024', { prepare });
  // A move, so that the undo button is not dimmed.
  await page.keyboard.press('ArrowDown');
  await settle(page);
  await page.screenshot({ path: 'test-output/2048-corpus.png' });
  expect(served.size).toBe(4);
  const pixels = await screenPixels(page);
  const boxes = {
    logo: [26, 33, 90, 90],
    tile: [36, 481, 90, 90],
    restart: [425, 114, 30, 30],
    undo: [386, 114, 30, 30],
  };
  for (const [name, [left, top, width, height]] of Object.entries(boxes)) {
    const ink = whiteInk(pixels, left, top, width, height);
    expect(ink.count, name).toBeGreaterThan(20);
    expect(Math.hypot(ink.x - left - width / 2, ink.y - top - height / 2), name).toBeLessThan(5);
  }
});
