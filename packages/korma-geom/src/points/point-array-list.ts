import { checkFinite, refuse } from '@inlay2d/internal';
import { setXY, Vector2 } from '../plane/vector2';
import { checkIndex } from '../values/checks';
import { format } from '../values/format';
import type { PointLike } from '../values/shapes';

/**
 * A growing list of points in one typed array, with no object for each point.
 * An index out of range or a coordinate that is not finite throws and changes nothing.
 */
export class PointArrayList implements Iterable<Vector2> {
  private _coords: Float64Array | Int32Array;
  private _size = 0;

  /**
   * An empty list with room for `capacity` points (default 7, and below 67,108,864) before it first grows. `fill` is
   * called with it at once.
   */
  constructor(capacity?: number, fill?: (list: PointArrayList) => void);
  /** A list of copies of the points, such as an array, another list or parsed JSON. */
  constructor(points: Iterable<PointLike>);
  /** A list of copies of the arguments. */
  constructor(...points: PointLike[]);
  constructor(...args: unknown[]) {
    const [first = 7, fill] = args;
    if (typeof first === 'object' && first) {
      this._coords = this._allocate(14);
      this.add((Symbol.iterator in first ? first : args) as Iterable<PointLike>);
    } else {
      this._coords = this._allocate(2 * checkIndex('capacity', first as number, 2 ** 26));
      (fill as ((list: PointArrayList) => void) | undefined)?.(this);
    }
  }

  /** The number of points. */
  get size(): number {
    return this._size;
  }

  /** Whether it has no points. */
  isEmpty(): boolean {
    return this._size === 0;
  }

  /** Whether it has at least one point. */
  isNotEmpty(): boolean {
    return this._size > 0;
  }

  /** Appends a point and returns the list. */
  add(x: number, y: number): this;
  /** Appends a copy of a point, or of every point of an array or a list (all or none), and returns the list. */
  add(points: PointLike | Iterable<PointLike>): this;
  add(x: number | PointLike | Iterable<PointLike>, y?: number): this {
    if (typeof x === 'object' && x) return 'x' in x ? this.add(x.x, x.y) : this._addAll(x);
    this._check('x', x);
    this._check('y', y as number);
    const at = this._size * 2;
    if (at === this._coords.length) {
      const larger = this._allocate(Math.max(16, at * 2));
      larger.set(this._coords);
      this._coords = larger;
    }
    this._coords[at] = x;
    this._coords[at + 1] = y as number;
    this._size++;
    return this;
  }

  /** Removes every point, keeps the memory for reuse, and returns the list. */
  clear(): this {
    this._size = 0;
    return this;
  }

  /** The x of the point at `index`, counted from 0. */
  getX(index: number): number {
    return this._coords[this._offset(index)];
  }

  /** The y of the point at `index`, counted from 0. */
  getY(index: number): number {
    return this._coords[this._offset(index) + 1];
  }

  /** A copy of the point at `index`, written to `out` if given. */
  getPoint(index: number, out: Vector2 = new Vector2()): Vector2 {
    return setXY(out, this.getX(index), this.getY(index));
  }

  /** Changes the x of an existing point and returns the list. */
  setX(index: number, x: number): this {
    return this.setXY(index, x, this.getY(index));
  }

  /** Changes the y of an existing point and returns the list. */
  setY(index: number, y: number): this {
    return this.setXY(index, this.getX(index), y);
  }

  /** Moves an existing point and returns the list. */
  setXY(index: number, x: number, y: number): this {
    const at = this._offset(index);
    this._check('x', x);
    this._check('y', y);
    this._coords[at] = x;
    this._coords[at + 1] = y;
    return this;
  }

  /** Whether exactly this point is in the list. To test the inside of a polygon, use `VectorPath.containsPoint`. */
  contains(x: number, y: number): boolean {
    for (let at = 0; at < this._size * 2; at += 2) {
      if (this._coords[at] === x && this._coords[at + 1] === y) return true;
    }
    return false;
  }

  /** Reverses the order in place and returns the list. */
  reverse(): this {
    const coords = this._coords.subarray(0, this._size * 2).reverse();
    for (let at = 0; at < coords.length; at += 2) {
      const y = coords[at];
      coords[at] = coords[at + 1];
      coords[at + 1] = y;
    }
    return this;
  }

  /** Sorts in place by y and then by x, both ascending, and returns the list. */
  sort(): this {
    const old = this._coords.slice(0, this._size * 2);
    const offsets = new Uint32Array(this._size).map((_, index) => index * 2);
    offsets.sort((a, b) => old[a + 1] - old[b + 1] || old[a] - old[b]);
    offsets.forEach((at, index) => this.setXY(index, old[at], old[at + 1]));
    return this;
  }

  /** A new array with a new object for each point. */
  toPoints(): Vector2[] {
    return [...this];
  }

  /** Yields a new object for each point. `getX` and `getY` read without allocating. */
  *[Symbol.iterator](): Iterator<Vector2> {
    for (let index = 0; index < this._size; index++) yield this.getPoint(index);
  }

  /** An array of points, which the constructor reads back. */
  toJSON(): PointLike[] {
    return this.toPoints();
  }

  /** As in `[(1, 2), (3, 4)]`. */
  toString(): string {
    return `[${this.toPoints()
      .map(({ x, y }) => format('', x, y))
      .join(', ')}]`;
  }

  /** @internal */
  _allocate(length: number): Float64Array | Int32Array {
    return new Float64Array(length);
  }

  /** @internal */
  _check(name: string, value: number): void {
    checkFinite(name, value);
  }

  private _offset(index: number): number {
    return checkIndex('index', index, this._size) * 2;
  }

  private _addAll(points: Iterable<PointLike>): this {
    const size = this._size;
    try {
      if (points instanceof PointArrayList) {
        // The count is fixed first, because the list may be this one.
        for (let i = 0, count = points.size; i < count; i++) this.add(points.getX(i), points.getY(i));
      } else {
        for (const point of points) this.add(point?.x, point?.y);
      }
    } catch (error) {
      this._size = size;
      throw error;
    }
    return this;
  }
}

/** A {@link PointArrayList} of 32-bit integers, in half the memory. A fraction or a larger number throws: nothing is rounded. */
export class PointIntArrayList extends PointArrayList {
  /** @internal */
  override _allocate(length: number): Int32Array {
    return new Int32Array(length);
  }

  /** @internal */
  override _check(name: string, value: number): void {
    if (typeof value !== 'number' || (value | 0) !== value) refuse(name, 'a 32-bit integer', value);
  }
}
