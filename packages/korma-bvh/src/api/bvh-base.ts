import { findClosest } from '../queries/closest';
import { findOverlaps, findPairs } from '../queries/overlap';
import { rayContact, rayDistance } from '../queries/ray';
import { passes, type Workspace } from '../queries/workspace';
import { insertAll, insertOrMove, removeId } from '../tree/edits';
import { idOf } from '../tree/identity';
import { pack, positions } from '../tree/pack';
import { CAPACITY, clearTree, createTree, type Tree } from '../tree/tree';
import { atLeast, checkFunction, checkOut, refuse } from './checks';
import type { BVHDebugNode, BVHListOptions, BVHQueryOptions, IntersectResult, RaySpan } from './types';

/** The geometry types through which one kind of index is used. */
export interface BVHSpace {
  /** What it accepts as a box. */
  boxLike: unknown;
  /** What it returns as a box. */
  box: unknown;
  /** What it accepts as a point. */
  pointLike: unknown;
  /** What it returns as a point. */
  point: unknown;
  /** What it accepts as a ray. */
  rayLike: unknown;
}

/**
 * What `BVH`, `BVH2D` and `BVH3D` have in common: every edit and query.
 *
 * Boxes are copied, so changing one afterwards does not move its object. Touching counts as overlapping, so
 * points and lines can be stored. An `out` array receives the results in place of what it held. A NaN or
 * inverted box, a point that is not finite or a ray with no direction throws, and changes nothing.
 */
export abstract class BVHBase<T, Space extends BVHSpace> implements Iterable<T> {
  /** @internal */
  _tree: Tree<T>;

  /** @internal */
  constructor(dimensions: number, allowUpdateObjects: boolean) {
    if (typeof allowUpdateObjects !== 'boolean')
      refuse('allowUpdateObjects', 'a boolean', allowUpdateObjects);
    this._tree = createTree(dimensions, allowUpdateObjects);
  }

  /**
   * Whether objects are known by identity (as `Map` keys are), so that inserting one again moves it. When false,
   * the index is smaller and faster to fill, inserting again adds a second entry, and removal needs a box.
   */
  get allowUpdateObjects(): boolean {
    return !!this._tree.ids;
  }

  /** The number of entries. */
  get size(): number {
    return this._tree.size;
  }

  /**
   * Adds `obj` with the bounds `rect`, or moves it there if it is already stored. Small moves are cheapest.
   * An empty index only collects what it is given, and packs it all at the first query.
   */
  insertOrUpdate(rect: Space['boxLike'], obj: T): void {
    this._setBox(rect);
    insertOrMove(this._editable(), obj);
  }

  /**
   * Does what `insertOrUpdate` would for each item; on an empty index, several times faster. Objects already stored
   * stay. If any box is refused, nothing is added.
   * @param getBounds Gives an item's box. It may reuse one object, but must give the same box for the same arguments.
   */
  load(items: Iterable<T>, getBounds: (item: T, index: number) => Space['boxLike']): this {
    if (!items?.[Symbol.iterator]) refuse('items', 'iterable', items);
    checkFunction(getBounds, 'getBounds');
    const objects = [...items];
    const stride = 2 * this._tree.axes;
    const boxes = new Float64Array(objects.length * stride);
    for (let i = 0; i < objects.length; i++) {
      const rect = getBounds(objects[i], i);
      try {
        this._readBox(rect, boxes, i * stride);
      } catch (error) {
        (error as Error).message += ` (item ${i})`;
        throw error;
      }
    }
    insertAll(this._editable(), objects, boxes, getBounds.length < 2);
    return this;
  }

  /**
   * Removes an object wherever it is, even if its box has changed since it was stored.
   * @returns The object in an array, which is empty if it was not stored.
   * @throws TypeError if `allowUpdateObjects` is false.
   */
  remove(obj: T): T[];
  /**
   * Removes one entry of `obj` that overlaps `rect`; or, if `obj` is `null` or left out, every entry that does.
   *
   * So that removing an object twice never clears its surroundings, a lone argument is an area only if it has no
   * properties but those of a box, and the objects there are not such bare boxes too. Pass `null` to be explicit;
   * an `undefined` that is passed is an object like any other.
   * @returns The objects removed.
   */
  remove(rect: Space['boxLike'], obj?: T | null): T[];
  remove(first: unknown, ...rest: unknown[]): T[] {
    this._editable();
    const tree = this._packed();
    const obj = rest.length ? rest[0] : null;
    if (!rest.length) {
      const id = idOf(tree, first as T);
      if (id !== undefined) return [removeId(tree, id)];
      if (!isBareBox(first) || this.search(first).some(isBareBox)) {
        return tree.ids ? [] : refuse('allowUpdateObjects', 'true to remove by object', false);
      }
    }
    this._setBox(first);
    const count = findOverlaps(tree, obj === null ? undefined : (id) => Object.is(obj, tree.objects[id]));
    return tree.work.found.slice(0, count).map((id) => removeId(tree, id));
  }

  /** Removes everything and releases the memory. */
  clear(): void {
    clearTree(this._editable());
  }

  /** Whether `obj` is stored. Scans every entry if `allowUpdateObjects` is false. */
  has(obj: T): boolean {
    return this._tree.ids ? idOf(this._tree, obj) !== undefined : [...this].includes(obj);
  }

  /** The box `obj` was stored with, or `null` if it is not stored or `allowUpdateObjects` is false. */
  getObjectBounds<Out extends Space['box'] = Space['box']>(obj: T, out?: Out): Out | null {
    const id = idOf(this._packed(), obj);
    return id === undefined ? null : this._boxOf(this._tree.slots[id], out);
  }

  /** The tight bounds of everything stored; all zeros when empty. */
  envelope<Out extends Space['box'] = Space['box']>(out?: Out): Out {
    return this._boxOf(0, out);
  }

  /** The objects whose boxes overlap or touch `rect`, in no particular order. */
  search(rect: Space['boxLike'], out?: T[]): T[] {
    if (out !== undefined) checkOut(out);
    this._setBox(rect);
    const { objects, work } = this._packed();
    const count = findOverlaps(this._tree);
    out ??= new Array<T>(count);
    for (let i = 0, { found } = work; i < count; i++) out[i] = objects[found[i]];
    return trim(out, count);
  }

  /**
   * Whether any box overlaps or touches `rect`. Stops at the first.
   * @param filter Only objects for which it returns a truthy value count. It may query the index, but not edit it.
   */
  collides(rect: Space['boxLike'], filter?: (obj: T) => unknown): boolean {
    if (filter !== undefined) checkFunction(filter, 'filter');
    this._setBox(rect);
    const tree = this._packed();
    return findOverlaps(tree, (id) => !filter || passes(tree, filter, tree.objects[id])) > 0;
  }

  /** Every pair of entries whose boxes overlap or touch, once each, in no particular order. */
  overlappingPairs(out: [T, T][] = []): [T, T][] {
    checkOut(out);
    return trim(out, findPairs(this._packed(), out));
  }

  /**
   * The `k` objects nearest to `point`, nearest first; fewer if there are not that many. Distance is Euclidean, to
   * the nearest point of a box, and 0 inside it. Ties come in no particular order.
   * @param k An integer of 0 or more, or `Infinity`. Default 1.
   * @param options Limits, or just an `out` array.
   */
  nearest(point: Space['pointLike'], k = 1, options?: BVHListOptions<T, T> | T[]): T[] {
    if (!(k >= 0) || Math.floor(k) !== k) refuse('k', 'an integer of 0 or more', k);
    this._readPoint(point, this._tree.work.values);
    return this._closest(k, options);
  }

  /**
   * Every box that `ray` hits, nearest first. Grazing an edge or a corner is a hit.
   * @param options Limits, or just an `out` array.
   */
  intersect(
    ray: Space['rayLike'],
    options?: BVHListOptions<T, IntersectResult<T, Space['point']>> | IntersectResult<T, Space['point']>[],
  ): IntersectResult<T, Space['point']>[] {
    return this._closest(Infinity, options, this._aim(ray));
  }

  /** The first box that `ray` hits, or `null`. Much faster than `intersect`: it looks no farther. */
  intersectFirst(
    ray: Space['rayLike'],
    options?: BVHQueryOptions<T>,
  ): IntersectResult<T, Space['point']> | null {
    return this._closest<IntersectResult<T, Space['point']>>(1, options, this._aim(ray))[0] ?? null;
  }

  /**
   * Where `ray` enters and leaves `rect`, or `null` if it misses. It looks at no stored object.
   * @param rect Defaults to the envelope, which every ray misses when the index is empty.
   */
  intersectRay(ray: Space['rayLike'], rect?: Space['boxLike'] | null): RaySpan<Space['point']> | null {
    const { boxes, axes, size } = this._packed();
    const { values, contact } = this._setRay(ray);
    const box = boxes.slice(0, 2 * axes);
    if (rect != null) this._readBox(rect, box, 0);
    const near = rayDistance(box, 0, axes, values, false);
    if (!(near >= 0 && (size || rect))) return null;
    const far = rayDistance(box, 0, axes, values, true);
    rayContact(box, 0, axes, values, near, false, contact);
    const entry = this._makePoint(contact, 0);
    rayContact(box, 0, axes, values, far, true, contact);
    return { near, far, entry, exit: this._makePoint(contact, 0) };
  }

  /**
   * The nodes of the hierarchy, each followed by its descendants; none when empty. Stroke their `bounds` to see
   * the tree. Its shape is not part of the API, and may differ between versions.
   */
  debug(): BVHDebugNode<T, Space['box']>[] {
    const { links, objects, counts, heights, size } = this._packed();
    const nodes: BVHDebugNode<T, Space['box']>[] = [];
    for (const pending = size ? [0] : []; pending.length;) {
      const slot = pending.pop()!;
      const node = links[slot];
      const held: T[] = [];
      for (let child = node * CAPACITY, end = child + counts[node]; child < end; child++) {
        if (heights[node]) pending.push(child);
        else held.push(objects[~links[child]]);
      }
      nodes.push({ bounds: this._boxOf(slot), depth: heights[links[0]] - heights[node], objects: held });
    }
    return nodes;
  }

  /** The objects stored at the time of the call, in no particular order. The index may be edited meanwhile. */
  [Symbol.iterator](): IterableIterator<T> {
    const tree = this._packed();
    return Array.from(positions(tree), (slot) => tree.objects[~tree.links[slot]]).values();
  }

  /** @internal Checks a box, and writes its minima and then its maxima from `at`. */
  abstract _readBox(rect: Space['boxLike'], values: Float64Array, at: number): void;
  /** @internal Checks a point, and writes its coordinates. */
  abstract _readPoint(point: Space['pointLike'], values: Float64Array): void;
  /** @internal Checks that a ray is finite, and writes its origin and then its direction. */
  abstract _readRay(ray: Space['rayLike'], values: Float64Array): void;
  /** @internal */
  abstract _makeBox(values: Float64Array, at: number, out?: Space['box']): Space['box'];
  /** @internal */
  abstract _makePoint(values: Float64Array, at: number): Space['point'];

  /** The tree, fit to be read. */
  private _packed(): Tree<T> {
    if (this._tree.collecting) pack(this._tree);
    return this._tree;
  }

  /** The tree, unless a query is waiting on its filter. */
  private _editable(): Tree<T> {
    if (this._tree.work.nested) throw new TypeError('filter must not edit the index');
    return this._tree;
  }

  private _boxOf<Out extends Space['box']>(slot: number, out?: Out): Out {
    return this._makeBox(this._packed().boxes, slot * 2 * this._tree.axes, out) as Out;
  }

  private _setBox(rect: Space['boxLike']): void {
    this._readBox(rect, this._tree.work.values, 0);
  }

  private _setRay(ray: Space['rayLike']): Workspace {
    const { axes, work } = this._tree;
    this._readRay(ray, work.values);
    for (let d = 0; d < axes; d++) if (work.values[axes + d]) return work;
    refuse("ray's direction", 'of a length above 0', 0);
  }

  /** Makes `ray` the argument of the query, and returns what describes a hit of it. */
  private _aim(
    ray: Space['rayLike'],
  ): (obj: T, slot: number, distance: number) => IntersectResult<T, Space['point']> {
    const { boxes, axes } = this._packed();
    const { values, contact } = this._setRay(ray);
    return (obj, slot, intersect) => {
      rayContact(boxes, slot * 2 * axes, axes, values, intersect, false, contact);
      return { obj, intersect, point: this._makePoint(contact, 0), normal: this._makePoint(contact, axes) };
    };
  }

  private _closest<Result>(
    limit: number,
    options: BVHListOptions<T, Result> | Result[] = {},
    toHit?: (obj: T, slot: number, distance: number) => unknown,
  ): Result[] {
    if (Object(options) !== options) refuse('options', 'an object', options);
    const { maxDistance = Infinity, filter, out = [] } = Array.isArray(options) ? { out: options } : options;
    checkOut(out);
    atLeast(maxDistance, 'maxDistance', 0);
    if (filter !== undefined) checkFunction(filter, 'filter');
    return trim(out, findClosest(this._packed(), limit, maxDistance, filter, out, toHit));
  }
}

function isBareBox(value: unknown): boolean {
  return /^(height,width,x,y|max,min)$/.test(`${Object.keys(value ?? 0).sort()}`);
}

/** Overwriting and then trimming lets an array keep its memory, which emptying it first would not. */
function trim<Item>(out: Item[], length: number): Item[] {
  if (out.length > length) out.length = length;
  return out;
}
