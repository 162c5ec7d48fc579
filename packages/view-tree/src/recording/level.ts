import { DIRTY } from '../state/flags';
import type { Node } from '../state/node';
import type { Recording } from './recording';

/** The changed nodes at one depth of a stage. Working through levels in turn handles parents first, with no sort. */
export class Level {
  /** Reused from frame to frame, so only the first `count` mean anything. */
  readonly nodes: (Node | null)[] = [];
  count = 0;
  below: Level | null = null;
  private _abandoned = 0;

  constructor(readonly recording: Recording) {}

  deeper(): Level {
    return (this.below ??= new Level(this.recording));
  }

  /** A queued node has left. Its entry stays until enough pile up, so a stage that is never drawn leaks nothing. */
  abandon(): void {
    if (++this._abandoned < 64 + this.count / 2) return;
    const waiting = new Set(
      this.nodes.splice(0).filter((node) => node?.level === this && node.flags & DIRTY),
    );
    this.count = this._abandoned = 0;
    for (const node of waiting) this.nodes[this.count++] = node;
  }

  /** Forgets the first `count` entries, which the caller has dealt with and set to null. */
  drop(count: number): void {
    const { nodes } = this;
    for (let i = count; i < this.count; i++) {
      nodes[i - count] = nodes[i];
      nodes[i] = null;
    }
    this.count -= count;
    this._abandoned = 0;
  }
}
