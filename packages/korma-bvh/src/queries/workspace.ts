/** The scratch memory of one call, kept so that the next allocates nothing. */
export interface Workspace {
  /** A box (minima, maxima), a point, or a ray (origin, direction). */
  readonly values: Float64Array;
  /** Where a ray meets a box, then the normal there. */
  readonly contact: Float64Array;
  /** A stack of nodes, or a binary min-heap ordered by `keys`. */
  readonly pending: number[];
  readonly keys: number[];
  /** The ids a search found. Knowing their number first lets the result be allocated once. */
  readonly found: number[];
  /** Whether an outer query is waiting on its caller, in which case the tree must not change. */
  readonly nested: boolean;
  /** The workspace for queries made by this one's callbacks. */
  inner?: Workspace;
}

/** A workspace for a tree with this many axes. */
export function createWorkspace(axes: number, nested: boolean): Workspace {
  // The fraction makes `keys` an array of doubles from the start.
  return {
    values: new Float64Array(2 * axes),
    contact: new Float64Array(2 * axes),
    pending: [],
    keys: [0.5],
    found: [],
    nested,
  };
}

/** Calls a function of the caller's in the middle of a query. It may itself query the tree. */
export function askCaller<T, Answer>(
  tree: { readonly axes: number; work: Workspace },
  callback: (obj: T) => Answer,
  object: T,
): Answer {
  const { work } = tree;
  work.inner ??= createWorkspace(tree.axes, true);
  tree.work = work.inner;
  try {
    return callback(object);
  } finally {
    tree.work = work;
  }
}
