import type { Matrix } from '@inlay2d/korma-geom';
import type { TweenOptions, View } from '@inlay2d/view-tree';
import type { GameComponentView } from '../pieces/game-component-view';
import type { BoardView } from './board-view';
import { lift } from './lift';
import { passage, type Passage } from './play';
import { centerOf } from './shown-matrix';
import { applySlide, type Slide } from './slide';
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

/** From a piece's coordinates to its container's, as it is drawn there. */
export function slidMatrix(piece: GameComponentView): Matrix {
  const matrix = piece.localMatrix;
  if (piece._slide) applySlide(piece._slide, matrix);
  return matrix;
}

/**
 * The picture slides to the piece from what `slidMatrix` gave earlier, keeping its place in the drawing order.
 * There is no passage for a piece whose matrix cannot be undone.
 */
export function slide(piece: GameComponentView, from: Matrix, timing: TweenOptions): Passage[] {
  const { localMatrix } = piece;
  if (!Number.isFinite(1 / localMatrix.determinant + from.tx + from.ty)) return [];
  const seen = localMatrix.inverted().times(from);
  const center = centerOf(piece);
  const { x, y } = seen.transform(center);
  const degrees = (Math.atan2(seen.b, seen.a) * 180) / Math.PI;
  const current: Slide = { center, offset: { x: x - center.x, y: y - center.y }, degrees, left: 1 };
  piece._slide = current;
  const shift = (ratio: number): void => {
    if (piece._slide !== current) return;
    current.left = 1 - ratio;
    piece._repaint();
  };
  const end = (): void => {
    shift(1);
    if (piece._slide === current) piece._slide = null;
  };
  return [passage(piece, shift, end, timing)];
}
