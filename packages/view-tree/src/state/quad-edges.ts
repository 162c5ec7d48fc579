/** The rectangle of a `QUAD` node, in its own coordinates. Opposite edges are swapped for an upside-down frame. */
export interface QuadEdges {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** Other nodes may have the same object, so it must not change. */
  readonly shared: boolean;
}

let latest: QuadEdges | null = null;

/**
 * The edges for a node that so far had `own`. Sprites that are made alike, one after another, share one object,
 * which keeps a crowd small enough for the processor's cache. One that changes size gets its own, once.
 */
export function quadEdges(
  own: QuadEdges | null,
  left: number,
  top: number,
  right: number,
  bottom: number,
): QuadEdges {
  const edges = own ?? latest;
  if (edges?.left === left && edges.top === top && edges.right === right && edges.bottom === bottom)
    return edges;
  if (!own) {
    latest = { left, top, right, bottom, shared: true };
    return latest;
  }
  if (own.shared) return { left, top, right, bottom, shared: false };
  own.left = left;
  own.top = top;
  own.right = right;
  own.bottom = bottom;
  return own;
}
