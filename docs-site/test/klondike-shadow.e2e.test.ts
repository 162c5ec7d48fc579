import { expect, test } from 'vitest';
import { screenPixels } from '../../scripts/browser/examples.mjs';
import { deal, hint, nameOf } from '../examples/klondike/rules';
import { useBoards } from './board-page';

const open = useBoards();

test('a card casts a shadow while it is lifted, and none once it lies again', async () => {
  const { page, pointOf, drag, settle, look } = await open('klondike&seed=1', {
    viewport: { width: 1100, height: 720 },
  });
  const card = nameOf(hint(deal(1)).card);
  /** How much darker the felt is just below the card than well below it. */
  const shade = async (name) => {
    await settle();
    await look(name);
    const { x, y } = await pointOf(card, 0.5, 1);
    const { at } = await screenPixels(page);
    return at(x, y + 60)[1] - at(x, y + 5)[1];
  };
  await drag(await pointOf(card), { x: 300, y: 480 }, async () => {
    expect(await shade('klondike-lifted')).toBeGreaterThan(20);
  });
  expect(await shade('klondike-lying')).toBe(0);
});
