import { CompoundVisual, GraphicsVisual, TextVisual } from '@inlay2d/containers-boardgame';
import { parseSvgPath } from '@inlay2d/korma-geom';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import { CARD, fitted } from '../shared/card-art';

const TURN_OVER = parseSvgPath('M82 50A32 32 0 1 1 70 25M73 5V28H50');

/** The outline of a card, also at the top of a column, which is taller. */
export const hollow = new GraphicsVisual((g) =>
  g.fillStroke('#0002', '#fff3', (p) => p.roundRect(2, 2, CARD.width - 4, CARD.height - 4, 8), {
    thickness: 2,
  }),
);

export const turnOver = new CompoundVisual(
  hollow,
  new GraphicsVisual((g) =>
    g.stroke('#fff6', fitted(TURN_OVER, 50, 70, 56), { thickness: 6, cap: 'round', join: 'round' }),
  ),
);

export const acePlace = (font: BitmapFont) =>
  new CompoundVisual(hollow, new TextVisual('A', { font, size: 54, color: '#fff4' }));
