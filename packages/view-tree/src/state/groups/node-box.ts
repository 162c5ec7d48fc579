import type { RectangleLike } from '@inlay2d/korma-geom';
import { ownGroup } from '../container-state';
import { BOUNDS_KEPT, FULL_QUAD, LAYS_OUT, NOT_DRAWN } from '../flags';
import { addRectangle, emptyBox, type Box } from '../measure';
import type { Node } from '../node';
import { matrixInGroupOf } from '../transforms';

/** Below this many nodes in a group, testing them all is as quick as asking an index. */
export const MIN_INDEXED = 128;

/** The bounds of the nodes with `BOUNDS_KEPT`. Not a field, since a sprite never needs one. */
const keptBounds = /* @__PURE__ */ new WeakMap<Node, RectangleLike | null>();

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
  // A filter draws beyond the clip.
  const bounds = ownGroup(node) ? !node.container!.effect && node.container!.clipRect : boundsOf(node);
  if (!node.parent || node.view._drawsEveryFrame() || !(bounds || onlyQuads))
    box.fill(-Infinity).fill(Infinity, 2);
  else if (bounds) addRectangle(box, bounds, matrixInGroupOf(node));
  return box;
}

/** What the view declares. In a large group it is asked once for each `invalidate`, however often it moves. */
function boundsOf(node: Node): RectangleLike | null {
  if (node.flags & BOUNDS_KEPT) return keptBounds.get(node)!;
  const bounds = node.view._declaredBounds();
  const crowded = (node.parent?.group?.size ?? 0) >= MIN_INDEXED;
  if (crowded && !(node.flags & LAYS_OUT)) {
    // A copy, since the view may use its object again.
    keptBounds.set(node, bounds && { x: bounds.x, y: bounds.y, width: bounds.width, height: bounds.height });
    node.flags |= BOUNDS_KEPT;
  }
  return bounds;
}

/** Touching counts. */
export function overlaps(a: Box, b: Box): boolean {
  return a[0] <= b[2] && a[1] <= b[3] && a[2] >= b[0] && a[3] >= b[1];
}
