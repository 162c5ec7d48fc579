import { checkFunction, refuse } from '@inlay2d/internal';
import { findClosest, type HitMaker } from '../queries/closest';
import { findOverlaps, findPairs } from '../queries/overlap';
import { rayContact, rayDistance, rayPoint } from '../queries/ray';
import { askCaller, type Workspace } from '../queries/workspace';
import { applyQueue, enqueue, insertAll, removeId, settle } from '../tree/edits';
import { idOf, requireIds } from '../tree/identity';
import { CAPACITY, clearTree, createTree, objectSlots, type Tree } from '../tree/tree';
import { checkAtLeast, checkOut } from './checks';
import { trim } from './trim';
import type {
  BVHDebugNode,
  BVHListOptions,
  BVHLoadOptions,
  BVHQueryOptions,
  IntersectResult,
  RaySpan,
} from './types';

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
    return applyQueue(this._tree).size;
  }

  /**
   * Adds `obj` with the bounds `rect`, or moves it there if it is already stored. After many edits in a row, the next
   * query puts the whole tree in order at once, so it is cheapest to make all of a frame's edits before its queries.
   */
  insertOrUpdate(rect: Space['boxLike'], obj: T): void {
    const tree = this._editable();
    this._readBox(rect, tree.queue.boxes, tree.queue.length * 2 * tree.axes);
    requireIds(tree);
    enqueue(tree, obj);
  }

  /**
   * Does what `insertOrUpdate` would for each item, and is faster on an empty index. Objects already stored stay, and
   * an item listed twice gets its later box. If any box is refused, nothing is added.
   * @param getBounds Gives an item's box. It is called once for each, and may reuse one object.
   */
  load(
    items: Iterable<T>,
    getBounds: (item: T, index: number) => Space['boxLike'],
    options?: BVHLoadOptions,
  ): this {
    if (!items?.[Symbol.iterator]) refuse('items', 'iterable', items);
    checkFunction('getBounds', getBounds);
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
    insertAll(this._editable(), objects, boxes, !!options?.distinct);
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
    const tree = applyQueue(this._editable());
    requireIds(tree);
    if (rest.length) return this._removeIn(first, rest[0] as T | null);
    const id = idOf(tree, first as T);
    if (id !== undefined) return [removeId(tree, id)];
    if (isBareBox(first) && !this.search(first).some(isBareBox)) return this._removeIn(first, null);
    return tree.ids ? [] : refuse('allowUpdateObjects', 'true to remove by object', false);
  }

  /** Removes everything and releases the memory. */
  clear(): void {
    clearTree(this._editable());
  }

  /** Whether `obj` is stored. Scans every entry if `allowUpdateObjects` is false. */
  has(obj: T): boolean {
    return this._tree.ids ? idOf(applyQueue(this._tree), obj) !== undefined : [...this].includes(obj);
  }

  /** The box `obj` was stored with, or `null` if it is not stored or `allowUpdateObjects` is false. */
  getObjectBounds<Out extends Space['box'] = Space['box']>(obj: T, out?: Out): Out | null {
    const id = idOf(applyQueue(this._tree), obj);
    return id === undefined ? null : this._boxOf(this._tree.slots[id], out);
  }

  /** The tight bounds of everything stored; all zeros when empty. */
  envelope<Out extends Space['box'] = Space['box']>(out?: Out): Out {
    settle(this._tree);
    return this._boxOf(0, out);
  }

  /** The objects whose boxes overlap or touch `rect`, in no particular order. */
  search(rect: Space['boxLike'], out?: T[]): T[] {
    if (out !== undefined) checkOut(out);
    const { objects, work } = this._setBox(rect);
    const count = findOverlaps(this._tree);
    const { found } = work;
    const results = out ?? new Array<T>(count);
    for (let i = 0; i < count; i++) results[i] = objects[found[i]];
    return trim(results, count);
  }

  /**
   * Whether any box overlaps or touches `rect`. Stops at the first.
   * @param filter Only objects for which it returns a truthy value count. It may query the index, but not edit it.
   */
  collides(rect: Space['boxLike'], filter?: (obj: T) => unknown): boolean {
    if (filter !== undefined) checkFunction('filter', filter);
    const tree = this._setBox(rect);
    return findOverlaps(tree, (id) => !filter || askCaller(tree, filter, tree.objects[id])) > 0;
  }

  /** Every pair of entries whose boxes overlap or touch, once each, in no particular order. */
  overlappingPairs(out: [T, T][] = []): [T, T][] {
    checkOut(out);
    return trim(out, findPairs(settle(this._tree), out));
  }

  /**
   * The `k` objects nearest to `point`, nearest first; fewer if there are not that many. Distance is Euclidean, to
   * the nearest point of a box and 0 inside it, unless the options give a `distance`. Ties come in no particular order.
   * @param k An integer of 0 or more, or `Infinity`. Default 1.
   * @param options Limits, or just an `out` array.
   */
  nearest(point: Space['pointLike'], k = 1, options?: BVHListOptions<T, T> | T[]): T[] {
    if (!(k >= 0) || Math.floor(k) !== k) refuse('k', 'an integer of 0 or more', k);
    this._readPoint(point, settle(this._tree).work.values);
    return this._closest(k, options);
  }

  /**
   * Every box that `ray` hits, nearest first. Grazing an edge or a corner is a hit. With a `distance` among the options,
   * every object that it says is hit.
   * @param options Limits, or just an `out` array.
   */
  intersect(
    ray: Space['rayLike'],
    options?: BVHListOptions<T, IntersectResult<T, Space['point']>> | IntersectResult<T, Space['point']>[],
  ): IntersectResult<T, Space['point']>[] {
    return this._closest(Infinity, options, this._aim(ray));
  }

  /** The first hit that `intersect` would give, or `null`. Much faster than that: it looks no farther. */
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
    const { boxes, axes, size } = settle(this._tree);
    const { values, contact } = this._setRay(ray);
    const box = boxes.slice(0, 2 * axes);
    if (rect != null) this._readBox(rect, box, 0);
    const near = rayDistance(box, 0, axes, values, false);
    if (!(near >= 0 && (size || rect))) return null;
    const far = rayDistance(box, 0, axes, values, true);
    rayContact(box, 0, axes, values, near, contact);
    const entry = this._makePoint(contact, 0);
    rayContact(box, 0, axes, values, far, contact);
    return { near, far, entry, exit: this._makePoint(contact, 0) };
  }

  /**
   * The nodes of the hierarchy, each followed by its descendants; none when empty. Stroke their `bounds` to see
   * the tree. Its shape is not part of the API, and may differ between versions.
   */
  debug(): BVHDebugNode<T, Space['box']>[] {
    const { links, objects, counts, heights, size } = settle(this._tree);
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
    const tree = settle(this._tree);
    return Array.from(objectSlots(tree), (slot) => tree.objects[~tree.links[slot]]).values();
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

  /** The tree, unless a query is waiting on its `filter` or `distance`. */
  private _editable(): Tree<T> {
    if (this._tree.work.nested) throw new TypeError("a query's distance or filter must not edit the index");
    return this._tree;
  }

  private _boxOf<Out extends Space['box']>(slot: number, out?: Out): Out {
    return this._makeBox(this._tree.boxes, slot * 2 * this._tree.axes, out) as Out;
  }

  private _removeIn(rect: Space['boxLike'], obj: T | null): T[] {
    const tree = this._setBox(rect);
    const count = findOverlaps(tree, obj === null ? undefined : (id) => Object.is(obj, tree.objects[id]));
    return tree.work.found.slice(0, count).map((id) => removeId(tree, id));
  }

  /** Makes `rect` the argument of the query, and returns the tree, fit to be read. */
  private _setBox(rect: Space['boxLike']): Tree<T> {
    const tree = settle(this._tree);
    this._readBox(rect, tree.work.values, 0);
    return tree;
  }

  private _setRay(ray: Space['rayLike']): Workspace {
    const { axes, work } = this._tree;
    this._readRay(ray, work.values);
    for (let d = 0; d < axes; d++) if (work.values[axes + d]) return work;
    refuse("ray's direction", 'of a length above 0', 0);
  }

  /** Makes `ray` the argument of the query, and returns what describes a hit of it. */
  private _aim(ray: Space['rayLike']): HitMaker<T> {
    const { boxes, axes } = settle(this._tree);
    const { values, contact } = this._setRay(ray);
    return (obj, slot, intersect, isExact): IntersectResult<T, Space['point']> => {
      if (isExact) rayPoint(axes, values, intersect, contact);
      else rayContact(boxes, slot * 2 * axes, axes, values, intersect, contact);
      return { obj, intersect, point: this._makePoint(contact, 0), normal: this._makePoint(contact, axes) };
    };
  }

  private _closest<Result>(
    limit: number,
    options: BVHListOptions<T, Result> | Result[] = {},
    toHit?: HitMaker<T>,
  ): Result[] {
    if (Object(options) !== options) refuse('options', 'an object', options);
    const given: BVHListOptions<T, Result> = Array.isArray(options) ? { out: options } : options;
    const { maxDistance = Infinity, filter, distance, out = [] } = given;
    checkOut(out);
    checkAtLeast('maxDistance', maxDistance, 0);
    if (filter !== undefined) checkFunction('filter', filter);
    if (distance !== undefined) checkFunction('distance', distance);
    return trim(out, findClosest(this._tree, limit, maxDistance, filter, distance, out, toHit));
  }
}

/** Whether a value has the properties of a rectangle or of a `{ min, max }` box, and no others. */
function isBareBox(value: unknown): boolean {
  const keys = Object.keys(value ?? {});
  const hasOnly = (...names: string[]): boolean =>
    keys.length === names.length && names.every((name) => keys.includes(name));
  return hasOnly('x', 'y', 'width', 'height') || hasOnly('min', 'max');
}
