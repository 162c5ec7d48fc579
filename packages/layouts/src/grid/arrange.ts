import type { AnchorLike, RectangleLike } from '@inlay2d/korma-geom';
import { Container, type View } from '@inlay2d/view-tree';
import type { CellTable } from './cell-table';
import { layoutTracks, type TrackLayout } from './tracks';

export interface Arrangement {
  readonly column: TrackLayout;
  readonly row: TrackLayout;
  readonly bounds: RectangleLike;
}

interface Occupant {
  readonly view: View;
  readonly alignment: AnchorLike | null;
  readonly column: number;
  readonly row: number;
  readonly box: RectangleLike;
}

const NOTHING = { x: 0, y: 0, width: 0, height: 0 };

/** A view's box around its own position, which must play no part in where it is put. */
function boxOf(view: View): RectangleLike {
  const matrix = view.localMatrix;
  const { pivotX, pivotY } = view instanceof Container ? view : { pivotX: 0, pivotY: 0 };
  matrix.tx = 0;
  matrix.ty = 0;
  matrix.pretranslated(-pivotX, -pivotY, matrix);
  const box = matrix.transformRectangle(view.getLocalBounds());
  return Number.isFinite(box.x + box.y + box.width + box.height) ? box : NOTHING;
}

/** Sizes the tracks and moves every view into its cell. */
export function arrange(table: CellTable<View>, spacing: number, fromCenter: boolean): Arrangement {
  const occupants: Occupant[] = [];
  table.rows.forEach((cells, row) =>
    cells.forEach(({ item, alignment }, column) => {
      if (item) occupants.push({ view: item, alignment, column, row, box: boxOf(item) });
    }),
  );
  const columns = layoutTracks(
    table.sizes.column,
    occupants.map(({ column, box }) => ({ track: column, size: box.width })),
    spacing,
  );
  const rows = layoutTracks(
    table.sizes.row,
    occupants.map(({ row, box }) => ({ track: row, size: box.height })),
    spacing,
  );
  const x = fromCenter ? 0 - columns.length / 2 : 0;
  const y = fromCenter ? 0 - rows.length / 2 : 0;
  for (const { view, alignment, column, row, box } of occupants) {
    view.x =
      x + columns.starts[column] + (columns.sizes[column] - box.width) * (alignment?.sx ?? 0.5) - box.x;
    view.y = y + rows.starts[row] + (rows.sizes[row] - box.height) * (alignment?.sy ?? 0.5) - box.y;
  }
  return { column: columns, row: rows, bounds: { x, y, width: columns.length, height: rows.length } };
}
