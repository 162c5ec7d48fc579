/** A binary heap that gives up the item with the lowest `rank` first. */
export class MinHeap<T extends { readonly rank: number }> {
  private readonly _items: T[] = [];

  push(item: T): void {
    const items = this._items;
    let at = items.length;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (items[parent].rank <= item.rank) break;
      items[at] = items[parent];
      at = parent;
    }
    items[at] = item;
  }

  pop(): T | undefined {
    const items = this._items;
    const lowest = items[0];
    const item = items.pop();
    if (!item || items.length === 0) return item;
    let at = 0;
    while (2 * at + 1 < items.length) {
      let child = 2 * at + 1;
      if (child + 1 < items.length && items[child + 1].rank < items[child].rank) child++;
      if (items[child].rank >= item.rank) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
    return lowest;
  }
}
