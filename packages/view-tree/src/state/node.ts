import type { RGBA } from '@inlay2d/bitmap';
import { Span, type BlendMode } from '@inlay2d/render-commands';
import type { Listeners } from '../events/listeners';
import type { Level } from '../recording/level';
import type { View } from '../tree/view';
import type { Branch } from './branch';
import { DIRTY, STALE_AXES } from './flags';

export const RADIANS_PER_TURN = /* @__PURE__ */ (() => Math.PI * 2)();

/**
 * The state behind a view. Views come in many classes, but all nodes have this one shape, which keeps
 * the loops that run over every changed view monomorphic. A node is its own span in the command list,
 * and its own local matrix. The fields that a moving sprite needs come first, to share cache lines.
 */
export class Node extends Span {
  flags = DIRTY;
  /** The queue for this node's depth on its stage; null off stage. */
  level: Level | null = null;
  /** The state of the parent; null for a root. */
  up: Branch | null = null;
  tx = 0;
  ty = 0;
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  /** The rectangle of a `QUAD` node, in its own coordinates. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  scaleX = 1;
  scaleY = 1;
  /** In the unit it was set in, so that it reads back exactly. */
  angle = 0;
  /** A whole turn in the unit of `angle`, or 0 for radians. */
  angleUnit = 0;
  /** In turns. */
  skewX = 0;
  skewY = 0;
  /** Siblings in drawing order. */
  previous: Node | null = null;
  next: Node | null = null;
  /** What only containers have. */
  branch: Branch | null = null;
  alpha = 1;
  tint: RGBA | null = null;
  blend: BlendMode | null = null;
  zIndex = 0;
  /** Where the node is in its parent's lists by index and by z. */
  chunk: Node[] | null = null;
  sortedChunk: Node[] | null = null;
  /** The culling selection that holds this node, by its number. */
  selection = 0;
  /** Told after the view may have joined or left a stage, and after it was destroyed. */
  watchers: Listeners<void> | null = null;

  constructor(readonly view: View) {
    super();
  }

  /** Notes a change, and queues the node unless it is waiting already. */
  mark(flags: number): void {
    const { level } = this;
    if ((this.flags & DIRTY) === 0 && level !== null) level.nodes[level.count++] = this;
    this.flags |= flags;
  }

  /** The rotation in a unit, given as for `angleUnit`. */
  angleIn(unit: number): number {
    const { angle, angleUnit } = this;
    return unit === angleUnit
      ? angle
      : (angle / (angleUnit || RADIANS_PER_TURN)) * (unit || RADIANS_PER_TURN);
  }

  updateAxes(): void {
    this.flags &= ~STALE_AXES;
    const { angle, angleUnit, skewX, skewY } = this;
    // Whole turns go first, or many of them would cost the quarter turns their exactness.
    const radians = angleUnit === 0 ? angle : ((angle % angleUnit) / angleUnit) * RADIANS_PER_TURN;
    let cos = snapped(Math.cos(radians + skewY * RADIANS_PER_TURN));
    let sin = snapped(Math.sin(radians + skewY * RADIANS_PER_TURN));
    this.a = this.scaleX * cos + 0;
    this.b = this.scaleX * sin + 0;
    if (skewX !== -skewY) {
      cos = snapped(Math.cos(radians - skewX * RADIANS_PER_TURN));
      sin = snapped(Math.sin(radians - skewX * RADIANS_PER_TURN));
    }
    this.c = 0 - this.scaleY * sin;
    this.d = this.scaleY * cos + 0;
  }
}

/** π is not a double, so the sine of a half turn is not quite 0. */
function snapped(value: number): number {
  return value < 1e-15 && value > -1e-15 ? 0 : value;
}
