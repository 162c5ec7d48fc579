import { checkFunction, checkInteger, refuse } from '@inlay2d/internal';
import { Emitter } from '../base/emitter';
import { Widget, type WidgetOptions } from '../base/widget';

/** Starting values for a {@link Selector}. `selectedItem` wins over `selectedIndex`. */
export interface SelectorOptions<T> extends WidgetOptions {
  /** {@inheritDoc Selector.items} */
  items?: readonly T[];
  /** {@inheritDoc Selector.format} */
  format?: (item: T) => string;
  /** {@inheritDoc Selector.selectedIndex} */
  selectedIndex?: number;
  /** {@inheritDoc Selector.selectedItem} */
  selectedItem?: NoInfer<T> | null;
  /** {@inheritDoc Selector.onChange} */
  onChange?: (item: T | null) => void;
}

/** The base of the widgets that select among items: {@link RadioGroup}, {@link ComboBox}, {@link ListView} and {@link TableView}. */
export abstract class Selector<T> extends Widget {
  /** @internal */
  _selected: ReadonlySet<number> = new Set();
  private readonly _changes: Emitter<T | null>;
  private _items: readonly T[];
  private _format: (item: T) => string;

  /** Makes one with no parent. Throws if the selection is not among the items. */
  constructor(options: SelectorOptions<T> = {}) {
    super(options);
    this._changes = new Emitter('onChange', options.onChange);
    this._items = copyOf(options.items ?? []);
    this._format = checkFunction('format', options.format ?? String);
    const { selectedItem = null, selectedIndex = -1 } = options;
    const index =
      selectedItem === null ? this._checkIndex(selectedIndex) : this._indexOf('selectedItem', selectedItem);
    if (index >= 0) this._selected = new Set([index]);
  }

  /** What there is to select, as a frozen copy. Default none. Selected items that are among the new ones stay selected. */
  get items(): readonly T[] {
    return this._items;
  }
  set items(value: readonly T[]) {
    const old = this._items;
    const items = copyOf(value);
    let places: Map<T, number> | undefined;
    const newIndexOf = (index: number): number => {
      if (index < items.length && items[index] === old[index]) return index;
      places ??= firstIndices(items);
      return places.get(old[index]) ?? -1;
    };
    this._items = items;
    this._selected = new Set([...this._selected].map(newIndexOf).filter((index) => index >= 0));
    this._itemsChanged?.(newIndexOf);
    this._update();
  }

  /** Gives the text of an item, which is never read as markup. Default `String`. */
  get format(): (item: T) => string {
    return this._format;
  }
  set format(value: (item: T) => string) {
    this._format = checkFunction('format', value);
    this._update();
  }

  /** The index of the first selected item, or -1, the default, for none. One beyond the items throws a RangeError. */
  get selectedIndex(): number {
    let first = Infinity;
    for (const index of this._selected) first = Math.min(first, index);
    return first === Infinity ? -1 : first;
  }
  set selectedIndex(value: number) {
    this._select(this._checkIndex(value) < 0 ? [] : [value]);
  }

  /** The first selected item, or null, the default, for none. One that is not among the items throws a RangeError. */
  get selectedItem(): T | null {
    return this._selected.size > 0 ? this._items[this.selectedIndex] : null;
  }
  set selectedItem(value: T | null) {
    this._select(value === null ? [] : [this._indexOf('selectedItem', value)]);
  }

  /** Listens for the user changing the selection, and is given `selectedItem`. As a method, it returns the listener's remover. */
  onChange(listener: (item: T | null) => void): () => void {
    return this._changes.add(listener);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'items', 'format', 'selectedIndex', 'selectedItem', 'onChange'];
  }

  /** @internal `newIndexOf` says where the item at an old index is now, or -1. */
  _itemsChanged?(newIndexOf: (index: number) => number): void;

  /** @internal */
  _textAt(index: number): string {
    return String(this._format(this._items[index]));
  }

  /** @internal */
  _select(indices: readonly number[]): void {
    this._selected = new Set(indices);
    this._update();
  }

  /** @internal Selects on the user's behalf. */
  _choose(indices: readonly number[]): void {
    const old = this._selected;
    this._selected = new Set(indices);
    this._update();
    const isSame = old.size === this._selected.size && indices.every((index) => old.has(index));
    if (!isSame) this._changes.emit(this.stage, this.selectedItem);
  }

  /** @internal */
  _indexOf(name: string, item: T, places?: ReadonlyMap<T, number>): number {
    const index = places ? (places.get(item) ?? -1) : this._items.indexOf(item);
    return index >= 0 ? index : refuse(name, 'among the items', item, RangeError);
  }

  private _checkIndex(index: number): number {
    return checkInteger('selectedIndex', index, -1, this._items.length - 1);
  }
}

/** Where each item first stands. */
export function firstIndices<T>(items: readonly T[]): Map<T, number> {
  const places = new Map<T, number>();
  for (let index = items.length - 1; index >= 0; index--) places.set(items[index], index);
  return places;
}

function copyOf<T>(items: readonly T[]): readonly T[] {
  return Array.isArray(items) ? Object.freeze([...items]) : refuse('items', 'an array', items, TypeError);
}
