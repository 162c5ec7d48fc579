export const SUITS = ['spades', 'hearts', 'clubs', 'diamonds'] as const;
const RANKS = 'ace 2 3 4 5 6 7 8 9 10 jack queen king'.split(' ');

/** A card is a number from 0 to 51. Rank 0 is the ace. */
export const rankOf = (card: number) => card % 13;
export const suitOf = (card: number) => Math.floor(card / 13);
export const isRed = (card: number) => suitOf(card) % 2 === 1;
export const nameOf = (card: number) => `${RANKS[rankOf(card)]} of ${SUITS[suitOf(card)]}`;
