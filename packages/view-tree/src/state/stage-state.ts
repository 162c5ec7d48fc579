import type { Matrix } from '@inlay2d/korma-geom';
import { CommandList, Recorder, RenderContext } from '@inlay2d/render-commands';
import type { Stage } from '../tree/stage';
import { ContainerState } from './container-state';
import { DirtyQueue } from './dirty-queue';
import type { EffectDirector } from './effect';
import { DIRTY } from './flags';
import { NodeGroup } from './groups/node-group';
import { mark, type Node } from './node';

/** The state that only a stage has: its command list, and what has changed since that was last brought up to date. */
export class StageState {
  readonly list = new CommandList();
  readonly recorder = new Recorder();
  readonly context = new RenderContext(this.recorder);
  /** The outermost group, in global coordinates. */
  readonly rootGroup = new NodeGroup(this.list.root, null);
  readonly groups = new Set([this.rootGroup]);
  /** Stands in for the parent that the stage does not have. */
  readonly surroundings: ContainerState;
  /** The queue of the stage itself. Those of its descendants follow through `below`. */
  readonly topQueue: DirtyQueue = new DirtyQueue(this);
  /** Views with a `renderInternal`, which change in every frame. */
  readonly immediate = new Set<Node>();
  readonly staleLayouts = new Set<ContainerState>();
  /** Containers whose drawing order is not settled. */
  readonly unsettled = new Set<ContainerState>();
  /** Draws the raised views, last in each frame. `raiseView` plugs it in, so that other bundles go without. */
  raisedViews: { record(): void; erase(): void } | null = null;
  /** The first effect on the stage plugs it in. */
  effects: EffectDirector | null = null;
  /** Rounds the list to device pixels in each frame. `setPixelSnapping` plugs it in. */
  snapper: { snap(): void; undo(): void; snapOrigin(toPixels: Matrix): void } | null = null;
  /** User code may be running inside a walk of the tree. */
  busy = false;
  /** This pass leads to a frame. Others serve a hit test, and must not run `renderInternal` once more. */
  drawing = false;
  /** Counts the frames that differed from the one before. */
  revision = 0;
  /** Nodes recorded or moved since the last frame. */
  visited = 0;
  /** The picture has changed since the last frame in a way that no queue shows, such as by a view leaving. */
  changed = false;
  /** A group's matrix or clip, or the screen, may have changed since the last frame. */
  reframed = true;

  constructor(readonly stage: Stage) {
    const node = stage._node;
    this.surroundings = new ContainerState(node);
    this.surroundings.group = this.rootGroup;
    node.queue = this.topQueue;
    node.flags &= ~DIRTY;
    mark(node, DIRTY);
    if (stage._drawsEveryFrame()) this.immediate.add(node);
  }

  /** Whether a frame now would differ from the last. */
  get pending(): boolean {
    let queue: DirtyQueue | null = this.topQueue;
    while (queue && queue.count === 0) queue = queue.below;
    if (this.effects?.stale) return true;
    return this.changed || queue !== null || this.visited + this.immediate.size + this.staleLayouts.size > 0;
  }
}
