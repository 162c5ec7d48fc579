import { expect, test } from 'vitest';
import { touch } from '../../packages/stage-dom/test/pages';
import { screenPixels } from '../../scripts/browser/examples.mjs';
import { gameFromQuery } from '../examples/2048/setup';
import { settle, texts, useGame, whiteInk } from './2048-page';

const open = useGame();
const COLORS = {
  0: 'cec0b2',
  2: 'eee4da',
  4: 'ede0c8',
  8: 'f2b179',
  16: 'f59563',
  32: 'f67c5f',
  64: 'f65e3b',
};
const KEYS = { left: 'ArrowLeft', right: 'ArrowRight', up: 'ArrowUp', down: 'ArrowDown' };
const STROKES = { left: [-90, 10], right: [90, -10], up: [10, -90], down: [-10, 90] };
const hex = (pixel) => Buffer.from(pixel.slice(0, 3)).toString('hex');

async function scores(page) {
  const [, , best, , score] = await texts(page);
  return { score: Number(score), best: Number(best) };
}

async function expectToShow(page, game) {
  await settle(page);
  const pixels = await screenPixels(page);
  const corner = (place) => hex(pixels.at(41 + (place % 4) * 106, 168 + Math.floor(place / 4) * 106));
  expect(game.cells.map((_, place) => corner(place))).toEqual(game.cells.map((value) => COLORS[value]));
  expect((await scores(page)).score).toBe(game.score);
}

async function clickButton(page, name) {
  await settle(page);
  const { x, y, width, height } = await page.getByRole('button', { name }).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

test('a seeded game by keys, mouse and finger, with undo, restart and a reload', async () => {
  const page = await open('seed=7', { hasTouch: true });
  const game = gameFromQuery('seed=7');
  await expectToShow(page, game);
  // With the clock stopped, every key but the first lands in the middle of an animation.
  await page.evaluate('void (example.stage.update = () => {})');
  for (let i = 0; i < 24; i++) {
    const direction = ['left', 'down', 'right', 'up'][i % 4];
    await page.keyboard.press(KEYS[direction]);
    game.move(direction);
  }
  await page.evaluate('delete example.stage.update');
  await expectToShow(page, game);
  for (const [direction, [dx, dy]] of Object.entries(STROKES)) {
    await page.mouse.move(240, 360);
    await page.mouse.down();
    await page.mouse.move(240 + dx, 360 + dy, { steps: 2 });
    await page.mouse.up();
    await touch(page, [240, 360, 240 + dx, 360 + dy]);
    game.move(direction);
    game.move(direction);
  }
  await expectToShow(page, game);
  const best = game.score;
  expect(best).toBeGreaterThan(100);

  await clickButton(page, 'Undo');
  game.undo();
  await expectToShow(page, game);
  await clickButton(page, 'Restart');
  game.restart();
  await expectToShow(page, game);
  await page.reload();
  await page.waitForSelector('body[data-state]');
  expect(await scores(page)).toEqual({ score: 0, best });
  expect(await page.evaluate('localStorage["inlay2d.2048.best"]')).toBe(String(best));
});

test('tiles slide between cells, and then nothing more is drawn', async () => {
  const page = await open('seed=1&tiles=64');
  await page.evaluate(
    'window.step = example.stage.update.bind(example.stage), void (example.stage.update = () => {})',
  );
  await page.keyboard.press('ArrowRight');
  await page.evaluate('step(30)');
  await settle(page);
  const pixels = await screenPixels(page);
  expect([41, 240, 440].map((x) => hex(pixels.at(x, 168)))).toEqual([COLORS[0], COLORS[64], COLORS[0]]);
  await page.evaluate('delete example.stage.update');
  await settle(page);
  const drawn = await page.evaluate('example.framesDrawn');
  await settle(page);
  expect(await page.evaluate('example.framesDrawn')).toBe(drawn);
});

test('a win can be played on from, by keyboard', async () => {
  const page = await open('seed=1&tiles=1024,1024,0,0,4,8,16,32,64,128,256,512', { deviceScaleFactor: 2 });
  await page.keyboard.press('ArrowLeft');
  await settle(page);
  await page.screenshot({ path: 'test-output/2048-won.png' });
  expect(await texts(page)).toContain('You win!');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowDown');
  expect(await texts(page)).not.toContain('You win!');
  expect(await page.locator('[aria-live=polite] > :last-child').textContent()).toContain(
    'Row 4: 64, 128, 256, 512.',
  );
});

test('a lost game offers another', async () => {
  const page = await open('seed=1&tiles=0,8,16,32,16,32,64,8,8,16,32,64,16,32,64,8');
  await page.keyboard.press('ArrowLeft');
  await settle(page);
  await page.screenshot({ path: 'test-output/2048-lost.png' });
  expect(await texts(page)).toContain('Game over');
  await clickButton(page, 'Try again');
  expect(await texts(page)).not.toContain('Game over');
});

test.each([
  [360, 780, 3],
  [900, 400, 1.5],
])('it is sharp in a window of %i × %i at ratio %d', async (width, height, deviceScaleFactor) => {
  const page = await open('tiles=64,2,4,8,16,32,128,256,512,1024', {
    viewport: { width, height },
    deviceScaleFactor,
  });
  await page.screenshot({ path: `test-output/2048-${width}.png` });
  const pixels = await screenPixels(page);
  const scale = Math.min(pixels.width / 480, pixels.height / 640);
  const x = (virtual) => Math.round(pixels.width / 2 + (virtual - 240) * scale);
  const y = (virtual) => Math.round(pixels.height / 2 + (virtual - 320) * scale);
  const row = Array.from({ length: x(45) - x(10) }, (_, i) => hex(pixels.at(x(10) + i, y(200))));
  const flat = ['faf8ef', 'b9aea0', COLORS[64]];
  expect(row).toEqual(expect.arrayContaining(flat));
  expect(row.filter((color) => !flat.includes(color)).length).toBeLessThanOrEqual(2);
  const digits = whiteInk(pixels, x(36), y(163), x(126) - x(36), y(253) - y(163));
  expect(Math.hypot(digits.x - x(81), digits.y - y(208))).toBeLessThan(4 * scale);
});

test.each([
  ['corrupt', 'localStorage["inlay2d.2048.best"] = "{oops"'],
  ['blocked', 'Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })'],
])('the best score works with %s storage', async (_, script) => {
  const page = await open('tiles=8,8', { prepare: (page) => page.addInitScript(script) });
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('u');
  expect(await scores(page)).toEqual({ score: 0, best: 16 });
});

test.each([
  ['game.fnt', { status: 404 }, /404/],
  ['game.fnt', { body: 'not a font' }, /BMFont|line/],
  ['game.png', { status: 404 }, /404/],
  ['undo.svg', { body: 'not an image' }, /decod|image/i],
])('a bad %s (%o) is reported with its URL and the cause', async (file, response, cause) => {
  const page = await open('', {
    prepare: (page) => page.route(`**/${file}`, (route) => route.fulfill(response)),
  });
  const message = await page.getByRole('alert').textContent();
  expect(message).toMatch(new RegExp(`/assets/\\w+/${file}`));
  expect(message).toMatch(cause);
});

test('a browser without WebGL is told so', async () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind.includes('webgl') ? null : getContext.call(this, kind, options);
      };
    });
  expect(await (await open('', { prepare })).getByRole('alert').textContent()).toMatch(/WebGL/);
});
