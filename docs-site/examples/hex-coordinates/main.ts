/**
 * Hex coordinates
 *
 * An offset and an axial grid, pointy or flat. Point at a cell to see a shortest path to it from (0, 0), and click to build
 * or clear a wall.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import {
  CompoundVisual,
  CoordinateSystem,
  findHexPath,
  hexagonGrid,
  HexagonView,
  HexOrientation,
  hexRange,
  TextVisual,
  type Hex,
  type HexagonGrid,
} from '@inlay2d/containers-boardgame';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { radioGroup } from '@inlay2d/ui';
import { centerBetween, onClick, onPointerMove, Stage } from '@inlay2d/view-tree';
import { loadGameFont } from '../shared/game-setup';

const ORIGIN = { q: 0, r: 0 };

export default async function start(canvas: HTMLCanvasElement) {
  const font = await loadGameFont();
  const night = '#111c24';
  const stage = new Stage({
    virtualWidth: 800,
    virtualHeight: 500,
    backgroundColor: night,
    borderColor: night,
  });
  const offset = hexagonGrid(stage, { name: 'offset', spacing: 3 });
  for (let row = 0; row < 6; row++)
    for (let column = 0; column < 6; column++) offset.set(column, row, new HexagonView({ radius: 29 }));
  const axial = hexagonGrid(stage, { name: 'axial', spacing: 3, coordinateSystem: CoordinateSystem.AXIAL });
  for (const { q, r } of hexRange(ORIGIN, 3)) axial.set(q, r, new HexagonView({ radius: 29 }));

  const repaints = [
    explore(offset, font, [14, 15, 20], { q: 2, r: 4 }),
    explore(axial, font, [1, 2, 6, 8], { q: 3, r: 0 }),
  ];
  const orient = (orientation: HexOrientation) =>
    [offset, axial].forEach((grid, i) => {
      grid.orientation = orientation;
      centerBetween(grid, 400 * i, 60, 400 * (i + 1), 430);
      repaints[i]();
    });
  orient(HexOrientation.POINTY_TOP);
  ['Offset: column, row', 'Axial: q, r'].forEach((title, i) =>
    centerBetween(text(stage, { text: title, font, textSize: 20 }), 400 * i, 10, 400 * (i + 1), 50),
  );
  const choice = radioGroup(stage, {
    label: 'Orientation',
    direction: 'row',
    items: [HexOrientation.POINTY_TOP, HexOrientation.FLAT_TOP],
    format: (orientation) => (orientation === HexOrientation.FLAT_TOP ? 'Flat top' : 'Pointy top'),
    selectedIndex: 0,
    onChange: (orientation) => orient(orientation!),
  });
  centerBetween(choice, 0, 440, 800, 490);
  const mounted = mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
  mirrorStage(mounted, { label: 'Hex coordinates' });
  return mounted;
}

/** Lets the pointer choose a goal and toggle walls. Returns the function that paints the grid. */
function explore(grid: HexagonGrid, font: BitmapFont, wallIndices: number[], goal: Hex): () => void {
  const walls = new Set(wallIndices.map((index) => grid.components[index]));
  const paint = () => {
    const cost = (to: Hex) => (grid.at(to) && !walls.has(grid.at(to)!) ? 1 : Infinity);
    const path = new Set(findHexPath(ORIGIN, goal, { cost })?.cells.map((cell) => grid.at(cell)));
    for (const hexagon of grid) {
      const { q, r, column, row } = grid.cellOf(hexagon)!;
      const label = grid.coordinateSystem === CoordinateSystem.AXIAL ? `${q}, ${r}` : `${column}, ${row}`;
      const [ground, color] = path.has(hexagon)
        ? ['#f2cf63', '#111c24']
        : [walls.has(hexagon) ? '#b8473a' : '#38566b', '#fff'];
      hexagon.visual = new CompoundVisual(ground, new TextVisual(label, { font, size: 15, color }));
    }
  };
  onPointerMove(grid, (event) => {
    const cell = grid.cellAt(grid.globalToLocal(event));
    if (cell.q === goal.q && cell.r === goal.r) return;
    goal = cell;
    paint();
  });
  onClick(grid, ({ target }) => {
    if (target instanceof HexagonView && !walls.delete(target)) walls.add(target);
    paint();
  });
  return paint;
}
