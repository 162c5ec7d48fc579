import {
  ColorVisual,
  CompoundVisual,
  GraphicsVisual,
  TextVisual,
  type Visual,
} from '@inlay2d/containers-boardgame';
import { Anchor, Matrix, parseSvgPath, type VectorPath } from '@inlay2d/korma-geom';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import { isRed, rankOf, suitOf } from './cards';

export const CARD = { width: 100, height: 140, cornerRadius: 9 };

// Each shape fills a box of 100 × 100.
const SUIT_SHAPES = [
  'M50 0C40 20 4 38 4 61c0 23 28 29 41 11-1 13-5 22-13 28h36c-8-6-12-15-13-28 13 18 41 12 41-11C96 38 60 20 50 0z',
  'M50 97C40 76 2 56 2 29 2 0 41-5 50 24 59-5 98 0 98 29 98 56 60 76 50 97z',
  'M35 40a22.5 22.5 0 1 1 30 0 22.5 22.5 0 1 1-10 31c0 13 5 23 13 29H32c8-6 13-16 13-29a22.5 22.5 0 1 1-10-31z',
  'M50 0Q68 28 91 50 68 72 50 100 32 72 9 50 32 28 50 0z',
].map((data) => parseSvgPath(data));
const COURT_SHAPES = [
  'M14 10Q34 14 50 2 66 14 86 10V50Q86 82 50 100 14 82 14 50z',
  'M14 88 2 38Q20 58 28 56 42 44 50 10 58 44 72 56 80 58 98 38L86 88zM50 0a7 7 0 1 1-.1 0zM5 27a6 6 0 1 1-.1 0zM95 27a6 6 0 1 1-.1 0z',
  'M8 92 0 26 28 46 46 24V17H39V9h7V1h8V9h7v8H54v7L72 46 100 26 92 92z',
].map((data) => parseSvgPath(data));

/** A shape of 100 × 100, resized and centred on a point. */
export const fitted = (shape: VectorPath, x: number, y: number, size: number) =>
  shape.transformed(new Matrix(size / 100, 0, 0, size / 100, x - size / 2, y - size / 2));

const paper = new ColorVisual('#fffdf7', { stroke: '#7d8a84', strokeThickness: 1.5 });

/** Rank and suit share the top edge, large enough to read in a fan on a phone. */
export function cardFront(card: number, font: BitmapFont): Visual {
  const color = isRed(card) ? '#cf2438' : '#1d2433';
  const suit = SUIT_SHAPES[suitOf(card)];
  const court = COURT_SHAPES[rankOf(card) - 10];
  const pips = new GraphicsVisual((g) => {
    g.fill(color, fitted(suit, 77, 22, 29));
    if (!court) {
      g.fill(color, fitted(suit, 50, 90, rankOf(card) === 0 ? 74 : 60));
      return;
    }
    g.fill(isRed(card) ? '#fbe3dc' : '#dde6f5', (p) => p.roundRect(8, 46, 84, 86, 6));
    g.fillStroke('#f2b938', color, fitted(court, 50, 89, 68), { thickness: 2.5, join: 'round' });
    g.fill(color, fitted(suit, 50, rankOf(card) === 10 ? 87 : 102, rankOf(card) === 10 ? 28 : 21));
  });
  const rank = 'A 2 3 4 5 6 7 8 9 10 J Q K'.split(' ')[rankOf(card)];
  const index = new TextVisual(rank, {
    font,
    size: 38,
    color,
    letterSpacing: -2,
    align: new Anchor(0.12, -0.025),
  });
  return new CompoundVisual(paper, pips, index);
}

export const cardBack = new CompoundVisual(
  paper,
  new GraphicsVisual((g) => {
    g.fill('#27509b', (p) => p.roundRect(5, 5, 90, 130, 6));
    g.fill('#4a77c9', (p) => {
      for (let y = 22; y < 130; y += 24)
        for (let x = 20; x < 90; x += 20)
          p.moveTo(x, y - 11)
            .lineTo(x + 9, y)
            .lineTo(x, y + 11)
            .lineTo(x - 9, y)
            .close();
    });
    g.fill('#27509b', (p) => p.circle(50, 70, 23));
    g.fill('#f2cf73', fitted(SUIT_SHAPES[0], 50, 69, 28));
  }),
);
