import { CommandList, Recorder, RenderContext } from '@inlay2d/render-commands';
import { Branch } from '../state/branch';
import { DIRTY, MOVED, QUAD, REDRAWN } from '../state/flags';
import { settle } from '../state/lazy-layout';
import { mark, type Node } from '../state/node';
import type { Stage } from '../tree/stage';
import { Level } from './level';
import { moveQuad } from './move-quad';
import { refresh } from './refresh';
import { Space } from './space';

/** Keeps a stage's command list true to its views, at a cost that follows what changed. */
export class Recording {
  readonly list = new CommandList();
  readonly recorder = new Recorder();
  readonly context = new RenderContext(this.recorder);
  /** The outermost space, in global coordinates. */
  readonly space = new Space(this.list.root, null);
  readonly spaces = new Set([this.space]);
  /** Stands in for the parent that the stage does not have. */
  readonly surroundings: Branch;
  readonly top: Level = new Level(this);
  /** Views with a `renderInternal`, which change in every frame. */
  readonly immediate = new Set<Node>();
  readonly staleLayouts = new Set<Branch>();
  /** User code may be running inside a walk of the tree. */
  busy = false;
  /** This pass leads to a frame. Others serve a hit test, and must not run `renderInternal` once more. */
  drawing = false;
  /** Nodes recorded or moved since the last frame. */
  visited = 0;
  /** Something left the list since the last frame, which no queue shows. */
  changed = false;
  /** A group's matrix or clip, or the screen, may have changed since the last frame. */
  reframed = true;

  constructor(readonly stage: Stage) {
    const node = stage._node;
    this.surroundings = new Branch(node);
    this.surroundings.space = this.space;
    node.level = this.top;
    node.flags &= ~DIRTY;
    mark(node, DIRTY);
    if (stage['renderInternal']) this.immediate.add(node);
  }

  /** Whether a frame now would differ from the last. */
  get pending(): boolean {
    let level: Level | null = this.top;
    while (level && level.count === 0) level = level.below;
    return this.changed || level !== null || this.visited + this.immediate.size + this.staleLayouts.size > 0;
  }

  update(drawing: boolean): void {
    if (this.busy) return;
    if (this.staleLayouts.size > 0) this._runLayouts();
    if (drawing && this.immediate.size > 0) for (const node of this.immediate) mark(node, REDRAWN);
    this.busy = true;
    this.drawing = drawing;
    try {
      for (let level: Level | null = this.top; level; level = level.below) {
        // What a view queues while it is being drawn waits for the next frame, or this might never end.
        const { count } = level;
        // Where the parents changed too, they have seen to every entry, and a second look would miss the cache again.
        if (level.spent < count) this._work(level, count);
        level.drop(count);
      }
    } finally {
      this.busy = false;
    }
  }

  private _runLayouts(): void {
    for (const branch of this.staleLayouts) {
      this.staleLayouts.delete(branch);
      try {
        settle(branch);
      } catch (error) {
        this.stage.reportError(error);
      }
    }
  }

  /** Nothing may follow the loop: V8 compiles it in mid-run, and would throw that code away there in every frame. */
  private _work(level: Level, count: number): void {
    const { nodes } = level;
    for (let i = 0; i < count; i++) {
      const node = nodes[i]!;
      const { flags } = node;
      if (node.level !== level || (flags & DIRTY) === 0) continue;
      if ((flags & (DIRTY | QUAD)) === (MOVED | QUAD) && moveQuad(node)) {
        node.flags &= ~DIRTY;
        this.visited++;
        continue;
      }
      // A node goes in after its previous sibling, which may be new and further back in the queue.
      let first = node;
      while (first.previous && !first.previous.page) first = first.previous;
      for (; first !== node; first = first.next!) refresh(this, first);
      refresh(this, node);
    }
  }
}
