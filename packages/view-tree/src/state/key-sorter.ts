/** A run of up to this many keys is left to the insertion sort. */
const SHORT_RUN = 24;

/**
 * A stable sort by number, in linear time for all but contrived keys, whatever their order before. It deals the keys
 * into as many buckets as there are keys, deals any crowded bucket again, and finishes with an insertion sort.
 * `Array.prototype.sort` takes several times as long, and allocates.
 */
export class KeySorter {
  /** Fill this after `reserve`. They must be finite. */
  keys = new Float64Array(0);
  /** After `sort`, where each key was before. */
  origins = new Int32Array(0);
  private _dealtKeys = new Float64Array(0);
  private _dealtOrigins = new Int32Array(0);
  private _buckets = new Int32Array(0);
  /** Per bucket, first how many keys it gets, and then where its next one goes. */
  private _places = new Int32Array(0);
  /** The start and end of each run that is still to be dealt. */
  private readonly _runs: number[] = [];

  /** Makes room for this many keys, and may forget the old ones. */
  reserve(count: number): void {
    if (count <= this.keys.length) return;
    const capacity = Math.ceil(count * 1.25);
    this.keys = new Float64Array(capacity);
    this.origins = new Int32Array(capacity);
    this._dealtKeys = new Float64Array(capacity);
    this._dealtOrigins = new Int32Array(capacity);
    this._buckets = new Int32Array(capacity);
    this._places = new Int32Array(capacity);
  }

  /** Sorts the first `count` keys, rising. */
  sort(count: number): void {
    const { origins, _runs: runs } = this;
    for (let i = 0; i < count; i++) origins[i] = i;
    if (count > SHORT_RUN) this._deal(0, count);
    while (runs.length > 0) {
      const end = runs.pop()!;
      this._deal(runs.pop()!, end);
    }
    this._insertionSort(count);
  }

  private _deal(start: number, end: number): void {
    const { keys, origins, _dealtKeys: dealtKeys, _dealtOrigins: dealtOrigins } = this;
    const { _buckets: buckets, _places: places } = this;
    let min = Infinity;
    let max = -Infinity;
    for (let i = start; i < end; i++) {
      if (keys[i] < min) min = keys[i];
      if (keys[i] > max) max = keys[i];
    }
    // In halves, since the difference of two finite numbers need not be finite.
    const scale = (end - start - 1) / (max / 2 - min / 2);
    if (scale === Infinity) return;

    places.fill(0, start, end);
    for (let i = start; i < end; i++) {
      buckets[i] = start + (keys[i] / 2 - min / 2) * scale;
      places[buckets[i]]++;
    }
    for (let bucket = start, place = start; bucket < end; bucket++) {
      const size = places[bucket];
      if (size > SHORT_RUN) this._runs.push(place, place + size);
      places[bucket] = place;
      place += size;
    }
    for (let i = start; i < end; i++) {
      const place = places[buckets[i]]++;
      dealtKeys[place] = keys[i];
      dealtOrigins[place] = origins[i];
    }
    for (let i = start; i < end; i++) {
      keys[i] = dealtKeys[i];
      origins[i] = dealtOrigins[i];
    }
  }

  private _insertionSort(count: number): void {
    const { keys, origins } = this;
    for (let i = 1; i < count; i++) {
      const key = keys[i];
      const origin = origins[i];
      let to = i;
      for (; to > 0 && keys[to - 1] > key; to--) {
        keys[to] = keys[to - 1];
        origins[to] = origins[to - 1];
      }
      keys[to] = key;
      origins[to] = origin;
    }
  }
}
