import { checkFinite, checkLength, warnOfUnknownOptions } from '@inlay2d/internal';
import { Anchor, Rectangle, type AnchorLike, type PointLike, type RectangleLike } from '@inlay2d/korma-geom';
import { build, Container, type ContainerOptions, type View } from '@inlay2d/view-tree';
import { checkWhole } from '../check';
import { arrange, type Arrangement } from './arrange';
import { CellTable, checkGridSize, type Axis, type Cell } from './cell-table';
import { AUTO_COLUMN_WIDTH, AUTO_ROW_HEIGHT, trackAt } from './tracks';

/** Starting values for a {@link GridPane}. */
export interface GridPaneOptions extends ContainerOptions {
  /** How many columns it starts with. Default 0. */
  columns?: number;
  /** How many rows it starts with. Default 0. */
  rows?: number;
  /** {@inheritDoc GridPane.spacing} */
  spacing?: number;
  /** {@inheritDoc GridPane.layoutFromCenter} */
  layoutFromCenter?: boolean;
}

/** One cell of a {@link GridPane}, as it was when asked for. */
export interface GridIteratorElement<T extends View = View> {
  /** From 0 at the left. */
  readonly columnIndex: number;
  /** From 0 at the top. */
  readonly rowIndex: number;
  /** Null for an empty cell. */
  readonly component: T | null;
}

/** How many empty columns or rows {@link GridPane.grow} adds on each side. Each defaults to 0. */
export interface GridGrowth {
  /** Columns before the first, which raises every column index. */
  left?: number;
  /** Columns after the last. */
  right?: number;
  /** Rows above the first, which raises every row index. */
  top?: number;
  /** Rows below the last. */
  bottom?: number;
}

/**
 * Arranges views in columns and rows, each as large as its largest view unless given a size. It measures the views'
 * real boxes, sets their `x` and `y`, and follows their changes by itself. Views go in through `set`; a child added
 * any other way is in no cell, and is left where it is. An index out of range throws a RangeError and changes nothing,
 * and so does growing beyond 4,000,000 cells, or 1,000,000 columns or rows.
 */
export class GridPane<T extends View = View> extends Container implements Iterable<GridIteratorElement<T>> {
  private readonly _table = new CellTable<T>();
  private readonly _cellOf = new Map<View, Cell<T>>();
  private _arrangement!: Arrangement;
  private _spacing = 0;
  private _fromCenter: boolean;

  /** Makes a grid of empty cells with no parent. */
  constructor(options: GridPaneOptions = {}) {
    super(options);
    this._table.insert('column', 0, checkWhole('columns', options.columns ?? 0));
    this._table.insert('row', 0, checkWhole('rows', options.rows ?? 0));
    this.spacing = options.spacing ?? 0;
    this._fromCenter = options.layoutFromCenter ?? true;
  }

  /** How many columns there are. */
  get columns(): number {
    return this._table.sizes.column.length;
  }

  /** How many rows there are. */
  get rows(): number {
    return this._table.sizes.row.length;
  }

  /** The gap between columns and between rows, empty ones too; 0 (the default) or more. */
  get spacing(): number {
    return this._spacing;
  }
  set spacing(value: number) {
    this._spacing = checkLength('spacing', value);
    this.invalidateLayout();
  }

  /** Whether `x`, `y` is the grid's centre (the default), so that it grows evenly, or its top left corner. */
  get layoutFromCenter(): boolean {
    return this._fromCenter;
  }
  set layoutFromCenter(value: boolean) {
    this._fromCenter = value;
    this.invalidateLayout();
  }

  /** The view in a cell, or null if it is empty. */
  get(column: number, row: number): T | null {
    return this._table.at(column, row).item;
  }

  /** Puts a view in a cell, taking it from any parent or other cell, or with null empties it. The old occupant is removed. */
  set(column: number, row: number, view: T | null): void {
    const cell = this._table.at(column, row);
    if (cell.item === view) return;
    if (view !== null) {
      this.addChild(view);
      this.childRemoved(view);
    }
    this.removeChild(cell.item);
    cell.item = view;
    if (view) this._cellOf.set(view, cell);
    this.invalidateLayout();
  }

  /** Empties every cell, and keeps the columns, rows, sizes and alignments. */
  clear(): void {
    for (const view of [...this._cellOf.keys()]) this.removeChild(view);
  }

  /** Every cell, empty ones too, row by row. It is a snapshot, so the grid may be edited meanwhile. */
  [Symbol.iterator](): Iterator<GridIteratorElement<T>> {
    return this._table.rows
      .flatMap((cells, rowIndex) =>
        cells.map(({ item }, columnIndex) => ({ columnIndex, rowIndex, component: item })),
      )
      .values();
  }

  /** The cell at a point in the grid's own coordinates (see `globalToLocal`), or null in a gap or outside. */
  cellAt({ x, y }: PointLike): GridIteratorElement<T> | null {
    const { column, row, bounds } = this._current();
    const columnIndex = trackAt(column, x - bounds.x);
    const rowIndex = trackAt(row, y - bounds.y);
    return columnIndex < 0 || rowIndex < 0
      ? null
      : { columnIndex, rowIndex, component: this.get(columnIndex, rowIndex) };
  }

  /** The rectangle of a cell in the grid's own coordinates. */
  getCellBounds(column: number, row: number): Rectangle {
    this._table.at(column, row);
    const { column: columns, row: rows, bounds } = this._current();
    return new Rectangle(
      bounds.x + columns.starts[column],
      bounds.y + rows.starts[row],
      columns.sizes[column],
      rows.sizes[row],
    );
  }

  /** Adds empty columns and rows around the present ones. False if that is none. */
  grow(growth: GridGrowth): boolean {
    warnOfUnknownOptions('grow', growth, ['left', 'right', 'top', 'bottom']);
    const { left = 0, right = 0, top = 0, bottom = 0 } = growth;
    for (const [side, count] of Object.entries({ left, right, top, bottom })) checkWhole(side, count);
    checkGridSize(this.columns + left + right, this.rows + top + bottom);
    this.addColumns(0, left);
    this.addColumns(this.columns, right);
    this.addRows(0, top);
    this.addRows(this.rows, bottom);
    return left + right + top + bottom > 0;
  }

  /** Takes out the empty columns and rows on all four sides. An empty grid becomes 0 × 0. False if there were none. */
  trim(): boolean {
    const trimmed = (['column', 'row'] as const).map((axis) => {
      const occupied = this._table.occupied(axis);
      const first = occupied.indexOf(true);
      const last = occupied.lastIndexOf(true);
      return this._filter(axis, (index) => index >= first && index <= last);
    });
    return trimmed.includes(true);
  }

  /** Where a view sits in a cell that is larger than it. */
  getCellCenterMode(column: number, row: number): AnchorLike {
    return this._table.at(column, row).alignment ?? Anchor.MIDDLE_CENTER;
  }

  /** Sets where a view sits in a cell, such as `Anchor.TOP_LEFT`. It stays with the cell; new cells centre their views. */
  setCellCenterMode(column: number, row: number, alignment: AnchorLike): void {
    this._align([this._table.at(column, row)], alignment);
  }

  /** As `setCellCenterMode`, for all the cells that the grid has now. */
  setCenterMode(alignment: AnchorLike): void {
    this._align(this._table.rows.flat(), alignment);
  }

  /** Inserts `count` (default 1) empty, automatic columns left of `index`, which may be one past the last. */
  addColumns(index: number, count = 1): void {
    this._table.insert('column', index, count);
    this.invalidateLayout();
  }

  /** Takes out a column and the views in it. Taking the only one leaves a grid of 0 × 0. */
  removeColumn(index: number): void {
    this._removeTrack('column', index);
  }

  /** Takes out every column that holds nothing, inner ones too. An empty grid becomes 0 × 0. */
  removeEmptyColumns(): void {
    const occupied = this._table.occupied('column');
    this._filter('column', (index) => occupied[index]);
  }

  /** A column's width as it is now: measured, if it is automatic. */
  getColumnWidth(index: number): number {
    return this._current().column.sizes[this._table.check('column', index)];
  }

  /** Whether a column takes its width from what it holds. */
  isAutoColumnWidth(index: number): boolean {
    return this._table.sizes.column[this._table.check('column', index)] < 0;
  }

  /** Fixes a column's width at 0 or more, which its views may overflow, or frees it with `AUTO_COLUMN_WIDTH`. */
  setColumnWidth(index: number, width: number): void {
    this._table.setSize('column', index, width);
    this.invalidateLayout();
  }

  /** As `setColumnWidth` for all present columns: one value for all, or a list with one each. */
  setColumnWidths(widths: number | readonly number[]): void {
    this._table.setSizes('column', widths);
    this.invalidateLayout();
  }

  /** Lets a column take its width from what it holds again. */
  setAutoColumnWidth(index: number): void {
    this.setColumnWidth(index, AUTO_COLUMN_WIDTH);
  }

  /** Lets every column take its width from what it holds again. */
  setAutoColumnWidths(): void {
    this.setColumnWidths(AUTO_COLUMN_WIDTH);
  }

  /** As `setCellCenterMode`, for the cells that a column has now. */
  setColumnCenterMode(index: number, alignment: AnchorLike): void {
    this._align(this._table.track('column', index), alignment);
  }

  /** Inserts `count` (default 1) empty, automatic rows above `index`, which may be one past the last. */
  addRows(index: number, count = 1): void {
    this._table.insert('row', index, count);
    this.invalidateLayout();
  }

  /** Takes out a row and the views in it. Taking the only one leaves a grid of 0 × 0. */
  removeRow(index: number): void {
    this._removeTrack('row', index);
  }

  /** Takes out every row that holds nothing, inner ones too. An empty grid becomes 0 × 0. */
  removeEmptyRows(): void {
    const occupied = this._table.occupied('row');
    this._filter('row', (index) => occupied[index]);
  }

  /** A row's height as it is now: measured, if it is automatic. */
  getRowHeight(index: number): number {
    return this._current().row.sizes[this._table.check('row', index)];
  }

  /** Whether a row takes its height from what it holds. */
  isAutoRowHeight(index: number): boolean {
    return this._table.sizes.row[this._table.check('row', index)] < 0;
  }

  /** Fixes a row's height at 0 or more, which its views may overflow, or frees it with `AUTO_ROW_HEIGHT`. */
  setRowHeight(index: number, height: number): void {
    this._table.setSize('row', index, height);
    this.invalidateLayout();
  }

  /** As `setRowHeight` for all present rows: one value for all, or a list with one each. */
  setRowHeights(heights: number | readonly number[]): void {
    this._table.setSizes('row', heights);
    this.invalidateLayout();
  }

  /** Lets a row take its height from what it holds again. */
  setAutoRowHeight(index: number): void {
    this.setRowHeight(index, AUTO_ROW_HEIGHT);
  }

  /** Lets every row take its height from what it holds again. */
  setAutoRowHeights(): void {
    this.setRowHeights(AUTO_ROW_HEIGHT);
  }

  /** As `setCellCenterMode`, for the cells that a row has now. */
  setRowCenterMode(index: number, alignment: AnchorLike): void {
    this._align(this._table.track('row', index), alignment);
  }

  /** Measures the views and puts each in its cell. */
  protected override layoutChildren(): void {
    this._arrangement = arrange(this._table, this._spacing, this._fromCenter);
    this.invalidate();
  }

  /** Empties the view's cell, however the view left. */
  protected override childRemoved(view: View): void {
    const cell = this._cellOf.get(view);
    if (cell) cell.item = null;
    this._cellOf.delete(view);
  }

  /** All columns and rows, whatever overflows them. */
  protected override getLocalBoundsInternal(): RectangleLike {
    return this._arrangement.bounds;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'columns', 'rows', 'spacing', 'layoutFromCenter'];
  }

  private _current(): Arrangement {
    this.layoutNow();
    return this._arrangement;
  }

  private _removeTrack(axis: Axis, index: number): void {
    for (const { item } of this._table.track(axis, index)) this.removeChild(item);
    this._filter(axis, (other) => other !== index);
  }

  private _filter(axis: Axis, keep: (index: number) => boolean): boolean {
    this.invalidateLayout();
    return this._table.filter(axis, keep);
  }

  private _align(cells: Cell<T>[], alignment: AnchorLike): void {
    checkFinite('alignment.sx', alignment?.sx);
    checkFinite('alignment.sy', alignment.sy);
    for (const cell of cells) cell.alignment = alignment;
    this.invalidateLayout();
  }
}

/** Adds a new {@link GridPane} to `parent`, calls `init` with it, and returns it. */
export function gridPane<T extends View = View>(
  parent: Container,
  options?: GridPaneOptions,
  init?: (view: GridPane<T>) => void,
): GridPane<T> {
  return build(parent, new GridPane<T>(options), init);
}
