import { refuse } from '@inlay2d/internal';
import type { AnchorLike } from '@inlay2d/korma-geom';
import { checkWhole } from '../check';
import { checkTrackSize } from './tracks';

export type Axis = 'column' | 'row';

export interface Cell<T> {
  item: T | null;
  /** Null for the middle. */
  alignment: AnchorLike | null;
}

/** Each cell is an object, and this many take about 200 MB. */
const MAX_CELLS = 4_000_000;
const MAX_TRACKS = 1_000_000;

/** Throws a RangeError for a grid that would be too large to hold. */
export function checkGridSize(columns: number, rows: number): void {
  if (columns * rows <= MAX_CELLS && Math.max(columns, rows) <= MAX_TRACKS) return;
  throw new RangeError(
    `A GridPane holds at most ${MAX_CELLS} cells, in at most ${MAX_TRACKS} columns or rows, got ${columns} × ${rows}`,
  );
}

const SIZE_NAME = { column: 'width', row: 'height' } as const;

/** The cells and track sizes of a grid. Columns and rows are handled alike, and every edit checks before it changes. */
export class CellTable<T> {
  readonly sizes: Record<Axis, number[]> = { column: [], row: [] };
  /** Row by row. */
  rows: Cell<T>[][] = [];

  check(axis: Axis, index: number): number {
    return checkWhole(axis, index, this.sizes[axis].length - 1);
  }

  at(column: number, row: number): Cell<T> {
    this.check('column', column);
    return this.rows[this.check('row', row)][column];
  }

  track(axis: Axis, index: number): Cell<T>[] {
    this.check(axis, index);
    return axis === 'row' ? this.rows[index] : this.rows.map((row) => row[index]);
  }

  insert(axis: Axis, index: number, count: number): void {
    checkWhole('index', index, this.sizes[axis].length);
    checkWhole('count', count);
    const { column, row } = this.sizes;
    checkGridSize(column.length + (axis === 'column' ? count : 0), row.length + (axis === 'row' ? count : 0));
    const withAdded = <E>(list: E[], make: () => E): E[] =>
      list.slice(0, index).concat(Array.from({ length: count }, make), list.slice(index));
    const empty = (): Cell<T> => ({ item: null, alignment: null });
    this.sizes[axis] = withAdded(this.sizes[axis], () => -1);
    this.rows =
      axis === 'row'
        ? withAdded(this.rows, () => this.sizes.column.map(empty))
        : this.rows.map((row) => withAdded(row, empty));
  }

  /** Drops the tracks that `keep` refuses. A grid that loses its last column or row loses the others too. */
  filter(axis: Axis, keep: (index: number) => boolean): boolean {
    const kept = this.sizes[axis].map((_, index) => keep(index));
    if (!kept.includes(false)) return false;
    const filtered = <E>(list: E[]): E[] => list.filter((_, index) => kept[index]);
    this.sizes[axis] = filtered(this.sizes[axis]);
    this.rows = axis === 'row' ? filtered(this.rows) : this.rows.map(filtered);
    if (!kept.includes(true)) {
      this.sizes.column = [];
      this.sizes.row = [];
      this.rows = [];
    }
    return true;
  }

  /** Whether each track holds anything. */
  occupied(axis: Axis): boolean[] {
    return this.sizes[axis].map((_, index) => this.track(axis, index).some((cell) => cell.item !== null));
  }

  setSize(axis: Axis, index: number, size: number): void {
    this.sizes[axis][this.check(axis, index)] = checkTrackSize(SIZE_NAME[axis], size);
  }

  setSizes(axis: Axis, sizes: number | readonly number[]): void {
    const name = `${SIZE_NAME[axis]}s`;
    const { length } = this.sizes[axis];
    if (typeof sizes === 'number') this.sizes[axis].fill(checkTrackSize(name, sizes));
    else if (sizes?.length !== length)
      refuse(name, `a number, or one for each of the ${length} ${axis}s`, `[${sizes}]`);
    else this.sizes[axis] = Array.from(sizes, (size) => checkTrackSize(name, size));
  }
}
