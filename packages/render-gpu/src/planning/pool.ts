/** Objects that are handed out one by one and all taken back at once, so that a steady frame makes none. */
export class Pool<Item> {
  private readonly _items: Item[] = [];
  private _taken = 0;

  constructor(private readonly _create: () => Item) {}

  /** The next object, with whatever its last user left in it. */
  take(): Item {
    this._items[this._taken] ??= this._create();
    return this._items[this._taken++];
  }

  takeBackAll(): void {
    this._taken = 0;
  }
}
