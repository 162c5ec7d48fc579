// PixiJS ignores `transform` and `<use>`, and public decks are full of both. So this deck has only plain paths.
import { seededRandom } from '../../harness/random';

export const CARD = { width: 225, height: 314 };

/** Closed cubic curves about the origin, within a unit of it. */
const SUITS = [
  'M0 -.5C.3 -1.3 1.3 -.8 .9 0C.7 .4 .2 .7 0 1C-.2 .7 -.7 .4 -.9 0C-1.3 -.8 -.3 -1.3 0 -.5Z',
  'M0 -1C.2 -.6 .5 -.3 .8 0C.5 .3 .2 .6 0 1C-.2 .6 -.5 .3 -.8 0C-.5 -.3 -.2 -.6 0 -1Z',
  'M0 -1C.4 -.4 1.2 -.1 .8 .5C.6 .7 .2 .6 .1 .4L.3 1L-.3 1L-.1 .4C-.2 .6 -.6 .7 -.8 .5C-1.2 -.1 -.4 -.4 0 -1Z',
  'M-.2 -.2C-.9 -1.2 .9 -1.2 .2 -.2C1.2 -.7 1.2 1 .1 .4L.3 1L-.3 1L-.1 .4C-1.2 1 -1.2 -.7 -.2 -.2Z',
];
const INKS = ['#d40000', '#14143c', '#e8c020', '#2848a8'];
/** This makes a court card about as long as those of public decks: 60 kB. */
const ORNAMENTS = 420;

function suitAt(suit: number, x: number, y: number, size: number, turn: number, ink: string): string {
  const [cos, sin] = [Math.cos(turn) * size, Math.sin(turn) * size];
  const data = SUITS[suit].replace(
    /(-?[\d.]+) (-?[\d.]+)/g,
    (_, u, v) => `${(x + u * cos - v * sin).toFixed(1)} ${(y + u * sin + v * cos).toFixed(1)}`,
  );
  return `<path d="${data}" fill="${ink}"/>`;
}

function card(suit: number, rank: number): string {
  const { width, height } = CARD;
  const random = seededRandom(suit * 13 + rank);
  const ink = INKS[suit >> 1];
  const parts = [
    `<rect x="2" y="2" width="${width - 4}" height="${height - 4}" rx="14" ry="14" fill="#ffffff" stroke="#888888" stroke-width="3"/>`,
    suitAt(suit, 22, 28, 12, 0, ink),
    suitAt(suit, width - 22, height - 28, 12, Math.PI, ink),
  ];
  for (let i = 0; i < (rank > 10 ? ORNAMENTS : rank); i++) {
    if (rank > 10) {
      const [x, y] = [48 + random() * (width - 96), 48 + random() * (height - 96)];
      parts.push(suitAt(i % 4, x, y, 5 + random() * 12, random() * 7, INKS[(i >> 2) % 4]));
    } else {
      const row = ((i >> 1) + 0.5) / Math.ceil(rank / 2);
      parts.push(suitAt(suit, width * (i % 2 ? 0.66 : 0.34), 30 + row * (height - 60), 22, 0, ink));
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${parts.join('')}</svg>`;
}

/** The text of each file. */
export function makeDeck(count: number): string[] {
  return Array.from({ length: count }, (_, i) => card(i % 4, ((i >> 2) % 13) + 1));
}
