import { Matrix } from '@inlay2d/korma-geom';
import {
  CommandGroup,
  PACKED_WHITE,
  type BlendMode,
  type PackedColor,
  type Span,
} from '@inlay2d/render-commands';
import { colorOf } from '../state/color-of';
import { GROUP_WEIGHT, ownGroup, type ContainerState } from '../state/container-state';
import {
  BOUNDS_KEPT,
  DIRTY,
  MOVED,
  NOT_DRAWN,
  QUAD,
  QUAD_FLAGS,
  RAISED,
  RECOLORED,
  REDRAWN,
  RESTYLED,
  VISIBLE_OFF,
} from '../state/flags';
import { NodeGroup } from '../state/groups/node-group';
import type { Node } from '../state/node';
import type { StageState } from '../state/stage-state';
import { matrixInGroupOf, matrixUpTo } from '../state/transforms';
import { nextInTree } from '../state/walk';
import { patch } from './patch';
import { insertSpan, removeSpans } from './spans';

/** A backend rewrites about as many vertices for a small path as for this many quads. */
const PATH_WEIGHT = 8;

const world = /* @__PURE__ */ new Matrix();
const global = /* @__PURE__ */ new Matrix();

/** Patches or records a changed node, and as much of its subtree as the change reaches. Its ancestors must be current. */
export function refresh(state: StageState, root: Node): void {
  const weighed = root.flags & MOVED ? root.container : null;
  let weight = 0;
  let visited = 0;
  for (let node: Node | null = root; node !== null; visited++) {
    const changes = (node.flags & DIRTY) | (node === root ? 0 : node.parent!.handedDown);
    if (node.flags & DIRTY) node.queue!.spent++;
    node.flags &= ~DIRTY;
    if (!patch(state, node, changes)) record(state, node, changes);
    if (weighed) weight += node.flags & QUAD ? 1 : weightOf(node);
    node = nextInTree(node, root, node.container !== null && node.container.handedDown !== 0);
  }
  if (weighed) weighed.weight = weight;
  state.visited += visited;
}

/** What it costs to move a span, in quads. */
function weightOf({ page, start, length }: Span): number {
  let weight = 0;
  for (let slot = start; slot < start + length; slot++)
    weight += page!.commands[slot]?.kind === 'path' ? PATH_WEIGHT : 1;
  return weight;
}

function record(state: StageState, node: Node, changes: number): void {
  const parent = node.parent ?? state.surroundings;
  const group = parent.group!;
  const { container } = node;
  const grouped = container !== null && needsGroup(container, changes);
  if (container && grouped !== (ownGroup(node) !== null) && (node.page || !grouped)) removeSpans(node);
  if (!node.page) {
    insertSpan(node, group);
    changes = DIRTY;
  }

  const { a, b, c, d, tx, ty } = world.copyFrom(matrixInGroupOf(node));
  const visible = parent.shown && !(node.flags & VISIBLE_OFF);
  const shown = visible && Number.isFinite(a + b + c + d + tx + ty);
  const shownHere = shown && !(node.flags & RAISED);
  const blend = node.blend ?? parent.blend;
  const color = colorOf(node, parent);
  node.flags = (node.flags & ~(NOT_DRAWN | QUAD_FLAGS)) | (shown ? 0 : NOT_DRAWN);
  if (changes & REDRAWN) node.flags &= ~BOUNDS_KEPT;
  node.sketch = null;

  if (grouped) {
    recordGroup(state, container, changes, color, blend);
    state.recorder.begin(group.commands, node);
    if (shownHere) state.recorder.group(container.group!.outer);
    state.recorder.end();
  } else {
    if (container) {
      container.place(world);
      container.group = group;
      container.shown = visible && !container.hidesChildren;
      container.color = color;
      container.blend = blend;
      container.handedDown = changes & (MOVED | RESTYLED | RECOLORED);
    }
    draw(state, node, group, node, shownHere ? world : null, color, blend);
  }
  group.touch(node);
}

function needsGroup(container: ContainerState, changes: number): boolean {
  const heavy = container.weight >= GROUP_WEIGHT && (changes & MOVED) !== 0;
  // By the number of children only at first, when a group costs nothing to make.
  container.promoted ||= container.node.page ? heavy : container.children.size >= GROUP_WEIGHT;
  if (container.node.flags & RAISED || container.effect) return true;
  const { promoted, transformGroup, layered, layerSize, clipRect, clipPath } = container;
  return promoted || transformGroup || layered || !!(layerSize ?? clipRect ?? clipPath);
}

/** A group takes on the container's transform and visibility, so those changes stop here. */
function recordGroup(
  state: StageState,
  container: ContainerState,
  changes: number,
  color: PackedColor,
  blend: BlendMode,
): void {
  let group = ownGroup(container.node);
  const fresh = !group;
  if (!group) {
    group = new NodeGroup(new CommandGroup(state.list), container.node);
    container.group = group;
    state.groups.add(group);
    container.world.setTo(1, 0, 0, 1, 0, 0);
    container.transformed = false;
  }
  const { commands } = group;
  state.reframed = true;
  group.outer = container.effect?.wrap(state.list, commands, color, blend) ?? commands;
  if (container.effect) {
    commands.matrix.setTo(1, 0, 0, 1, 0, 0);
    color = PACKED_WHITE;
    blend = 'normal';
  }
  group.outer.matrix.copyFrom(world);
  commands.clipRect = container.clipRect;
  commands.clipPath = container.clipPath;
  if (container.layered || container.layerSize) {
    if (changes !== MOVED)
      commands.layer = { size: container.layerSize, smoothing: container.layerSmoothing, color, blend };
    color = PACKED_WHITE;
    blend = 'normal';
  } else commands.layer = null;

  const shown = !container.hidesChildren;
  const restyled = fresh || blend !== container.blend || shown !== container.shown;
  container.handedDown = (restyled ? RESTYLED : 0) | (color === container.color ? 0 : RECOLORED);
  container.shown = shown;
  container.color = color;
  container.blend = blend;
  if (container.handedDown || changes & REDRAWN) {
    draw(state, container.node, group, group.head, container.world, color, blend);
    group.selection?.outdate();
  }
}

/** Has the view itself draw into `span`, or with no matrix empties that. */
function draw(
  state: StageState,
  node: Node,
  group: NodeGroup,
  span: Span,
  matrix: Matrix | null,
  color: PackedColor,
  blend: BlendMode,
): void {
  const { view } = node;
  const recorder = state.recorder.begin(group.commands, span, matrix ?? undefined, color, blend);
  try {
    if (matrix) {
      view._record(recorder);
      if (state.drawing && view._drawsEveryFrame())
        view._renderInternal(state.context.begin(matrixUpTo(node, null, global)));
    }
  } catch (error) {
    state.stage.reportError(error);
  }
  recorder.end();
}
