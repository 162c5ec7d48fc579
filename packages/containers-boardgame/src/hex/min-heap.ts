/** A binary heap that gives up the item with the lowest `rank` first. */
export class MinHeap<T extends { readonly rank: number }> {
  private readonly _items: T[] = [];

  push(item: T): void {
    const items = this._items;
    let at = items.length;
    for (let up; at > 0 && items[(up = (at - 1) >> 1)].rank > item.rank; at = up) items[at] = items[up];
    items[at] = item;
  }

  pop(): T | undefined {
    const items = this._items;
    const lowest = items[0];
    const item = items.pop();
    if (!item || items.length === 0) return item;
    let at = 0;
    for (let down; (down = 2 * at + 1) < items.length; at = down) {
      if (down + 1 < items.length && items[down + 1].rank < items[down].rank) down++;
      if (items[down].rank >= item.rank) break;
      items[at] = items[down];
    }
    items[at] = item;
    return lowest;
  }
}
