import { multiplyPacked } from '@inlay2d/render-commands';
import { colorOf } from '../state/color-of';
import { GROUP_WEIGHT, type ContainerState } from '../state/container-state';
import {
  COLORED_QUAD,
  MOVED,
  NOT_DRAWN,
  QUAD,
  RAISED,
  RECOLORED,
  REDRAWN,
  REFRAMED,
  RESTYLED,
} from '../state/flags';
import type { Node } from '../state/node';
import type { StageState } from '../state/stage-state';
import { matrixInGroupOf } from '../state/transforms';
import { moveQuad } from './move-quad';
import { placeSketch, sketchOf, tintSketch } from './sketch';

/**
 * Brings a node's slots up to date with a move, a colour or a frame, without having its view record itself. The result
 * is what a recording would give. False if it takes one after all.
 */
export function patch(state: StageState, node: Node, changes: number): boolean {
  if (node.flags & QUAD) return patchQuad(node, changes);
  const { parent, container, page } = node;
  if (changes & ~(MOVED | RECOLORED) || node.flags & (NOT_DRAWN | RAISED) || !parent || !page) return false;
  if (container) {
    if (container.group!.owner === node) return changes === MOVED && moveGroup(state, container);
    // A recording gives it a group.
    if (container.weight >= GROUP_WEIGHT) return false;
  }
  node.sketch ??= sketchOf(node);
  const { sketch } = node;
  if (!sketch) return false;

  if (changes & MOVED) {
    const matrix = matrixInGroupOf(node);
    if (!placeSketch(node, sketch, matrix)) return false;
    container?.place(matrix);
    parent.group!.touch(node);
  }
  if (changes & RECOLORED) {
    const color = colorOf(node, parent);
    tintSketch(node, sketch, color);
    if (container) container.color = color;
    parent.group!.touchLooks(node);
  }
  if (container) container.handedDown = changes;
  return true;
}

/** `patch`, for a `QUAD` node. */
export function patchQuad(node: Node, changes: number): boolean {
  if (changes === MOVED) return moveQuad(node);
  if (changes & (RESTYLED | REDRAWN) || (changes & MOVED && !moveQuad(node))) return false;
  const page = node.page!;
  const parent = node.parent!;
  if (changes & RECOLORED) {
    const color = colorOf(node, parent);
    const colored = node.flags & COLORED_QUAD;
    page.setColor(node.start, colored ? multiplyPacked(color, node.view._quadColor!().premultiplied) : color);
  }
  if (changes & REFRAMED) page.setFrame(node.start, node.view._quadFrame!());
  parent.group!.touchLooks(node);
  return true;
}

/** A container with a group of its own moves by that group's matrix alone. */
function moveGroup(state: StageState, container: ContainerState): boolean {
  const { node } = container;
  const matrix = matrixInGroupOf(node);
  const { a, b, c, d, tx, ty } = matrix;
  if (!Number.isFinite(a + b + c + d + tx + ty)) return false;
  container.group!.outer.matrix.copyFrom(matrix);
  container.handedDown = 0;
  state.reframed = true;
  node.parent!.group!.touch(node);
  return true;
}
