// A binary min-heap of `items`, ordered by `keys`. Its length is the caller's to keep, so the arrays never shrink.

/** Adds an item to a heap of `length` items. */
export function heapPush(items: number[], keys: number[], length: number, item: number, key: number): void {
  let hole = length;
  while (hole) {
    const parent = (hole - 1) >> 1;
    if (key >= keys[parent]) break;
    keys[hole] = keys[parent];
    items[hole] = items[parent];
    hole = parent;
  }
  keys[hole] = key;
  items[hole] = item;
}

/** Drops the first item of a heap, which leaves `length` of them. */
export function heapDropFirst(items: number[], keys: number[], length: number): void {
  const lastKey = keys[length];
  let hole = 0;
  for (let child = 1; child < length; child = 2 * hole + 1) {
    // Adding the outcome spares a branch that cannot be predicted.
    child += +(keys[child + 1] < keys[child]);
    if (keys[child] >= lastKey) break;
    keys[hole] = keys[child];
    items[hole] = items[child];
    hole = child;
  }
  keys[hole] = lastKey;
  items[hole] = items[length];
}
