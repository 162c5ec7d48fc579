import { DIRTY } from '../state/flags';
import type { Node } from '../state/node';
import type { StageState } from './stage-state';

/** The changed nodes at one depth of a stage. Working through the depths in turn handles parents first, with no sort. */
export class DirtyQueue {
  /** Reused from frame to frame, so only the first `count` mean anything. */
  readonly nodes: (Node | null)[] = [];
  count = 0;
  /** Entries that need no more work: the node has left, or was recorded along with an ancestor. */
  spent = 0;
  below: DirtyQueue | null = null;

  constructor(readonly stageState: StageState) {}

  deeper(): DirtyQueue {
    this.below ??= new DirtyQueue(this.stageState);
    return this.below;
  }

  add(node: Node): void {
    this.nodes[this.count++] = node;
  }

  /** A queued node has left. Its entry stays until enough pile up, so a stage that is never drawn leaks nothing. */
  abandon(): void {
    if (++this.spent < 64 + this.count / 2) return;
    const waiting = new Set(
      this.nodes.splice(0).filter((node) => node?.queue === this && node.flags & DIRTY),
    );
    this.count = 0;
    this.spent = 0;
    for (const node of waiting) this.add(node!);
  }

  /** Forgets the first `count` entries, which the caller has dealt with. */
  drop(count: number): void {
    const { nodes } = this;
    for (let i = count; i < this.count; i++) nodes[i - count] = nodes[i];
    if (count > 0) nodes.fill(null, this.count - count, this.count);
    this.count -= count;
    this.spent = 0;
  }
}
