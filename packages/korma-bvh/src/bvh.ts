import { refuse } from '@inlay2d/internal';
import { BVHBase } from './api/bvh-base';
import { checkAtLeast, checkCoordinate } from './api/checks';
import type { BVHIntervals, BVHIntervalsLike, BVHRayLike } from './api/types';
import { MAX_DIMENSIONS } from './tree/tree';

/**
 * A bounding volume hierarchy in any number of dimensions: an index of objects by their boxes that takes edits.
 * Points are arrays of numbers, and boxes are `{ min, max }`. Distances along a ray are multiples of its direction.
 */
export class BVH<T> extends BVHBase<
  T,
  {
    boxLike: BVHIntervalsLike;
    box: BVHIntervals;
    pointLike: ArrayLike<number>;
    point: number[];
    rayLike: BVHRayLike;
  }
> {
  /** How many coordinates each point has. */
  readonly dimensions: number;

  /**
   * @param dimensions An integer from 1 to 65,535. Default 2.
   * @param allowUpdateObjects Whether inserting an object again moves it. Default true.
   */
  constructor(dimensions = 2, allowUpdateObjects = true) {
    if (!Number.isInteger(dimensions) || dimensions < 1)
      refuse('dimensions', 'an integer of 1 or more', dimensions);
    if (dimensions > MAX_DIMENSIONS) refuse('dimensions', `at most ${MAX_DIMENSIONS}`, dimensions);
    super(dimensions, allowUpdateObjects);
    this.dimensions = dimensions;
  }

  /** @internal */
  _readBox(rect: BVHIntervalsLike, values: Float64Array, at: number): void {
    const { axes } = this._tree;
    this._read(rect?.min, 'rect.min', values, at, checkAtLeast);
    this._read(rect.max, 'rect.max', values, at + axes, checkAtLeast, rect.min);
  }

  /** @internal */
  _readPoint(point: ArrayLike<number>, values: Float64Array): void {
    this._read(point, 'point', values, 0, checkCoordinate);
  }

  /** @internal */
  _readRay(ray: BVHRayLike, values: Float64Array): void {
    this._read(ray?.origin, 'ray.origin', values, 0, checkCoordinate);
    this._read(ray.direction, 'ray.direction', values, this._tree.axes, checkCoordinate);
  }

  /** @internal */
  _makeBox(values: Float64Array, at: number, out: BVHIntervals = { min: [], max: [] }): BVHIntervals {
    this._makePoint(values, at, out.min);
    this._makePoint(values, at + this._tree.axes, out.max);
    return out;
  }

  /** @internal */
  _makePoint(values: Float64Array, at: number, out: number[] = []): number[] {
    out.length = this.dimensions;
    for (let d = 0; d < this.dimensions; d++) out[d] = values[at + d];
    return out;
  }

  private _read(
    point: ArrayLike<number>,
    name: string,
    values: Float64Array,
    at: number,
    check: typeof checkAtLeast,
    least?: ArrayLike<number>,
  ): void {
    const { dimensions } = this;
    if (point?.length !== dimensions) refuse(`${name}.length`, `${dimensions}`, point?.length);
    // One dimension is stored with a Y of 0.
    values[at + 1] = 0;
    for (let d = 0; d < dimensions; d++) values[at + d] = check(name, point[d], least?.[d]);
  }
}

/** @internal The N-dimensional face of an index: both share one tree. */
export function viewOf<T>(index: Pick<BVH<T>, '_tree'>): BVH<T> {
  const view = new BVH<T>(index._tree.axes);
  view._tree = index._tree;
  return view;
}
