// Usage: npm run bench -- boards
// Each row fills a board of ten times the size, against ten of the ordinary size: a ratio of 1 is linear, and 10 quadratic.
import { HexagonGrid, HexagonView, TokenView } from '@inlay2d/containers-boardgame';
import { GridPane } from '@inlay2d/layouts';
import { Stage } from '@inlay2d/view-tree';
import { compare } from '../../harness/compare';

/** Fills a board on a stage cell by cell, has it laid out, and returns how many views it holds. */
type Fill = (stage: Stage, columns: number, rows: number) => number;

const gridPane: Fill = (stage, columns, rows) => {
  const grid = stage.addChild(new GridPane({ columns, rows }));
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) grid.set(column, row, new TokenView());
  return grid.width > 0 ? grid.numChildren : 0;
};

const hexagonGrid =
  (readEach: boolean): Fill =>
  (stage, columns, rows) => {
    const grid = stage.addChild(new HexagonGrid({ onAdd: readEach ? (hexagon) => hexagon.x : null }));
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++) grid.set(column, row, new HexagonView());
    return grid.width > 0 ? grid.numChildren : 0;
  };

const fills = {
  GridPane: gridPane,
  HexagonGrid: hexagonGrid(false),
  'HexagonGrid, reading each position': hexagonGrid(true),
};
for (const [name, fill] of Object.entries(fills)) {
  const side = (boards: number, columns: number, rows: number) => () => () => {
    const stage = new Stage();
    return Array.from({ length: boards }, () => fill(stage, columns, rows)).reduce((a, b) => a + b);
  };
  compare({
    work: `fill a ${name}, 400 × 250`,
    ours: side(1, 400, 250),
    peerName: 'ten of 100 × 100',
    peer: side(10, 100, 100),
    target: 1.5,
    rounds: 3,
  });
}
