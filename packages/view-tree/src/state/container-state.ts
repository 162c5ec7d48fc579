import {
  Matrix,
  type FillRule,
  type RectangleLike,
  type SizeLike,
  type VectorPath,
} from '@inlay2d/korma-geom';
import { PACKED_WHITE, type BlendMode } from '@inlay2d/render-commands';
import type { View } from '../tree/view';
import { ChildList } from './child-list';
import type { Effect } from './effect';
import type { NodeGroup } from './groups/node-group';
import type { Node } from './node';
import type { Stacking } from './stacking';

/** A container that moves this many quads gets a group: one more draw call is cheap beside rewriting them all. */
export const GROUP_WEIGHT = 1024;

/** The state that only containers have: their children, and what these inherit. */
export class ContainerState {
  /** From the container's coordinates to those of `group`, as last recorded. */
  readonly world = new Matrix();
  /** False when `world` is the identity, as it is for the children of any group. */
  transformed = false;
  /** The group that the children are recorded in: the container's own, or an ancestor's. */
  group: NodeGroup | null = null;
  color = PACKED_WHITE;
  blend: BlendMode = 'normal';
  shown = true;
  /** The dirty flags that the refresh in progress hands down to the children. */
  handedDown = 0;
  readonly children = new ChildList('chunk');
  /** Null until a child has a z-index. */
  stacking: Stacking | null = null;
  /** The ends of the drawing order, as the command list has it. Call `settleOrder` first if the order matters. */
  first: Node | null = null;
  last: Node | null = null;
  /** What `Container.children` last returned, while it is still true. */
  snapshot: readonly View[] | null = null;
  layoutStale = false;
  layingOut = false;
  /** Whether the layout sets the children's sizes, and so has to run before those are read. */
  resizesChildren = false;
  /** The container has a `childTransformed` method. */
  hearsTransforms = false;
  /** The children are neither drawn nor hit, whatever their own `visible` says. */
  hidesChildren = false;
  /** The point of the container that lies at its `x`, `y`. */
  pivotX = 0;
  pivotY = 0;

  // Any of these gives the container a group of its own.
  clipRect: RectangleLike | null = null;
  clipPath: { path: VectorPath; rule: FillRule } | null = null;
  layerSize: SizeLike | null = null;
  layered = false;
  effect: Effect | null = null;
  transformGroup = false;
  /** Found to be large and moving, so treated as a `transformGroup`. */
  promoted = false;

  layerSmoothing = true;
  /** What the last move of this container had to rewrite, in quads. */
  weight = 0;

  constructor(readonly node: Node) {}

  /** Sets `world` and `transformed`. */
  place({ a, b, c, d, tx, ty }: Matrix): void {
    const { world } = this;
    world.a = a;
    world.b = b;
    world.c = c;
    world.d = d;
    world.tx = tx;
    world.ty = ty;
    this.transformed = a !== 1 || b !== 0 || c !== 0 || d !== 1 || tx !== 0 || ty !== 0;
  }
}

/** The group that a container made for its children, if it has one. */
export function ownGroup(node: Node): NodeGroup | null {
  const group = node.container?.group;
  return group?.owner === node ? group : null;
}
