import { GraphicsVisual } from '@inlay2d/containers-boardgame';
import { parseSvgPath } from '@inlay2d/korma-geom';

export const bagFace = new GraphicsVisual((g) => {
  g.fill('#9a6535', parseSvgPath('M22 20 13 3Q22 7 26 1 32 6 38 1 42 7 51 3L42 20z'));
  g.fill('#b97f46', parseSvgPath('M22 19C8 28 0 44 2 58 4 74 60 74 62 58 64 44 56 28 42 19z'));
  g.fill('#f2cf63', (p) => p.roundRect(19, 16, 26, 6, 3));
});
