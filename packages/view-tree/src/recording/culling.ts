import { Matrix, type RectangleLike } from '@inlay2d/korma-geom';
import { addRectangle, emptyBox, type Box } from '../state/measure';
import type { Node } from '../state/node';
import { isInvertible } from '../state/transforms';
import { boxOf, overlaps } from './node-box';
import { paintingOrder, type Space } from './space';

/** Smaller groups are always drawn whole. */
const MIN_CULLED = 1024;
/** The share of the visible size that is selected beyond each edge, so that a camera can travel for free. */
const MARGIN = 0.125;
const SAMPLES = 32;

const box = /* @__PURE__ */ new Float64Array(4);
const visible = /* @__PURE__ */ new Float64Array(4);
const matrix = /* @__PURE__ */ new Matrix();
const inverse = /* @__PURE__ */ new Matrix();
let selections = 0;

/** The nodes of a space that lie in an area, kept true as they change. */
export class Selection {
  private readonly _number = ++selections;
  private _nodes: Node[];
  /** Nodes that wander off stay selected, so a selection that has grown this large is made anew. */
  private readonly _limit: number;
  private _changed = true;

  constructor(
    private readonly _space: Space,
    private readonly _area: Box,
  ) {
    this._nodes = _space.search(_area);
    this._limit = this._nodes.length * 2 + 64;
    for (const node of this._nodes) node.selection = this._number;
  }

  update(node: Node): void {
    if (node.selection === this._number) {
      if (!node.page) node.selection = 0;
    } else if (this._nodes.length > this._limit) {
      return;
    } else if (overlaps(boxOf(node, box), this._area)) {
      node.selection = this._number;
      this._nodes.push(node);
    } else return;
    this._changed = true;
  }

  /** Whether the area holds `view`, and is not so much larger that zooming in has made it wasteful. */
  serves(view: Box): boolean {
    const area = this._area;
    const inside = view[0] >= area[0] && view[1] >= area[1] && view[2] <= area[2] && view[3] <= area[3];
    return inside && area[2] - area[0] <= (view[2] - view[0]) * 3 && this._nodes.length <= this._limit;
  }

  /** The owner's own drawing changed, which is always shown. */
  headChanged(): void {
    this._changed = true;
  }

  show(): void {
    if (!this._changed) return;
    this._changed = false;
    // A node that was taken out and put back is listed twice, and next to itself once sorted.
    this._nodes = this._nodes
      .filter((node) => node.selection === this._number)
      .sort(paintingOrder)
      .filter((node, i, nodes) => node !== nodes[i - 1]);
    this._space.group.showOnly([this._space.head, ...this._nodes]);
  }
}

/**
 * Shows only what is near the screen, if the space is large and most of it is not. `screen` is in device pixels.
 * `reframed` says that it, or the matrix or clip of some group, has changed since the last call.
 */
export function cull(space: Space, outermost: Space, screen: RectangleLike, reframed: boolean): void {
  if (!reframed && !space.selection && !space.changedMuchSince(space.culledAt)) return;
  space.culledAt = space.changes;
  const worthwhile = space.size >= MIN_CULLED && findVisible(space, outermost, screen);
  if (!worthwhile || !space.selection?.serves(visible)) {
    if (worthwhile && mostlyOutside(space)) {
      const area = visible.map((edge, i) => edge + (edge - visible[i ^ 2]) * MARGIN);
      space.selection = new Selection(space, area);
      space.watched = true;
    } else if (space.selection) {
      space.selection = null;
      space.group.showOnly(null);
    }
  }
  space.selection?.show();
}

/** Sets `visible` to what the screen and the clips around a space let through of it. False if it has no inverse. */
function findVisible(space: Space, outermost: Space, screen: RectangleLike): boolean {
  visible.fill(-Infinity).fill(Infinity, 2);
  matrix.setTo(1, 0, 0, 1, 0, 0);
  for (let at: Space | null = space; at; at = at.owner && (at.owner.up?.space ?? outermost)) {
    const { clipRect, layer } = at.group;
    if (clipRect && !narrow(clipRect)) return false;
    // Such a layer is filtered as a whole, so all of it matters, on screen or not.
    if (layer?.size) return narrow({ x: 0, y: 0, ...layer.size });
    at.group.matrix.times(matrix, matrix);
  }
  return narrow(screen);
}

function narrow(limit: RectangleLike): boolean {
  if (!isInvertible(matrix)) return false;
  addRectangle(emptyBox(box), limit, matrix.inverted(inverse));
  for (let i = 0; i < 2; i++) {
    visible[i] = Math.max(visible[i], box[i]);
    visible[i + 2] = Math.max(visible[i], Math.min(visible[i + 2], box[i + 2]));
  }
  return true;
}

/** Judges by a few nodes, spread by the golden ratio so that no regular pattern in the scene can fool it. */
function mostlyOutside({ group: { allPages }, head }: Space): boolean {
  let balance = 0;
  for (let i = 1; i <= SAMPLES; i++) {
    const at = ((i * 0.618034) % 1) * allPages.length;
    const { spans, count } = allPages[Math.floor(at)];
    const span = spans[Math.floor((at % 1) * count)];
    if (span && span !== head) balance += overlaps(boxOf(span as Node, box), visible) ? -3 : 1;
  }
  return balance > 0;
}
