import { paintingOrder } from '@inlay2d/render-commands';
import type { Box } from '../measure';
import type { Node } from '../node';
import { boxOf, overlaps } from './node-box';
import type { NodeGroup } from './node-group';

const box = /* @__PURE__ */ new Float64Array(4);
let selections = 0;

/** The nodes of a group that lie in an area, kept true as they change. */
export class Selection {
  private readonly _number = ++selections;
  private _nodes: Node[];
  /** Nodes that wander off stay selected, so a selection that has grown this large is made anew. */
  private readonly _limit: number;
  private _changed = true;

  constructor(
    private readonly _group: NodeGroup,
    private readonly _area: Box,
  ) {
    this._nodes = _group.search(_area);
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

  /** The node looks different, in the same place. */
  redrawn(node: Node): void {
    if (node.selection === this._number) this._changed = true;
  }

  /** Whether the area holds `view`, and is not so much larger that zooming in has made it wasteful. */
  serves(view: Box): boolean {
    const area = this._area;
    const inside = view[0] >= area[0] && view[1] >= area[1] && view[2] <= area[2] && view[3] <= area[3];
    return inside && area[2] - area[0] <= (view[2] - view[0]) * 3 && this._nodes.length <= this._limit;
  }

  /** The order changed, or the owner's own drawing, which is always shown. */
  outdate(): void {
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
    this._group.commands.showOnly([this._group.head, ...this._nodes]);
  }
}
