import {
  checkChoice,
  checkFunction,
  checkLength,
  checkString,
  refuse,
  warnOfUnknownOptions,
} from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { layoutFlex } from '@inlay2d/layouts';
import {
  build,
  FixedSizeContainer,
  type Accessible,
  type Container,
  type View,
  type ViewKeyEvent,
} from '@inlay2d/view-tree';
import { ALIGNMENTS } from '../base/caption';
import { placeBox } from '../base/widget';
import { inset } from '../theme/painter';
import { ItemRow, type CellContent, type RowContent } from './item-row';
import { LIST_INSET, ListView, type ListViewOptions } from './list-view';

/** One column of a {@link TableView}. */
export interface TableColumn<T> {
  /** What its header shows. */
  readonly title: string;
  /** Gives the text of an item's cell, which is never read as markup. */
  readonly format: (item: T) => string | number;
  /** Default: an equal share of what the other columns leave, and no less than 64 in the default themes. */
  readonly width?: number;
  /** Default `'left'`. */
  readonly align?: 'left' | 'center' | 'right';
}

/** Starting values for a {@link TableView}. */
export interface TableViewOptions<T> extends ListViewOptions<T> {
  /** {@inheritDoc TableView.columns} */
  columns?: readonly TableColumn<T>[];
}

/**
 * A {@link ListView} with columns under a header. Whole rows are selected. Left, Right, Home and End move along a row, and
 * Control+Home and Control+End to the first and the last. Typing searches the first column, unless there is a `format`.
 */
export class TableView<T = string> extends ListView<T> {
  private readonly _headerWindow = this.addChildAt(new FixedSizeContainer({ clip: true }), 0);
  private readonly _header = this._headerWindow.addChild(new ItemRow());
  private _columns: readonly TableColumn<T>[] = [];
  private _columnBoxes: RectangleLike[] = [];
  private _activeColumn = 0;

  /** Makes a table with no parent. Throws if the selection is not among the items. */
  constructor(options: TableViewOptions<T> = {}) {
    super(options);
    this.columns = options.columns ?? [];
  }

  /** Its columns from the left, as a frozen copy. Default none. If they are wider than the table, it scrolls sideways. */
  get columns(): readonly TableColumn<T>[] {
    return this._columns;
  }
  set columns(value: readonly TableColumn<T>[]) {
    if (!Array.isArray(value)) refuse('columns', 'an array', value, TypeError);
    this._columns = Object.freeze(value.map(checkColumn<T>));
    this._activeColumn = 0;
    this._update();
  }

  /** As wide as its columns, with 120 in the default themes for each that has no width, and six rows tall under its header. */
  protected override measure(): SizeLike {
    const columns = this._columns.reduce((sum, { width }) => sum + (width ?? 7.5 * this._theme.textSize), 0);
    return { width: columns + 2 * LIST_INSET, height: super.measure().height + this._pitch() };
  }

  /** Places the header, and the rows that are in sight. */
  protected override arrange(width: number, height: number): void {
    const inside = inset({ x: 0, y: 0, width, height }, LIST_INSET);
    const least = 4 * this._theme.textSize;
    const items = this._columns.map(({ width }) => ({
      width: width ?? least,
      height: 0,
      grow: width === undefined ? 1 : 0,
    }));
    const rowWidth = Math.max(inside.width, layoutFlex(items).width);
    this._columnBoxes = layoutFlex(items, { width: rowWidth }).boxes;

    const headerHeight = Math.min(this._pitch(), inside.height);
    this._arrangeRows(
      { ...inside, y: inside.y + headerHeight, height: inside.height - headerHeight },
      rowWidth,
    );
    Object.assign(this._headerWindow, { ...inside, height: headerHeight });
    if (this._header.revision !== this._revision && !this.destroyed)
      this._header.show(this._headerContent(), this.disabled);
    this._header.revision = this._revision;
    placeBox(this._header, {
      x: -Math.round(this._scroller.x.offset),
      y: 0,
      width: rowWidth,
      height: headerHeight,
    });
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'columns'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    const list = super._describe();
    return { ...list, role: 'grid', aria: { ...list.aria, rowcount: this.items.length + 1, readonly: true } };
  }

  /** @internal */
  override _activeView(): View | undefined {
    return this._rows.at(this._active)?.cells[this._activeColumn];
  }

  /** @internal */
  override _textAt(index: number): string {
    const first = this._columns[0];
    return this.format === String && first ? String(first.format(this.items[index])) : super._textAt(index);
  }

  /** @internal */
  override _contentOf(index: number): RowContent {
    const isSelected = this._selected.has(index);
    const onActivate = (): void => this._activate(index);
    const cells = this._columns.map(({ format }, column): CellContent => {
      const cell = this._cellOf(column, String(format(this.items[index])), 'gridcell');
      const ringed = this._ringed && index === this._active && column === this._activeColumn;
      return { ...cell, ringed, accessible: { ...cell.accessible, focusable: false, onActivate } };
    });
    const aria = { rowindex: index + 2, selected: this.selectionMode === 'none' ? undefined : isSelected };
    return {
      part: isSelected ? 'rowSelected' : 'row',
      cells,
      accessible: { role: 'row', focusable: false, onActivate, aria },
    };
  }

  /** @internal */
  override _key(event: ViewKeyEvent): boolean {
    const last = this._columns.length - 1;
    const goals: Record<string, number | undefined> = {
      ArrowLeft: this._activeColumn - 1,
      ArrowRight: this._activeColumn + 1,
      Home: 0,
      End: last,
    };
    const goal = goals[event.key];
    if (goal === undefined || event.altKey || last < 0) return super._key(event);
    this._activeColumn = Math.min(Math.max(goal, 0), last);
    this._update();
    this.layoutNow();
    const { x, width } = this._columnBoxes[this._activeColumn];
    this._scroller.x.reveal(x, width);
    if (event.ctrlKey || event.metaKey) super._key(event);
    return true;
  }

  private _headerContent(): RowContent {
    const cells = this._columns.map(({ title }, column) => this._cellOf(column, title, 'columnheader'));
    return { part: 'header', cells, accessible: { role: 'row', aria: { rowindex: 1 } } };
  }

  private _cellOf(column: number, text: string, role: string): CellContent {
    const { x, width } = this._columnBoxes[column];
    const alignX = ALIGNMENTS[this._columns[column].align ?? 'left'];
    return { text, x, width, alignX, ringed: false, accessible: { role, label: text } };
  }
}

function checkColumn<T>(column: TableColumn<T>, index: number): TableColumn<T> {
  const name = `columns[${index}]`;
  checkString(`${name}.title`, column?.title);
  checkFunction(`${name}.format`, column.format);
  checkLength(`${name}.width`, column.width ?? 0);
  checkChoice(`${name}.align`, column.align ?? 'left', 'left', 'center', 'right');
  warnOfUnknownOptions('a column', column, ['title', 'format', 'width', 'align']);
  return Object.freeze({ ...column });
}

/** Adds a new {@link TableView} to `parent`, calls `init` with it, and returns it. */
export function tableView<T = string>(
  parent: Container,
  options?: TableViewOptions<T>,
  init?: (view: TableView<T>) => void,
): TableView<T> {
  return build(parent, new TableView(options), init);
}
