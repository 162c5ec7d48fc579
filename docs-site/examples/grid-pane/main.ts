/**
 * GridPane
 *
 * One tile keeps changing size, and its column and row follow by themselves. The outlines are the cells; the last row
 * is aligned to the bottom right.
 */
import { Anchor } from '@inlay2d/korma-geom';
import { gridPane } from '@inlay2d/layouts';
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { addUpdater, graphics, RoundRect, size, Stage } from '@inlay2d/view-tree';

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const grid = gridPane<RoundRect>(stage, { x: 320, y: 200, columns: 5, rows: 3, spacing: 12 });
  for (const { columnIndex, rowIndex } of grid) {
    const i = rowIndex * 5 + columnIndex;
    const color = `hsl(${200 + i * 12} 70% 66%)`;
    grid.set(
      columnIndex,
      rowIndex,
      new RoundRect({ width: 40 + ((i * 17) % 45), height: 36 + ((i * 29) % 50), rx: 8, color }),
    );
  }
  grid.setRowCenterMode(2, Anchor.BOTTOM_RIGHT);

  const outlines = graphics(grid);
  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    size(grid.get(2, 1)!, 125 + 65 * Math.sin(time / 900), 100 + 45 * Math.cos(time / 1200));
    outlines.clear();
    for (const { columnIndex, rowIndex } of grid) {
      const { x, y, width, height } = grid.getCellBounds(columnIndex, rowIndex);
      outlines.stroke('#8f7bd8', (path) => path.rect(x, y, width, height));
    }
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
