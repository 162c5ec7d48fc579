import { Matrix } from '@inlay2d/korma-geom';
import { BLOCK_SHIFT, type CommandPage } from '@inlay2d/render-commands';
import type { CameraContainer } from '../camera/camera-container';
import { updateList } from '../recording/update-list';
import { MOVED, RAISED, REDRAWN } from '../state/flags';
import type { NodeGroup } from '../state/groups/node-group';
import { mark, type Node } from '../state/node';
import type { StageState } from '../state/stage-state';
import { matrixInGroupOf } from '../state/transforms';
import { PixelGrid, roundPixels } from './pixel-grid';

/** How one axis of a camera was last rounded, in device pixels. */
class CameraAxis {
  private _exact = NaN;
  private _rounded = NaN;

  /**
   * Rounds the world's offset so that the followed view, which lies `target` from the world's origin and is rounded too,
   * is where rounding its place on the screen would put it. Rounded apart, the two would shake against each other.
   * The world never steps against the camera's own movement, or it would shake instead.
   */
  round(exact: number, target: number): number {
    const rounded = roundPixels(exact + target) - roundPixels(target);
    const isBackwards = (rounded - this._rounded) * (exact - this._exact) <= 0;
    if (!isBackwards || Math.abs(this._rounded - exact) > 1) this._rounded = rounded;
    this._exact = exact;
    return this._rounded;
  }
}

/** What is kept for one group. */
class SnappedGroup {
  readonly grid = new PixelGrid();
  /** Its translation is not used. */
  readonly toPixels = new Matrix();
  readonly cameraX = new CameraAxis();
  readonly cameraY = new CameraAxis();
  /** The version of the list when the grid was last worked out, and when the group was last snapped. */
  measuredAt = 0;
  snappedAt = 0;
}

/**
 * Rounds a stage's command list to device pixels once it is recorded, so that no view needs to know. The origin of each
 * group is rounded, and each view within its group: a world therefore moves as one piece, and a pan rewrites nothing.
 */
export class PixelSnapper {
  private readonly _groups = new WeakMap<NodeGroup, SnappedGroup>();
  private _rescaled = false;

  constructor(private readonly _state: StageState) {}

  /** Call after the list was brought up to date for a frame. */
  snap(): void {
    const state = this._state;
    this._rescaled = false;
    state.groups.forEach(this._measure);
    if (this._rescaled) updateList(state, true);
    state.groups.forEach(this._snapGroup);
  }

  /** Has everything placed again from its views, until the next `snap`. */
  undo(): void {
    this._state.groups.forEach(unsnap);
  }

  /** Rounds where a matrix that leads to device pixels puts its origin, unless it is turned. */
  snapOrigin(toPixels: Matrix): void {
    if (toPixels.a !== 0 && toPixels.b !== 0) return;
    toPixels.tx = roundPixels(toPixels.tx);
    toPixels.ty = roundPixels(toPixels.ty);
  }

  // These are fields, so that a frame makes no closure.

  private readonly _measure = (group: NodeGroup): SnappedGroup => {
    const { list } = this._state;
    const snapped = this._groups.get(group) ?? new SnappedGroup();
    if (snapped.measuredAt === list.version) return snapped;
    this._groups.set(group, snapped);
    snapped.measuredAt = list.version;
    const { owner } = group;
    const { toPixels, grid } = snapped;
    if (!owner) toPixels.copyFrom(list.root.matrix);
    else if (owner.container!.layerSize) toPixels.setTo(1, 0, 0, 1, 0, 0);
    else this._outerOf(owner).toPixels.times(matrixInGroupOf(owner), toPixels);
    if (grid.follow(toPixels) && snapped.snappedAt > 0) {
      unsnap(group);
      this._rescaled = true;
    }
    return snapped;
  };

  private readonly _snapGroup = (group: NodeGroup): void => {
    const snapped = this._measure(group);
    const { grid, snappedAt } = snapped;
    const { version, root } = this._state.list;
    if (group.owner) this._snapInOuter(group, group.owner, snapped);
    else this.snapOrigin(root.matrix);
    snapped.snappedAt = version;
    group.slack = grid.scaleX && 1 / Math.min(grid.scaleX, grid.scaleY);
    if (grid.scaleX) for (const page of group.commands.allPages) snapPage(page, grid, snappedAt);
  };

  private _outerOf(owner: Node): SnappedGroup {
    const outer = owner.container!.effect?.placedIn?.container ?? owner.parent;
    return this._measure(outer?.group ?? this._state.rootGroup);
  }

  private _snapInOuter(group: NodeGroup, owner: Node, { cameraX, cameraY }: SnappedGroup): void {
    const { scaleX, scaleY } = this._outerOf(owner).grid;
    // A raised group is placed anew for each frame, in another group than its parent's.
    if (!scaleX || owner.flags & RAISED) return;
    const camera = owner.view.parent as Partial<CameraContainer> | null;
    const target = camera?.content === owner.view ? camera.following?.getBounds(owner.view) : undefined;
    const { a, b, c, d, tx, ty } = matrixInGroupOf(owner);
    if (!Number.isFinite(a + b + c + d + tx + ty)) return;
    const { matrix } = group.outer;
    if (target) {
      const x = Math.fround(target.x);
      const y = Math.fround(target.y);
      matrix.tx = cameraX.round(tx * scaleX, (a * x + c * y) * scaleX) / scaleX;
      matrix.ty = cameraY.round(ty * scaleY, (b * x + d * y) * scaleY) / scaleY;
    } else {
      matrix.tx = roundPixels(tx * scaleX) / scaleX;
      matrix.ty = roundPixels(ty * scaleY) / scaleY;
    }
  }
}

/** Snaps the spans that were written after version `seen`. */
function snapPage(page: CommandPage, grid: PixelGrid, seen: number): void {
  if (page.movedAt <= seen && page.restyledAt <= seen) return;
  const { spans, count, movedBlocks, restyledBlocks } = page;
  for (let slot = 0; slot < count;) {
    const block = slot >> BLOCK_SHIFT;
    const span = spans[slot];
    if (movedBlocks[block] <= seen && restyledBlocks[block] <= seen) slot = (block + 1) << BLOCK_SHIFT;
    else if (!span) slot++;
    else {
      grid.snap(span);
      slot = span.start + span.length;
    }
  }
}

/** Has all that a group holds placed again from its views, which undoes the rounding. */
function unsnap({ commands, head, owner }: NodeGroup): void {
  if (owner) mark(owner, REDRAWN);
  for (const page of commands.allPages) {
    const { spans, count } = page;
    for (let slot = 0; slot < count; slot += spans[slot]?.length ?? 1) {
      const node = spans[slot] === head ? null : (spans[slot] as Node | null);
      // Its size may change back too.
      page.markMoved(slot);
      // A container that moved would take its children along, and they are seen to here.
      if (node) mark(node, node.container ? REDRAWN : MOVED);
    }
  }
}
