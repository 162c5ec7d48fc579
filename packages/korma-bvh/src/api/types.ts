/** A box in any number of dimensions: one minimum and one maximum per axis. Bounds may be infinite. */
export interface BVHIntervals {
  /** The least coordinate on each axis. */
  min: number[];
  /** The greatest coordinate on each axis. None may be less than its minimum. */
  max: number[];
}

/** Anything shaped like {@link BVHIntervals}, typed arrays included. */
export interface BVHIntervalsLike {
  /** The least coordinate on each axis. */
  readonly min: ArrayLike<number>;
  /** The greatest coordinate on each axis. */
  readonly max: ArrayLike<number>;
}

/** A ray in any number of dimensions. */
export interface BVHRay {
  /** Where it starts. */
  origin: number[];
  /** Where it heads. Distances along the ray are multiples of this vector, which must not be zero. */
  direction: number[];
}

/** Anything shaped like {@link BVHRay}, typed arrays included. */
export interface BVHRayLike {
  /** Where it starts. */
  readonly origin: ArrayLike<number>;
  /** Where it heads. */
  readonly direction: ArrayLike<number>;
}

/** Where a ray hits the box of a stored object, or the object itself if the query was given a `distance`. */
export interface IntersectResult<T, Point> {
  /** The stored object. */
  obj: T;
  /** How far along the ray it enters the box; 0 if it starts inside. */
  intersect: number;
  /** Where it enters the box, or its origin if that is inside. */
  point: Point;
  /**
   * Per axis, -1 if `point` is on the box's minimum face, 1 on its maximum face, and otherwise 0. It is not
   * normalised: a corner gives (1, 1), and starting inside gives (0, 0). A box with no thickness faces the ray.
   * All zeros if the query was given a `distance`, since the index does not know the object's surface.
   */
  normal: Point;
}

/** The part of a ray that lies within a box. */
export interface RaySpan<Point> {
  /** How far along the ray it enters; 0 if it starts inside. */
  near: number;
  /** How far along the ray it leaves. Infinite if the box is unbounded that way. */
  far: number;
  /** The point at `near`. */
  entry: Point;
  /** The point at `far`. */
  exit: Point;
}

/** Limits on a query that goes by distance. */
export interface BVHQueryOptions<T> {
  /** Leaves out objects farther than this; one exactly this far is kept. Default `Infinity`. */
  maxDistance?: number;
  /**
   * Leaves out objects for which it returns a falsy value. It is called nearest first, and only until enough
   * have passed. It may query the index, but throws if it edits it.
   */
  filter?: (obj: T) => unknown;
  /**
   * The exact distance to an object, to use in place of the distance to its box: from the point for `nearest`, and along
   * the ray for `intersect` and `intersectFirst`. `null`, `undefined` or `Infinity` leaves the object out, as a miss.
   *
   * It is asked only about objects that pass `filter` and whose boxes are near enough to matter. An object must lie within
   * its box: an answer below the distance to the box counts as that. It may query the index, but throws if it edits it.
   */
  distance?: (obj: T) => number | null | undefined;
}

/** What the caller of `load` knows about the items. */
export interface BVHLoadOptions {
  /**
   * Vouches that no item is listed twice. An empty index then loads faster, because it puts off learning their identities
   * until the first edit or lookup by object. That call throws a TypeError if one was listed twice. Default false.
   */
  distinct?: boolean;
}

/** Limits on a query that goes by distance and returns a list, and where to put that list. */
export interface BVHListOptions<T, Result> extends BVHQueryOptions<T> {
  /** Receives the results in place of what it held, and is returned. Default: a new array. */
  out?: Result[];
}

/** One node of the hierarchy, for drawing or inspection. */
export interface BVHDebugNode<T, Box> {
  /** The tight bounds of everything below it. */
  bounds: Box;
  /** 0 for the root. */
  depth: number;
  /** The objects it holds directly. Empty unless it is a leaf. */
  objects: T[];
}
