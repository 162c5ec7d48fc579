import {
  ColorVisual,
  CompoundVisual,
  GraphicsVisual,
  hexCorners,
  TextVisual,
  type Visual,
} from '@inlay2d/containers-boardgame';
import { Angle, Matrix, parseSvgPath, VectorPath } from '@inlay2d/korma-geom';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import { CENTER, TERRAINS, type Edges, type Terrain } from './rules';

export const RADIUS = 50;

const discs = (...list: [x: number, y: number, radius: number][]) =>
  list.reduce((path, [x, y, radius]) => path.circle(x, y, radius), new VectorPath());

/** The ground, then what stands on it, seen from above so that it looks right however the tile is turned. It is drawn for the side at +x. */
const SCENERY: Record<Terrain, [ground: string, ...details: [color: string, shape: VectorPath][]]> = {
  forest: [
    '#58a55c',
    ['#28713f', discs([33, -10, 7.5], [33, 9, 8], [20, -1, 6.5])],
    ['#3f8f50', discs([32, -11, 4], [32, 8, 4.5], [19, -2, 3.5])],
  ],
  field: [
    '#f2cf63',
    ['#d9a63a', parseSvgPath('M15-7h2.5V7H15zM22-11h2.5V11H22zM29-15h2.5V15H29zM36-19h2.5V19H36z')],
  ],
  water: [
    '#54aee0',
    [
      '#b5e2f7',
      parseSvgPath(
        'M33-13q6 4 0 8 6 4 0 8 6 4 0 8h2.5q6-4 0-8 6-4 0-8 6-4 0-8zM20-6q5 3 0 6 5 3 0 6h2.5q5-3 0-6 5-3 0-6z',
      ),
    ],
  ],
  town: [
    '#e6bfa8',
    ['#d2553f', parseSvgPath('M28-16h11v13H28zM27 3h12v12H27zM14-5h9V5H14z')],
    ['#a23a2c', parseSvgPath('M33.5-16H39v13H33.5zM27 9h12v6H27zM14 0h9V5H14z')],
  ],
};

const rim = new ColorVisual('transparent', { stroke: '#1b2a35', strokeThickness: 1.5 });

export function tileFace(edges: Edges): Visual {
  const [first, second] = hexCorners(CENTER, { radius: RADIUS });
  const wedge = new VectorPath().polygon([{ x: 0, y: 0 }, first, second]);
  const scenery = new GraphicsVisual((g, { width, height, outline }) => {
    const onSides = (terrain: Terrain, shape: VectorPath) => (path: VectorPath) =>
      edges.forEach((edge, side) => {
        if (edge === terrain)
          path.append(
            shape,
            Matrix.compose({ x: width / 2, y: height / 2, rotation: Angle.fromDegrees(60 * side) }),
          );
      });
    g.fill(SCENERY[edges[0]][0], outline);
    for (const terrain of TERRAINS.filter((terrain) => edges.includes(terrain))) {
      const [ground, ...details] = SCENERY[terrain];
      if (terrain !== edges[0]) g.fill(ground, onSides(terrain, wedge));
      for (const [color, shape] of details) g.fill(color, onSides(terrain, shape));
    }
  });
  return new CompoundVisual(scenery, rim);
}

/** Shows who laid a tile. */
export const marker = (color: string) =>
  new GraphicsVisual((g, { width, height }) =>
    g.fillStroke(color, '#1b2a35', (p) => p.circle(width / 2, height / 2, 7), { thickness: 2 }),
  );

export const chosenRim = new ColorVisual('transparent', { stroke: '#fff', strokeThickness: 5 });

const star = new GraphicsVisual((g, { width, height }) => {
  const points = Array.from({ length: 10 }, (_, i) => {
    const [reach, radians] = [i % 2 ? 16 : 32, (i * Math.PI) / 5];
    return { x: width / 2 + reach * Math.sin(radians), y: height / 2 + 2 - reach * Math.cos(radians) };
  });
  g.fill('#b98a2b', (p) => p.polygon(points));
});
/** A little smaller than the cell, which takes drops right up to its edge. */
const ground = (color: string) =>
  new GraphicsVisual((g, { width, height }) => {
    const corners = hexCorners(CENTER, { radius: RADIUS - 2 });
    g.fill(color, (p) => p.polygon(corners.map(({ x, y }) => ({ x: x + width / 2, y: y + height / 2 }))));
  });
const GROUNDS = { far: ground('#223543'), open: ground('#38566b'), aimed: ground('#7fa6bf') };

/** An empty cell. One that is open shows what the chosen tile would earn there. */
export function cellFace(
  state: keyof typeof GROUNDS,
  starred: boolean,
  points: number,
  font: BitmapFont,
): Visual {
  const number =
    points > 0 ? [new TextVisual(`${points}`, { font, size: points > 2 ? 38 : 28, color: '#fff' })] : [];
  return new CompoundVisual(GROUNDS[state], ...(starred ? [star] : []), ...number);
}
