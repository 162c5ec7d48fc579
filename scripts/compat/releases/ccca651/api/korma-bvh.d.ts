import { AABB3D } from '@inlay2d/korma-geom';
import { AABB3DLike } from '@inlay2d/korma-geom';
import { PointLike } from '@inlay2d/korma-geom';
import { Rectangle } from '@inlay2d/korma-geom';
import { RectangleLike } from '@inlay2d/korma-geom';
import { Vector3 } from '@inlay2d/korma-geom';
import { Vector3Like } from '@inlay2d/korma-geom';
import type { WritableRectangle } from '@inlay2d/korma-geom';
export class BVH<T> extends BVHBase<T, {
    boxLike: BVHIntervalsLike;
    box: BVHIntervals;
    pointLike: ArrayLike<number>;
    point: number[];
    rayLike: BVHRayLike;
}> {
    constructor(dimensions?: number, allowUpdateObjects?: boolean);
    readonly dimensions: number;
}
export class BVH2D<T> extends BVHBase<T, {
    boxLike: RectangleLike;
    box: WritableRectangle;
    pointLike: PointLike;
    point: {
        x: number;
        y: number;
    };
    rayLike: {
        readonly point: PointLike;
        readonly direction: PointLike;
    };
}> {
    constructor(allowUpdateObjects?: boolean);
    readonly bvh: BVH<T>;
}
export class BVH3D<T> extends BVHBase<T, {
    boxLike: AABB3DLike;
    box: AABB3D;
    pointLike: Vector3Like;
    point: Vector3;
    rayLike: {
        readonly pos: Vector3Like;
        readonly dir: Vector3Like;
    };
}> {
    constructor(allowUpdateObjects?: boolean);
    readonly bvh: BVH<T>;
}
abstract class BVHBase<T, Space extends BVHSpace> implements Iterable<T> {
    [Symbol.iterator](): IterableIterator<T>;
    get allowUpdateObjects(): boolean;
    clear(): void;
    collides(rect: Space['boxLike'], filter?: (obj: T) => unknown): boolean;
    debug(): BVHDebugNode<T, Space['box']>[];
    envelope<Out extends Space['box'] = Space['box']>(out?: Out): Out;
    getObjectBounds<Out extends Space['box'] = Space['box']>(obj: T, out?: Out): Out | null;
    has(obj: T): boolean;
    insertOrUpdate(rect: Space['boxLike'], obj: T): void;
    intersect(ray: Space['rayLike'], options?: BVHListOptions<T, IntersectResult<T, Space['point']>> | IntersectResult<T, Space['point']>[]): IntersectResult<T, Space['point']>[];
    intersectFirst(ray: Space['rayLike'], options?: BVHQueryOptions<T>): IntersectResult<T, Space['point']> | null;
    intersectRay(ray: Space['rayLike'], rect?: Space['boxLike'] | null): RaySpan<Space['point']> | null;
    load(items: Iterable<T>, getBounds: (item: T, index: number) => Space['boxLike']): this;
    nearest(point: Space['pointLike'], k?: number, options?: BVHListOptions<T, T> | T[]): T[];
    overlappingPairs(out?: [T, T][]): [T, T][];
    remove(obj: T): T[];
    remove(rect: Space['boxLike'], obj?: T | null): T[];
    search(rect: Space['boxLike'], out?: T[]): T[];
    get size(): number;
}
export type { BVHBase }
export interface BVHDebugNode<T, Box> {
    bounds: Box;
    depth: number;
    objects: T[];
}
export interface BVHIntervals {
    max: number[];
    min: number[];
}
export interface BVHIntervalsLike {
    readonly max: ArrayLike<number>;
    readonly min: ArrayLike<number>;
}
export interface BVHListOptions<T, Result> extends BVHQueryOptions<T> {
    out?: Result[];
}
export interface BVHQueryOptions<T> {
    filter?: (obj: T) => unknown;
    maxDistance?: number;
}
export interface BVHRay {
    direction: number[];
    origin: number[];
}
export interface BVHRayLike {
    readonly direction: ArrayLike<number>;
    readonly origin: ArrayLike<number>;
}
export interface BVHSpace {
    box: unknown;
    boxLike: unknown;
    point: unknown;
    pointLike: unknown;
    rayLike: unknown;
}
export interface IntersectResult<T, Point> {
    intersect: number;
    normal: Point;
    obj: T;
    point: Point;
}
export interface RaySpan<Point> {
    entry: Point;
    exit: Point;
    far: number;
    near: number;
}
export class StaticBVH2D {
    constructor(boxes: Float64Array, count?: number);
    search(minX: number, minY: number, maxX: number, maxY: number, out?: number[]): number[];
}
export function toAABB3D(intervals: BVHIntervalsLike, out?: AABB3D): AABB3D;
export function toBVH(shape: RectangleLike | AABB3DLike, out?: BVHIntervals): BVHIntervals;
export function toBVH(shape: {
    readonly point: PointLike;
    readonly direction: PointLike;
} | {
    readonly pos: Vector3Like;
    readonly dir: Vector3Like;
}, out?: BVHRay): BVHRay;
export function toRectangle(intervals: BVHIntervalsLike, out?: Rectangle): Rectangle;
