import { expect, test } from 'vitest';
import { PHONE, useBoards } from './board-page';

const open = useBoards();
const laid = (page) => page.evaluate(() => named('tiles').numberOfComponents());

/** Names the best tile in the hand `next`, and says which visible cell it should go to after how many turns. */
const plan = (page) =>
  page.evaluate(() => {
    const [tiles, camera] = [named('tiles'), named('camera').getGlobalBounds()];
    const sides = [
      [1, 0],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [0, -1],
      [1, -1],
    ];
    let best = { points: -1 };
    for (const cell of named('cells')) {
      const around = sides.map(([q, r]) => tiles.get(cell.hex.q + q, cell.hex.r + r));
      if (
        tiles.at(cell.hex) ||
        !around.some(Boolean) ||
        !camera.contains(cell.localToGlobal({ x: 43, y: 50 }))
      )
        continue;
      for (const tile of named('hand')) {
        for (let turns = 0; turns < 6; turns++) {
          const matches = around.filter(
            (other, i) => other?.edges[(i + 3) % 6] === tile.edges[(i + 6 - turns) % 6],
          ).length;
          const points = [0, 1, 3, 6, 10, 15, 21][matches] * (cell.starred ? 2 : 1);
          if (points > best.points) best = { points, turns, tile, cell: cell.name };
        }
      }
    }
    for (const tile of [...tiles, ...named('hand')]) tile.name = tile === best.tile ? 'next' : null;
    return { ...best, tile: best.tile.turns };
  });

test('a game is played to its end by touch on a phone, and the table adds up', async () => {
  const { page, pointOf, tap, drag, settle, look } = await open('hex-tiles&seed=1', PHONE);
  await tap(await pointOf('New game'));
  await settle();
  let total = 0;
  for (let turn = 0; turn < 14; turn++) {
    const { points, turns, cell, tile } = await plan(page);
    const from = await pointOf('next');
    // The first tap on a tile that is not the chosen one only chooses it.
    while ((await page.evaluate(() => named('next').turns)) !== tile + (turns || 6)) await tap(from);
    await settle();
    if (turn === 9) await look('hex-tiles-phone');
    await (turn % 3 ? drag(from, await pointOf(cell)) : tap(await pointOf(cell)));
    await settle();
    total += points;
    expect([await laid(page), await page.evaluate(() => named('scores').get(4, 1).text)]).toEqual([
      3 + 2 * turn,
      `${total}`,
    ]);
  }
  await settle();
  expect(await page.evaluate(() => [named('bag').isEmpty(), named('hand').isEmpty()])).toEqual([true, true]);
  await look('hex-tiles-end');
  await tap(await pointOf('Play again'));
  expect(await laid(page)).toBe(1);
});

test('after panning and zooming, a tile lands under the mouse or goes back; and by keyboard', async () => {
  const { page, pointOf, drag, settle, focused, look } = await open('hex-tiles&seed=2', {
    viewport: { width: 844, height: 390 },
  });
  await page.keyboard.press('Enter');
  await settle();
  const before = await pointOf('cell 1,0');
  await page.evaluate(() => (named('camera').inertia = false));
  await drag({ x: 100, y: 100 }, { x: 60, y: 130 });
  expect(await pointOf('cell 1,0')).toEqual({
    x: expect.closeTo(before.x - 40),
    y: expect.closeTo(before.y + 30),
  });
  await page.mouse.wheel(0, -300);
  await expect.poll(() => page.evaluate(() => named('camera').zoom)).toBeGreaterThan(0.7);
  await drag(await pointOf('hand'), await pointOf('cell 2,0'));
  await settle();
  expect(await laid(page)).toBe(1);
  await drag(await pointOf('hand'), await pointOf('cell 1,0'), () => page.keyboard.press('r'));
  expect(await page.evaluate(() => named('tiles').get(1, 0).turns)).toBe(1);
  await settle();

  await page.keyboard.press('Tab');
  expect(await focused()).toMatch(/^tile 1/);
  for (const key of ['Enter', 'ArrowLeft', 'r']) await page.keyboard.press(key);
  const [q, r] = (await focused()).match(/-?\d+/g).map(Number);
  await settle();
  await look('hex-tiles-landscape');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(([q, r]) => named('tiles').get(q, r).turns, [q, r])).toBe(1);
  expect(await focused()).toMatch(/^tile 1/);
});

test('the container example: a token goes from the bag to the tilted tray, which is then dragged with it', async () => {
  const { page, pointOf, drag, settle } = await open('boardgame-containers');
  await drag(await pointOf('bag'), await pointOf('tray', 0.75, 0.5));
  await settle();
  await drag(await pointOf('tray', 0.5, 0.85), { x: 500, y: 330 });
  expect(await pointOf('tray', 0.5, 0.85)).toEqual({ x: expect.closeTo(500, 0), y: expect.closeTo(330, 0) });
  const { x, y } = await page.evaluate(() => (({ x, y }) => ({ x, y }))(named('tray').components[1]));
  expect([x + 22, y + 22]).toEqual([expect.closeTo(165, -0.5), expect.closeTo(85, -0.5)]);
});
