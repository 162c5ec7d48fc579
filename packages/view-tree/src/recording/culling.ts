import { Matrix, type RectangleLike } from '@inlay2d/korma-geom';
import { RAISED } from '../state/flags';
import { boxOf, overlaps } from '../state/groups/node-box';
import type { NodeGroup } from '../state/groups/node-group';
import { Selection } from '../state/groups/selection';
import { addRectangle, emptyBox } from '../state/measure';
import type { Node } from '../state/node';
import { isInvertible } from '../state/transforms';

/** Smaller groups are always drawn whole. */
const MIN_CULLED = 1024;
/** The share of the visible size that is selected beyond each edge, so that a camera can travel for free. */
const MARGIN = 0.125;
const SAMPLES = 32;

const box = /* @__PURE__ */ new Float64Array(4);
const visible = /* @__PURE__ */ new Float64Array(4);
const matrix = /* @__PURE__ */ new Matrix();
const inverse = /* @__PURE__ */ new Matrix();

/**
 * Shows only what is near the screen, if the group is large and most of it is not. `screen` is in device pixels.
 * `reframed` says that it, or the matrix or clip of some group, has changed since the last call.
 */
export function cull(group: NodeGroup, outermost: NodeGroup, screen: RectangleLike, reframed: boolean): void {
  if (!reframed && !group.selection && !group.changedMuchSince(group.culledAt)) return;
  group.culledAt = group.changes;
  const worthwhile = group.size >= MIN_CULLED && findVisible(group, outermost, screen);
  if (!worthwhile || !group.selection?.serves(visible)) {
    if (worthwhile && mostlyOutside(group)) {
      const area = visible.map((edge, i) => edge + (edge - visible[i ^ 2]) * MARGIN);
      group.selection = new Selection(group, area);
      group.watched = true;
    } else if (group.selection) {
      group.selection = null;
      group.commands.showOnly(null);
    }
  }
  group.selection?.show();
}

/** Sets `visible` to what the screen and the clips around a group let through of it. False if that is unknown. */
function findVisible(group: NodeGroup, outermost: NodeGroup, screen: RectangleLike): boolean {
  visible.fill(-Infinity).fill(Infinity, 2);
  matrix.setTo(1, 0, 0, 1, 0, 0);
  let reach = 0;
  for (let at: NodeGroup | null = group; at; at = at.owner && (at.owner.parent?.group ?? outermost)) {
    // A raised group is not nested in its parent's.
    if (at.owner && at.owner.flags & RAISED) return false;
    const { clipRect, layer } = at.commands;
    if (clipRect && !narrow(clipRect, reach)) return false;
    // Such a layer is filtered as a whole, so all of it matters, on screen or not.
    if (layer?.size) return narrow({ x: 0, y: 0, ...layer.size }, reach);
    reach += at.owner?.container!.effect?.reachWithin(matrix) ?? 0;
    at.outer.matrix.times(matrix, matrix);
  }
  return narrow(screen, reach);
}

/** What lies within `reach` of the limit counts too, since a filter may spread it that far. */
function narrow(limit: RectangleLike, reach: number): boolean {
  if (!isInvertible(matrix)) return false;
  addRectangle(emptyBox(box), limit, matrix.inverted(inverse));
  for (let i = 0; i < 2; i++) {
    visible[i] = Math.max(visible[i], box[i] - reach);
    visible[i + 2] = Math.max(visible[i], Math.min(visible[i + 2], box[i + 2] + reach));
  }
  return true;
}

/** Judges by a few nodes, spread by the golden ratio so that no regular pattern in the scene can fool it. */
function mostlyOutside({ commands: { allPages }, head }: NodeGroup): boolean {
  let balance = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    const at = ((i * 0.618034) % 1) * allPages.length;
    const { spans, count } = allPages[Math.floor(at)];
    const span = spans[Math.floor((at % 1) * count)];
    if (span && span !== head) balance += overlaps(boxOf(span as Node, box), visible) ? -3 : 1;
  }
  return balance > 0;
}
