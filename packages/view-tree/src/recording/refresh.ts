import { Matrix } from '@inlay2d/korma-geom';
import {
  CommandGroup,
  multiplyPacked,
  PACKED_WHITE,
  type BlendMode,
  type PackedColor,
  type Span,
} from '@inlay2d/render-commands';
import type { Branch } from '../state/branch';
import {
  DIRTY,
  FULL_QUAD,
  HIDDEN,
  INVISIBLE,
  MOVED,
  QUAD,
  REDRAWN,
  RESTYLED,
  ROTATED_QUAD,
} from '../state/flags';
import type { Node } from '../state/node';
import { matrixUpTo, placementOf } from '../state/transforms';
import { nextInTree } from '../state/walk';
import { moveQuad } from './move-quad';
import { ownSpace, place, unplace } from './placement';
import type { Recording } from './recording';
import { Space } from './space';

/** A container with this many views gets a group: one more draw call is cheap beside rewriting them all. */
const GROUP_WEIGHT = 1024;

const world = /* @__PURE__ */ new Matrix();
const global = /* @__PURE__ */ new Matrix();

/** Records a changed node, and as much of its subtree as the change reaches. Its ancestors must be current. */
export function refresh(recording: Recording, root: Node): void {
  const moved = root.flags & MOVED;
  let visited = 0;
  for (let node: Node | null = root; node !== null; visited++) {
    const changes = (node.flags & DIRTY) | (node === root ? 0 : node.up!.handedDown);
    if (node.flags & DIRTY) node.level!.spent++;
    node.flags &= ~DIRTY;
    if (changes !== MOVED || !(node.flags & QUAD) || !moveQuad(node)) record(recording, node, changes);
    node = nextInTree(node, root, node.branch !== null && node.branch.handedDown !== 0);
  }
  if (moved && root.branch) root.branch.weight = visited;
  recording.visited += visited;
}

function record(recording: Recording, node: Node, changes: number): void {
  const parent = node.up ?? recording.surroundings;
  const space = parent.space!;
  const { branch } = node;
  const grouped = branch !== null && needsGroup(branch, changes);
  if (branch && grouped !== (ownSpace(node) !== null) && (node.page || !grouped)) unplace(node);
  if (!node.page) {
    place(node, space);
    changes = DIRTY;
  }

  const local = placementOf(node);
  const { a, b, c, d, tx, ty } = parent.transformed
    ? parent.world.times(local, world)
    : world.copyFrom(local);
  const visible = parent.shown && !(node.flags & INVISIBLE);
  const shown = visible && Number.isFinite(a + b + c + d + tx + ty);
  const blend = node.blend ?? parent.blend;
  let color = multiplyPacked(parent.color, node.tint?.premultiplied ?? PACKED_WHITE);
  if (node.alpha < 1) color = multiplyPacked(color, Math.round(Math.max(node.alpha, 0) * 255) * 0x01010101);
  node.flags = (node.flags & ~(HIDDEN | QUAD | ROTATED_QUAD | FULL_QUAD)) | (shown ? 0 : HIDDEN);

  if (grouped) {
    recordGroup(recording, branch, changes, color, blend);
    recording.recorder.begin(space.group, node);
    if (shown) recording.recorder.group(branch.space!.group);
    recording.recorder.end();
  } else {
    if (branch) {
      branch.world.copyFrom(world);
      branch.transformed = a !== 1 || b !== 0 || c !== 0 || d !== 1 || tx !== 0 || ty !== 0;
      branch.space = space;
      branch.shown = visible;
      branch.color = color;
      branch.blend = blend;
      branch.handedDown = changes & (MOVED | RESTYLED);
    }
    draw(recording, node, space, node, shown ? world : null, color, blend);
  }
  space.touch(node);
}

function needsGroup(branch: Branch, changes: number): boolean {
  const heavy = branch.weight >= GROUP_WEIGHT && (changes & MOVED) !== 0;
  // By the number of children only at first, when a group costs nothing to make.
  branch.promoted ||= branch.node.page ? heavy : branch.children.size >= GROUP_WEIGHT;
  const { promoted, transformGroup, layered, layerSize, clipRect, clipPath } = branch;
  return promoted || transformGroup || layered || !!(layerSize ?? clipRect ?? clipPath);
}

/** A group takes on the container's transform and visibility, so those changes stop here. */
function recordGroup(
  recording: Recording,
  branch: Branch,
  changes: number,
  color: PackedColor,
  blend: BlendMode,
): void {
  let space = ownSpace(branch.node);
  const fresh = !space;
  if (!space) {
    space = branch.space = new Space(new CommandGroup(recording.list), branch.node);
    recording.spaces.add(space);
    branch.world.setTo(1, 0, 0, 1, 0, 0);
    branch.transformed = false;
    branch.shown = true;
  }
  const { group } = space;
  recording.reframed = true;
  group.matrix.copyFrom(world);
  group.clipRect = branch.clipRect;
  group.clipPath = branch.clipPath;
  if (branch.layered || branch.layerSize) {
    if (changes !== MOVED)
      group.layer = { size: branch.layerSize, smoothing: branch.layerSmoothing, color, blend };
    color = PACKED_WHITE;
    blend = 'normal';
  } else group.layer = null;

  branch.handedDown = fresh || color !== branch.color || blend !== branch.blend ? RESTYLED : 0;
  branch.color = color;
  branch.blend = blend;
  if (branch.handedDown || changes & REDRAWN) {
    draw(recording, branch.node, space, space.head, branch.world, color, blend);
    space.selection?.headChanged();
  }
}

/** Has the view itself draw into `span`, or with no matrix empties that. */
function draw(
  recording: Recording,
  node: Node,
  space: Space,
  span: Span,
  matrix: Matrix | null,
  color: PackedColor,
  blend: BlendMode,
): void {
  const { view } = node;
  const recorder = recording.recorder.begin(space.group, span, matrix ?? undefined, color, blend);
  try {
    if (matrix) {
      view['record']?.(recorder);
      if (recording.drawing)
        view['renderInternal']?.(recording.context.begin(matrixUpTo(node, null, global)));
    }
  } catch (error) {
    recording.stage.reportError(error);
  }
  recorder.end();
}
