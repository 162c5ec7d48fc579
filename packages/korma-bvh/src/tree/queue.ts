/**
 * Inserts and moves that have been checked but not yet made. Making them a batch at a time lets the processor wait for
 * the scattered memory of many objects at once, where one edit after another would wait for each in turn.
 */
export interface EditQueue<T> {
  readonly objects: (T | undefined)[];
  /** The new box of each object. */
  readonly boxes: Float64Array;
  /** Scratch: the id of each object, or -1. */
  readonly ids: Int32Array;
  length: number;
}

/** Enough to hide the waits, and few enough to stay in the cache. */
const MAX_QUEUED = 2048;

/** An empty queue whose memory is in proportion to a tree of this many nodes. */
export function createQueue<T>(axes: number, nodes: number): EditQueue<T> {
  const capacity = Math.min(nodes, MAX_QUEUED);
  return {
    objects: [],
    boxes: new Float64Array(capacity * 2 * axes),
    ids: new Int32Array(capacity),
    length: 0,
  };
}
