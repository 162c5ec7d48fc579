import type { Matrix, PointLike } from '@inlay2d/korma-geom';
import type { TweenOptions, View } from '@inlay2d/view-tree';
import type { GameComponentView } from '../pieces/game-component-view';
import type { BoardView } from './board-view';
import { lift } from './lift';
import { passage, type Passage } from './play';
import type { Table } from './table';

/** The picture flies above its table from a global matrix to the view, and follows if that moves on meanwhile. */
export function flight(view: BoardView, table: Table, from: Matrix, timing: TweenOptions): Passage {
  const lifted = lift(view, table.top, fixedOn(table.container, from));
  const fly = (ratio: number): void => {
    lifted.progress = ratio;
    if (view._lift === lifted) lifted.repaint();
  };
  return passage(view, fly, lifted.land, timing);
}

/** A global matrix that goes along when `view` moves, as a table does under a camera. */
function fixedOn(view: View, matrix: Matrix): () => Matrix {
  const then = view.globalMatrix;
  if (!Number.isFinite(1 / then.determinant)) return () => matrix;
  const local = then.inverted().times(matrix);
  return () => view.globalMatrix.times(local);
}

/** The picture slides from an offset in the piece's own coordinates, keeping its place in the drawing order. */
export function slide(piece: GameComponentView, offset: PointLike, timing: TweenOptions): Passage {
  const current = { ...offset };
  piece._slide = current;
  const shift = (ratio: number): void => {
    if (piece._slide !== current) return;
    current.x = offset.x * (1 - ratio);
    current.y = offset.y * (1 - ratio);
    if (ratio === 1) piece._slide = null;
    piece._repaint();
  };
  return passage(piece, shift, () => shift(1), timing);
}
