import { expect, test } from 'vitest';
import { after, deal, hint, isDecided, nameOf, pileOf } from '../examples/klondike/rules';
import { PHONE, useBoards } from './board-page';
import { expectToShow, PILES } from './klondike-page';

const open = useBoards();

test('a game is won by touch on a phone, dragging runs and tapping', async () => {
  const { page, pointOf, tap, drag, settle, look } = await open('klondike&seed=1', PHONE);
  let game = deal(1);
  let runs = 0;
  for (let turn = 0; !isDecided(game); turn++) {
    await expectToShow(page, game);
    if (turn === 45) await look('klondike-phone');
    const move = hint(game);
    if (move === 'draw') await tap(await pointOf('stock'));
    else {
      const from = await pointOf(nameOf(move.card), 0.5, 0.12);
      runs += +(game.piles[pileOf(game, move.card)].at(-1) !== move.card);
      await drag(from, await pointOf(PILES[move.to], 0.5, 0.2));
    }
    game = after(game, move);
    await settle();
  }
  expect(runs).toBeGreaterThan(2);
  await page.evaluate(() => [...Array(400)].forEach(() => named('Play again') || example.stage.update(100)));
  await page.evaluate(() => example.stage.update(900));
  await look('klondike-won');
  await tap(await pointOf('Play again'));
  await settle();
  await expectToShow(page, deal(2));
});

test('a game is won by keyboard alone', async () => {
  const { page, focused } = await open('klondike&seed=3');
  const tabTo = async (name) => {
    const labels = await page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      return [...document.querySelectorAll('[aria-label][tabindex="0"]')].map((element) => element.ariaLabel);
    });
    const indexOf = (label) => labels.findIndex((each) => each.startsWith(label));
    for (let left = 60, at; !(at = await focused()).startsWith(name); left--) {
      expect(left).toBeGreaterThan(0);
      await page.keyboard.press(
        indexOf(at) > indexOf(name) && !/^(column|foundation)/.test(at) ? 'Shift+Tab' : 'Tab',
      );
    }
  };
  // A pile is one tab stop, and the arrows go up and down it.
  const focusCard = async (name) => {
    const [stop, steps] = await page.evaluate(async (name) => {
      await new Promise(requestAnimationFrame);
      const cards = [...document.querySelectorAll('[aria-label][tabindex]')];
      const card = cards.find(({ ariaLabel }) => ariaLabel.startsWith(name));
      const pile = cards.filter(({ ariaLabel }) => ariaLabel.endsWith(card.ariaLabel.slice(name.length)));
      const at = pile.findIndex(({ tabIndex }) => tabIndex === 0);
      return [pile[at].ariaLabel, pile.indexOf(card) - at];
    }, name);
    await tabTo(stop);
    for (let i = 0; i < Math.abs(steps); i++) await page.keyboard.press(steps > 0 ? 'ArrowDown' : 'ArrowUp');
    expect(await focused()).toContain(name);
  };
  let game = deal(3);
  await tabTo('stock');
  while (!isDecided(game)) {
    await expectToShow(page, game);
    const move = hint(game);
    if (move === 'draw') await page.keyboard.press('d');
    else {
      await focusCard(nameOf(move.card));
      await page.keyboard.press('Enter');
      await tabTo(PILES[move.to]);
      await page.keyboard.press('Enter');
    }
    game = after(game, move);
  }
  await page.evaluate(() => [...Array(400)].forEach(() => example.stage.update(100)));
  expect(await focused()).toBe('Play again');
  expect(await page.getByRole('dialog', { name: 'You won!' }).count()).toBe(1);
  expect(await page.getByRole('button').allTextContents()).toEqual(['Play again']);
});
