import { checkChoice, checkFinite, checkInteger, checkRange, refuse } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import {
  build,
  focusView,
  onClick,
  onDoubleClick,
  onFocus,
  type Accessible,
  type Container,
  type View,
  type ViewKeyEvent,
} from '@inlay2d/view-tree';
import { Emitter } from '../base/emitter';
import { handleKeys, takeFocus } from '../base/focus';
import { showHover, showPress } from '../base/pressing';
import { placeBox } from '../base/widget';
import { Scroller } from '../scrolling/scroller';
import { inset, type Painter } from '../theme/painter';
import { ItemRow, type RowContent } from './item-row';
import { firstIndices, Selector, type SelectorOptions } from './selector';
import { TypeAhead } from './type-ahead';
import { VisibleRows } from './visible-rows';

/** How many rows the user can select. */
export type SelectionMode = 'none' | 'single' | 'multiple';

/** Starting values for a {@link ListView}. */
export interface ListViewOptions<T> extends SelectorOptions<T> {
  /** {@inheritDoc ListView.selectionMode} */
  selectionMode?: SelectionMode;
  /** {@inheritDoc ListView.selectedIndices} */
  selectedIndices?: readonly number[];
  /** {@inheritDoc ListView.selectedItems} */
  selectedItems?: readonly NoInfer<T>[];
  /** {@inheritDoc ListView.rowHeight} */
  rowHeight?: number | null;
  /** {@inheritDoc ListView.scrollY} */
  scrollY?: number;
  /** {@inheritDoc ListView.onPress} */
  onPress?: (item: T) => void;
}

/** Between the edge of a list and its rows. */
export const LIST_INSET = 4;

/**
 * A scrolling list of items, which has views only for the rows in sight. The arrow and paging keys, Home, End and typing
 * move through it. Where many can be selected, a click or Space turns a row on or off, Shift selects a range, and
 * Control+A all.
 */
export class ListView<T = string> extends Selector<T> {
  /** @internal */
  readonly _scroller = new Scroller(this, () => this.invalidateLayout());
  /** @internal The row that keys act on, or -1. It keeps its view when out of sight, for screen readers. */
  _active = -1;
  /** @internal Rows that were filled at an earlier one are out of date. */
  _revision = 0;
  /** @internal */
  readonly _rows = new VisibleRows(this._scroller.window, (index) => this._createRow(index));
  /** @internal */
  readonly _typeAhead = new TypeAhead();
  private readonly _presses: Emitter<T>;
  private _selectionMode: SelectionMode = 'single';
  private _rowHeight: number | null = null;
  /** Where a range that is selected with Shift begins. */
  private _anchor = -1;
  private _publishedView: View | undefined;
  private _rowWidth = 0;

  /** Makes a list with no parent. Throws if the selection is not among the items. */
  constructor(options: ListViewOptions<T> = {}) {
    super(options);
    this._presses = new Emitter('onPress', options.onPress);
    const { selectionMode = 'single', rowHeight = null, selectedIndices, selectedItems, scrollY } = options;
    const given = this.selectedIndices;
    Object.assign(this, { selectionMode, rowHeight });
    if (selectedItems) this.selectedItems = selectedItems;
    else this.selectedIndices = selectedIndices ?? given;
    // The length of the list is known by now, but not yet the height that a row or column will give it.
    this._scroller.y.offset = Math.max(checkFinite('scrollY', scrollY ?? 0), 0);
    onFocus(this, () => this._enter());
    takeFocus(this);
    showHover(this);
    handleKeys(this, (event) => this._key(event));
  }

  /** Default `'single'`, in which the selection follows the arrow keys. Changing it drops what could no longer be selected. */
  get selectionMode(): SelectionMode {
    return this._selectionMode;
  }
  set selectionMode(value: SelectionMode) {
    this._selectionMode = checkChoice('selectionMode', value, 'none', 'single', 'multiple');
    this._select(this.selectedIndices.slice(0, this._mostSelected()));
  }

  /** The indices of the selected items, rising. Default none. One beyond the items, or more than the mode allows, throws a RangeError. */
  get selectedIndices(): readonly number[] {
    return [...this._selected].sort((a, b) => a - b);
  }
  set selectedIndices(value: readonly number[]) {
    if (!Array.isArray(value)) refuse('selectedIndices', 'an array', value, TypeError);
    for (const index of value) checkInteger('each of selectedIndices', index, 0, this.items.length - 1);
    this._select(value);
  }

  /** The selected items, in the list's order. Default none. One that is not among the items throws a RangeError. */
  get selectedItems(): readonly T[] {
    return this.selectedIndices.map((index) => this.items[index]);
  }
  set selectedItems(value: readonly T[]) {
    if (!Array.isArray(value)) refuse('selectedItems', 'an array', value, TypeError);
    const places = value.length > 1 ? firstIndices(this.items) : undefined;
    this._select(value.map((item) => this._indexOf('each of selectedItems', item, places)));
  }

  /** The height of every row, 1 or more. Default null: a little less than the theme's `controlHeight`. */
  get rowHeight(): number | null {
    return this._rowHeight;
  }
  set rowHeight(value: number | null) {
    this._rowHeight = value === null ? null : checkRange('rowHeight', value, 1);
    this._update();
  }

  /** How far the rows are scrolled downwards. Default 0. A value beyond either end goes to that end. */
  get scrollY(): number {
    this.layoutNow();
    return this._scroller.y.offset;
  }
  set scrollY(value: number) {
    this.layoutNow();
    this._scroller.stop();
    this._scroller.y.scrollTo(checkFinite('scrollY', value));
  }

  /** Scrolls the least that shows the item at `index`. Throws a RangeError if there is none. */
  scrollToIndex(index: number): void {
    checkInteger('index', index, 0, this.items.length - 1);
    this.layoutNow();
    this._scroller.stop();
    this._scroller.y.reveal(index * this._pitch(), this._pitch());
  }

  /** Listens for Enter or a double click on a row, and is given its item. As a method, it returns the listener's remover. */
  onPress(listener: (item: T) => void): () => void {
    return this._presses.add(listener);
  }

  /** 200 wide in the default themes, and six rows tall. */
  protected override measure(): SizeLike {
    return { width: 12.5 * this._theme.textSize, height: 6 * this._pitch() + 2 * LIST_INSET };
  }

  /** Makes, fills and places the rows that are in sight. */
  protected override arrange(width: number, height: number): void {
    const window = inset({ x: 0, y: 0, width, height }, LIST_INSET);
    this._arrangeRows(window, window.width);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    const own = ['selectionMode', 'selectedIndices', 'selectedItems', 'rowHeight', 'scrollY', 'onPress'];
    return [...super.knownOptions(), ...own];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    const aria = {
      activedescendant: this._activeView(),
      multiselectable: this._selectionMode === 'multiple' || undefined,
    };
    return { role: 'listbox', focusable: true, clip: true, aria };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    painter.part('field', box, this._state);
    if (this._ringed) painter.ring('field', box);
  }

  /** @internal */
  override _update(): void {
    this._revision++;
    super._update();
  }

  /** @internal */
  override _select(indices: readonly number[]): void {
    const most = this._mostSelected();
    if (indices.length > most && new Set(indices).size > most)
      refuse(
        'the number of selected items',
        `at most ${most} in the mode '${this._selectionMode}'`,
        indices.length,
      );
    if (indices.length > 0) [this._active, this._anchor] = [indices[0], indices[0]];
    super._select(indices);
  }

  /** @internal */
  override _itemsChanged(newIndexOf: (index: number) => number): void {
    if (this._active < 0) return;
    const moved = newIndexOf(this._active);
    this._active = moved >= 0 ? moved : Math.min(this._active, this.items.length - 1);
    this._anchor = this._active;
  }

  /** @internal The height of a row. */
  _pitch(): number {
    return this._rowHeight ?? Math.max(Math.round(this._theme.controlHeight - this._theme.spacing / 3), 1);
  }

  /** @internal What a screen reader is told has the focus. */
  _activeView(): View | undefined {
    return this._rows.at(this._active);
  }

  /** @internal Rows are placed from the window's corner, since millions of units down they would fall between pixels. */
  _arrangeRows(window: RectangleLike, rowWidth: number): void {
    if (this.destroyed) return;
    const { _scroller: scroller, items } = this;
    const height = this._pitch();
    scroller.arrange(window, { width: rowWidth, height: items.length * height });
    if (rowWidth !== this._rowWidth) this._revision++;
    this._rowWidth = rowWidth;
    const top = Math.round(scroller.y.offset);
    const end = Math.min(Math.ceil((top + window.height) / height), items.length);
    for (const [index, row] of this._rows.keep(Math.floor(top / height), end, this._active)) {
      if (row.revision !== this._revision) row.show(this._contentOf(index, rowWidth), this.disabled);
      row.revision = this._revision;
      placeBox(row, { x: -Math.round(scroller.x.offset), y: index * height - top, width: rowWidth, height });
    }
    if (this._publishedView !== this._activeView()) this._publish();
    this._publishedView = this._activeView();
  }

  /** @internal */
  _contentOf(index: number, width: number): RowContent {
    const text = this._textAt(index);
    const isSelected = this._selected.has(index);
    const selected = this._selectionMode === 'none' ? undefined : isSelected;
    return {
      part: isSelected ? 'rowSelected' : 'row',
      cells: [
        { text, x: 0, width, alignX: 0, ringed: this._ringed && index === this._active, accessible: null },
      ],
      accessible: {
        role: 'option',
        label: text,
        focusable: false,
        aria: { selected, posinset: index + 1, setsize: this.items.length },
        onActivate: () => this._activate(index),
      },
    };
  }

  /** @internal A screen reader's click on a row. */
  _activate(index: number): void {
    focusView(this);
    this._pick(index, false);
  }

  /** @internal A click on a row, or Space. */
  _pick(index: number, extending: boolean): void {
    if (this.disabled) return;
    if (this._selectionMode !== 'multiple' || extending) return this._moveTo(index, extending);
    this._moveTo(index, false);
    const others = [...this._selected].filter((other) => other !== index);
    this._choose(this._selected.has(index) ? others : [...others, index]);
  }

  /** @internal Makes a row the active one, and selects as an arrow key does. */
  _moveTo(wanted: number, extending: boolean): void {
    if (this.items.length === 0) return;
    const index = Math.min(Math.max(wanted, 0), this.items.length - 1);
    if (!extending || this._anchor < 0) this._anchor = extending && this._active >= 0 ? this._active : index;
    this._active = index;
    this._update();
    this.scrollToIndex(index);
    if (this._selectionMode === 'single') this._choose([index]);
    else if (this._selectionMode === 'multiple' && extending)
      this._choose(indicesBetween(this._anchor, index));
  }

  /** @internal */
  _key(event: ViewKeyEvent): boolean {
    const { key, shiftKey } = event;
    const { _active: active, items } = this;
    if (items.length === 0 || event.altKey) return false;
    const page = Math.max(Math.floor(this._scroller.y.shown / this._pitch()) - 1, 1);
    const goals: Record<string, number | undefined> = {
      ArrowUp: active - 1,
      ArrowDown: active + 1,
      PageUp: active - page,
      PageDown: active + page,
      Home: 0,
      End: items.length - 1,
    };
    if (goals[key] !== undefined) this._moveTo(goals[key], shiftKey);
    else if (this._typeAhead.wants(event)) {
      const found = this._typeAhead.find(key, active, items.length, (index) => this._textAt(index));
      if (found >= 0) this._moveTo(found, false);
    } else if (key === ' ') this._pick(Math.max(active, 0), shiftKey);
    else if (key === 'Enter' && active >= 0) {
      if (!event.repeat) this._presses.emit(this.stage, items[active]);
    } else if (key.toLowerCase() === 'a' && this._selectionMode === 'multiple')
      this._choose(indicesBetween(0, items.length - 1));
    else return false;
    return true;
  }

  private _mostSelected(): number {
    return { none: 0, single: 1, multiple: Infinity }[this._selectionMode];
  }

  private _enter(): void {
    if (this._active >= 0 || this.items.length === 0) return;
    this._active = Math.min(Math.ceil(this.scrollY / this._pitch()), this.items.length - 1);
  }

  private _createRow(index: number): ItemRow {
    const row = new ItemRow();
    showPress(row);
    onClick(row, ({ shiftKey }) => this._pick(index, shiftKey));
    onDoubleClick(row, () => this.disabled || this._presses.emit(this.stage, this.items[index]));
    return row;
  }
}

function indicesBetween(first: number, second: number): number[] {
  return Array.from({ length: Math.abs(second - first) + 1 }, (_, i) => Math.min(first, second) + i);
}

/** Adds a new {@link ListView} to `parent`, calls `init` with it, and returns it. */
export function listView<T = string>(
  parent: Container,
  options?: ListViewOptions<T>,
  init?: (view: ListView<T>) => void,
): ListView<T> {
  return build(parent, new ListView(options), init);
}
