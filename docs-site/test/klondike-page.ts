import { expect } from 'vitest';
import { COLUMNS } from '../examples/klondike/rules';

export const PILES = [
  'stock',
  'waste',
  ...[1, 2, 3, 4].map((n) => `foundation ${n}`),
  ...COLUMNS.map((_, i) => `column ${i + 1}`),
];

export async function expectToShow(page, { piles, hidden }) {
  const shown = await page.evaluate(
    (names) => names.map((name) => named(name).components.map((card) => [card.id, card.currentSide])),
    PILES,
  );
  expect(shown).toEqual(
    piles.map((ids, pile) => ids.map((id, i) => [id, i < hidden[pile] ? 'back' : 'front'])),
  );
}
