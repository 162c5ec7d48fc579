import type { RGBA } from '@inlay2d/bitmap';
import type { BlendMode, Span } from '@inlay2d/render-commands';
import type { Listeners } from '../events/listeners';
import type { View } from '../tree/view';
import type { ContainerState } from './container-state';
import type { DirtyQueue } from './dirty-queue';
import { DIRTY } from './flags';
import type { QuadEdges } from './quad-edges';

/** For each slot of a span, the corners of its quad or the matrix of its path or mesh, and then its colour. */
export type Sketch = readonly number[];

/**
 * The state behind a view. Views come in many classes, but all nodes have this one shape, which keeps
 * the loops that run over every changed view monomorphic. A node is its own span in the command list.
 */
export interface Node extends Span {
  readonly view: View;
  flags: number;
  /** The queue for this node's depth on its stage; null off stage. */
  queue: DirtyQueue | null;
  /** The state of the parent; null for a root. */
  parent: ContainerState | null;
  tx: number;
  ty: number;
  /** The rectangle that a `QUAD` node was recorded with. */
  edges: QuadEdges | null;
  /** What any other node drew, in its own coordinates. Made when it is first moved or tinted after a recording. */
  sketch: Sketch | null;
  scaleX: number;
  scaleY: number;
  /** In the unit it was set in, so that it reads back exactly. */
  angle: number;
  /** A whole turn in the unit of `angle`, or 0 for radians. */
  angleUnit: number;
  /** In turns. */
  skewX: number;
  skewY: number;
  /** Siblings in drawing order. */
  previous: Node | null;
  next: Node | null;
  /** What only containers have. */
  container: ContainerState | null;
  alpha: number;
  tint: RGBA | null;
  blend: BlendMode | null;
  zIndex: number;
  /** Where the node is in its parent's lists by index and by z. */
  chunk: Node[] | null;
  sortedChunk: Node[] | null;
  /** The culling selection that holds this node, by its number. */
  selection: number;
  /** Told after the view may have joined or left a stage, and after it was destroyed. */
  watchers: Listeners<void> | null;
}

/**
 * A literal and not a class: V8 makes it in one step, and straight in the old generation once it has seen nodes
 * outlive a collection. The fields that a moving sprite needs come first, to share cache lines.
 */
export function createNode(view: View): Node {
  return {
    page: null,
    start: 0,
    length: 0,
    view,
    flags: DIRTY,
    queue: null,
    parent: null,
    tx: 0,
    ty: 0,
    edges: null,
    sketch: null,
    scaleX: 1,
    scaleY: 1,
    angle: 0,
    angleUnit: 0,
    skewX: 0,
    skewY: 0,
    previous: null,
    next: null,
    container: null,
    alpha: 1,
    tint: null,
    blend: null,
    zIndex: 0,
    chunk: null,
    sortedChunk: null,
    selection: 0,
    watchers: null,
  };
}

/** Notes a change, and queues the node unless it is waiting already. */
export function mark(node: Node, flags: number): void {
  if (!(node.flags & DIRTY)) node.queue?.add(node);
  node.flags |= flags;
}
