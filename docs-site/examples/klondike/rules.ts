import { seededRandom } from '@inlay2d/containers-boardgame';
import { isRed, rankOf } from '../shared/cards';

export { nameOf } from '../shared/cards';

export const STOCK = 0;
export const WASTE = 1;
export const FOUNDATIONS = [2, 3, 4, 5];
export const COLUMNS = [6, 7, 8, 9, 10, 11, 12];

/** A position. It never changes, so undoing is going back to an earlier one. */
export interface Game {
  /** The cards of each pile, from the bottom. */
  readonly piles: readonly (readonly number[])[];
  /** How many of each pile's cards are face down. */
  readonly hidden: readonly number[];
}

/** A card, with all that lie on it, to a pile; or the next card off the stock. */
export type Move = { card: number; to: number } | 'draw';

export const pileOf = (game: Game, card: number) => game.piles.findIndex((pile) => pile.includes(card));
export const isWon = (game: Game) => FOUNDATIONS.every((pile) => game.piles[pile].length === 13);
/** With no card face down in a column, the rest is a formality. */
export const isDecided = (game: Game) => COLUMNS.every((pile) => game.hidden[pile] === 0);

export function canLift(game: Game, card: number): boolean {
  const from = pileOf(game, card);
  const index = game.piles[from].indexOf(card);
  return index >= game.hidden[from] && (COLUMNS.includes(from) || index === game.piles[from].length - 1);
}

export function canMove(game: Game, card: number, to: number): boolean {
  const from = pileOf(game, card);
  const alone = game.piles[from].at(-1) === card;
  return from !== to && canLift(game, card) && (alone || COLUMNS.includes(to)) && fits(game, card, to);
}

function fits(game: Game, card: number, to: number): boolean {
  const top = game.piles[to].at(-1);
  if (FOUNDATIONS.includes(to)) return rankOf(card) === 0 ? top === undefined : top === card - 1;
  if (!COLUMNS.includes(to)) return false;
  return top === undefined
    ? rankOf(card) === 12
    : isRed(top) !== isRed(card) && rankOf(top) === rankOf(card) + 1;
}

/** The position after a legal move. */
export function after(game: Game, move: Move): Game {
  const piles = game.piles.map((pile) => [...pile]);
  if (move !== 'draw') {
    const from = piles[pileOf(game, move.card)];
    piles[move.to].push(...from.splice(from.indexOf(move.card)));
  } else if (piles[STOCK].length > 0) piles[WASTE].push(piles[STOCK].pop()!);
  else piles[STOCK] = piles[WASTE].splice(0).reverse();
  const hidden = piles.map(({ length }, pile) =>
    pile === STOCK ? length : Math.min(game.hidden[pile], Math.max(length - 1, 0)),
  );
  return { piles, hidden };
}

/** Where a tap sends a card: home if it can go, or else to the next column that takes it. */
export function tapMove(game: Game, card: number): Move | null {
  const from = pileOf(game, card);
  const columns = [...COLUMNS.filter((pile) => pile > from), ...COLUMNS.filter((pile) => pile < from)];
  const to = [...(FOUNDATIONS.includes(from) ? [] : FOUNDATIONS), ...columns].find((pile) =>
    canMove(game, card, pile),
  );
  return to === undefined ? null : { card, to };
}

/** A move that makes progress, or null if there is no plain one. It looks at no card that is face down in a column. */
export function hint(game: Game): Move | null {
  const { piles, hidden } = game;
  const first = (cards: (number | undefined)[], targets: number[]) =>
    cards
      .flatMap((card) => (card === undefined ? [] : targets.map((to) => ({ card, to }))))
      .find(({ card, to }) => canMove(game, card, to));
  const runs = [...COLUMNS]
    .sort((a, b) => hidden[b] - hidden[a])
    .filter((pile) => hidden[pile] > 0 || rankOf(piles[pile][0]) < 12)
    .map((pile) => piles[pile][hidden[pile]]);
  const tops = [...COLUMNS, WASTE].map((pile) => piles[pile].at(-1));
  const columns = isDecided(game) ? [] : COLUMNS;
  const move = first(tops, FOUNDATIONS) ?? first([...runs, piles[WASTE].at(-1)], columns);
  const useful = (card: number) => [...FOUNDATIONS, ...columns].some((to) => fits(game, card, to));
  return move ?? ([...piles[STOCK], ...piles[WASTE]].some(useful) ? 'draw' : null);
}

/** Shuffles until it finds a deal that following the hints would win, so every game can be won. */
export function deal(seed: number): Game {
  const random = seededRandom(seed);
  for (;;) {
    const deck = Array.from({ length: 52 }, (_, card) => ({ card, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ card }) => card);
    const columns = COLUMNS.map((_, i) => deck.splice(0, i + 1));
    const game = {
      piles: [deck, [], [], [], [], [], ...columns],
      hidden: [24, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6],
    };
    let end: Game = game;
    while (!isDecided(end)) {
      const move = hint(end);
      if (!move) break;
      end = after(end, move);
    }
    if (isDecided(end)) return game;
  }
}
