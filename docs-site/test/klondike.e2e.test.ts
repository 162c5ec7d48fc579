import { test } from 'vitest';
import { after, canMove, COLUMNS, deal, hint, nameOf, tapMove } from '../examples/klondike/rules';
import { useBoards } from './board-page';
import { expectToShow, PILES } from './klondike-page';

const open = useBoards();

test('by mouse: a wrong drop, Escape, a tap, undo and a new deal', async () => {
  const { page, pointOf, tap, drag, settle, look } = await open('klondike&seed=1', {
    viewport: { width: 1100, height: 720 },
  });
  const game = deal(1);
  const move = hint(game);
  const from = await pointOf(nameOf(move.card));
  await drag(from, await pointOf(PILES[COLUMNS.find((to) => !canMove(game, move.card, to))]));
  await settle();
  await drag(from, await pointOf(PILES[move.to], 0.8, 0.7), async () => {
    await look('klondike-desktop');
    await page.keyboard.press('Escape');
  });
  await settle();
  await expectToShow(page, game);
  await tap(from);
  await expectToShow(page, after(game, tapMove(game, move.card)));
  await tap(await pointOf('Undo'));
  await expectToShow(page, game);
  await tap(await pointOf('New'));
  await settle();
  await expectToShow(page, deal(2));
});
