import { Matrix } from '@inlay2d/korma-geom';
import { ownGroup } from '../container-state';
import { FULL_QUAD, NOT_DRAWN } from '../flags';
import { addRectangle, emptyBox, type Box } from '../measure';
import type { Node } from '../node';
import { currentMatrixOf } from '../transforms';

const matrix = /* @__PURE__ */ new Matrix();

/** A box in the node's group around all that it draws or can be hit on. Infinite where that is unknown. */
export function boxOf(node: Node, box: Box): Box {
  emptyBox(box);
  const { page, flags } = node;
  if (page === null || flags & NOT_DRAWN) return box;
  let onlyQuads = true;
  for (let slot = node.start; slot < node.start + node.length; slot++) {
    const command = page.commands[slot];
    if (command === null) continue;
    if (command.kind !== 'quad') {
      onlyQuads = false;
      continue;
    }
    for (let i = 0; i < 8; i++) {
      const value = page.positions[slot * 8 + i];
      if (value < box[i & 1]) box[i & 1] = value;
      if (value > box[2 + (i & 1)]) box[2 + (i & 1)] = value;
    }
  }
  if (flags & FULL_QUAD) return box;
  const bounds = ownGroup(node) ? node.container!.clipRect : node.view._declaredBounds();
  if (!node.parent || node.view._drawsEveryFrame() || !(bounds || onlyQuads))
    box.fill(-Infinity).fill(Infinity, 2);
  else if (bounds) addRectangle(box, bounds, node.parent.world.times(currentMatrixOf(node), matrix));
  return box;
}

/** Touching counts. */
export function overlaps(a: Box, b: Box): boolean {
  return a[0] <= b[2] && a[1] <= b[3] && a[2] >= b[0] && a[3] >= b[1];
}
