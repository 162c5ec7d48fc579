import { StaticBVH2D } from '@inlay2d/korma-bvh';
import { paintingOrder, Span, type CommandGroup } from '@inlay2d/render-commands';
import type { Box } from '../measure';
import type { Node } from '../node';
import { boxOf, MIN_INDEXED, overlaps } from './node-box';
import type { Selection } from './selection';

/** Building an index costs about this many scans, so waiting as long at most doubles the cost. */
const SCANS_PER_BUILD = 4;

const box = /* @__PURE__ */ new Float64Array(4);

/** The one kind of span in a stage's groups that is not a node. */
export class HeadSpan extends Span {
  constructor(readonly group: NodeGroup) {
    super();
  }
}

/**
 * The nodes that are recorded in one command group, and the means to find those in an area.
 *
 * The index is static. Nodes that changed since it was built are tested one by one, and when they grow
 * many it is dropped: a scene in which everything moves pays nothing for an index it could not use.
 */
export class NodeGroup {
  /** Comes first in the group, and holds what the owner itself draws. */
  readonly head: Span = new HeadSpan(this);
  /** What the parent's group nests, with the owner's transform: `commands`, or what an effect wraps them in. */
  outer: CommandGroup;
  size = 0;
  /** How far a picture may lie from its view, having been snapped to device pixels. */
  slack = 0;
  /** Changes so far. */
  changes = 0;
  /** What `changes` was when culling last looked at this group. */
  culledAt = 0;
  /** Whether an index or a selection needs to hear of each change. */
  watched = false;
  /** What culling shows; null while everything is shown. */
  selection: Selection | null = null;
  private _index: StaticBVH2D | null = null;
  private _indexed: Node[] = [];
  /** `_indexed` is no longer in painting order. */
  private _reordered = false;
  private readonly _changed = new Set<Node>();
  /** Searches since the last upheaval; -1 before the first of all. */
  private _calmScans = -1;
  private _searchedAt = 0;

  constructor(
    readonly commands: CommandGroup,
    /** The container whose children these are; null for the stage's own surroundings. */
    public owner: Node | null,
  ) {
    this.outer = commands;
    commands.insert(this.head, null);
  }

  /** Call after a node was recorded, moved or taken out. */
  touch(node: Node): void {
    this.changes++;
    if (!this.watched) return;
    this.selection?.update(node);
    if (this._index && this._changed.add(node).size > this._tolerance()) {
      this._index = null;
      this._indexed = [];
      this._changed.clear();
      this.watched = this.selection !== null;
    }
  }

  /** Call after a node got only another colour or frame, which leaves its box as it was. */
  touchLooks(node: Node): void {
    this.selection?.redrawn(node);
  }

  /** Puts the first `count` of some adjacent nodes into this order. */
  reorder(nodes: readonly Node[], count: number): void {
    this.commands.reorder(nodes, count);
    this._reordered = true;
    this.selection?.outdate();
  }

  /** The nodes whose boxes meet `area`, in painting order. */
  search(area: Box): Node[] {
    const upheaval = this.changedMuchSince(this._searchedAt);
    this._calmScans = this._calmScans < 0 ? SCANS_PER_BUILD : upheaval ? 0 : this._calmScans + 1;
    this._searchedAt = this.changes;
    if (!this._index && this.size >= MIN_INDEXED && this._calmScans >= SCANS_PER_BUILD) this._build();

    // The index numbers its nodes in painting order, so they can be sorted without fetching one from memory.
    const ids = this._index?.search(area[0], area[1], area[2], area[3]).sort((a, b) => a - b) ?? [];
    let found = ids.map((id) => this._indexed[id]);
    const test = (node: Node): void => {
      if (overlaps(boxOf(node, box), area)) found.push(node);
    };
    if (!this._index) this._forEach(test);
    if (this._changed.size === 0 && !(this._index && this._reordered)) return found;
    found = found.filter((node) => !this._changed.has(node));
    for (const node of this._changed) if (this.commands.has(node)) test(node);
    return found.sort(paintingOrder);
  }

  /** Whether a fair share of the nodes may have changed since `changes` had this value. */
  changedMuchSince(changes: number): boolean {
    return this.changes - changes > this._tolerance();
  }

  private _tolerance(): number {
    return 32 + this.size / 16;
  }

  private _build(): void {
    const boxes = new Float64Array(this.size * 4);
    this._forEach((node) => boxes.set(boxOf(node, box), (this._indexed.push(node) - 1) * 4));
    this._reordered = false;
    this._index = new StaticBVH2D(boxes);
    this.watched = true;
  }

  private _forEach(visit: (node: Node) => void): void {
    for (const { spans, count } of this.commands.allPages) {
      for (let slot = 0; slot < count; slot += spans[slot]?.length ?? 1) {
        if (spans[slot] !== null && spans[slot] !== this.head) visit(spans[slot] as Node);
      }
    }
  }
}
