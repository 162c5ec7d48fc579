import type { RGBA } from '@inlay2d/bitmap';
import { Span, type BlendMode } from '@inlay2d/render-commands';
import type { Listeners } from '../events/listeners';
import type { Level } from '../recording/level';
import type { View } from '../tree/view';
import type { Branch } from './branch';
import { direction, RADIANS_PER_TURN, turnDirection } from './direction';
import { DIRTY, STALE_AXES } from './flags';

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
  /**
   * The rectangle of a `QUAD` node, in its own coordinates. NaN makes these fields doubles from the start: from 0,
   * V8 would rebuild every node made so far when the first is recorded.
   */
  left = NaN;
  top = NaN;
  right = NaN;
  bottom = NaN;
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
    const { skewX, skewY } = this;
    const turns = this.angle / (this.angleUnit || RADIANS_PER_TURN);
    direction[0] = turns + skewY;
    turnDirection();
    // Adding to 0 turns -0 into 0.
    this.a = this.scaleX * direction[0] + 0;
    this.b = this.scaleX * direction[1] + 0;
    if (skewX + skewY !== 0) {
      direction[0] = turns - skewX;
      turnDirection();
    }
    this.c = 0 - this.scaleY * direction[1];
    this.d = this.scaleY * direction[0] + 0;
  }
}
