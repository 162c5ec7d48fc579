import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import { colorOf } from '../state/color-of';
import { ownGroup } from '../state/container-state';
import { VISIBLE_OFF } from '../state/flags';
import type { NodeGroup } from '../state/groups/node-group';
import { createNode, type Node } from '../state/node';
import type { StageState } from '../state/stage-state';
import { currentMatrixOf, isInvertible } from '../state/transforms';
import { lastSpanOf } from './spans';

/** Where one raised node is drawn. Both functions run user code. */
export interface Elevation {
  /** The node after whose subtree it is drawn. */
  above(): Node;
  /** From its coordinates to global ones; without it, the picture is where the view is. */
  readonly matrix: (() => MatrixLike) | undefined;
  readonly zIndex: number;
}

/** The raised nodes that are drawn after one subtree, and the span that holds their pictures. */
interface Shelf {
  /** A node outside the tree. Having no parent, it is never culled. */
  readonly span: Node;
  readonly group: NodeGroup;
}

/**
 * Draws the raised views of one stage. Their own spans stay in place and empty, so hits, bounds and the tree are as
 * before, and their pictures go into extra spans. Those are made anew for each frame, so no edit of the tree has to
 * know of them. A raised container has a command group of its own, which is only pointed at, not recorded again.
 */
export class RaisedViews {
  /** In the order in which they were raised. */
  readonly elevations = new Map<Node, Elevation>();
  private _shelves: Shelf[] = [];

  constructor(private readonly _state: StageState) {}

  /** Takes the pictures out of the list, until the next `record`. */
  erase(): void {
    if (this._shelves.length === 0) return;
    for (const { span, group } of this._shelves) {
      group.commands.remove(span);
      group.size--;
      group.touch(span);
    }
    this._shelves = [];
  }

  record(): void {
    this.erase();
    if (this.elevations.size === 0) return;
    const nodesByAnchor = new Map<Node, Node[]>();
    for (const [node, elevation] of [...this.elevations].sort(([, a], [, b]) => a.zIndex - b.zIndex)) {
      if (lineageOf(node).some(({ flags }) => flags & VISIBLE_OFF)) continue;
      const anchor = this._anchorOf(node, elevation);
      if (!nodesByAnchor.has(anchor)) nodesByAnchor.set(anchor, []);
      nodesByAnchor.get(anchor)!.push(node);
    }
    // A subtree may end on the same span as one around it. The outer shelf goes in first, and so ends up on top.
    const outermostFirst = [...nodesByAnchor].sort(([a], [b]) => lineageOf(a).length - lineageOf(b).length);
    for (const [anchor, nodes] of outermostFirst) this._recordShelf(anchor, nodes);
  }

  /** A node that cannot be drawn where it asks to be is drawn in its own turn. */
  private _anchorOf(node: Node, elevation: Elevation): Node {
    const { stage } = this._state;
    try {
      const anchor = elevation.above();
      if (anchor.view.stage === stage && !lineageOf(anchor).includes(node)) return anchor;
    } catch (error) {
      stage.reportError(error);
    }
    return node;
  }

  private _recordShelf(anchor: Node, nodes: readonly Node[]): void {
    const { stage, recorder, surroundings } = this._state;
    const group = (anchor.parent ?? surroundings).group!;
    const span = createNode(stage);
    group.commands.insert(span, lastSpanOf(anchor));
    group.size++;
    this._shelves.push({ span, group });

    recorder.begin(group.commands, span);
    for (const node of nodes) {
      try {
        this._recordPicture(node, group);
      } catch (error) {
        stage.reportError(error);
      }
    }
    recorder.end();
    group.touch(span);
  }

  private _recordPicture(node: Node, shelfGroup: NodeGroup): void {
    const { recorder, context, surroundings } = this._state;
    const toGlobal = this._pictureMatrix(node);
    const groupToGlobal = this._pictureMatrix(shelfGroup.owner);
    if (!isInvertible(toGlobal) || !isInvertible(groupToGlobal)) return;
    groupToGlobal.inverted().times(toGlobal, recorder.matrix);

    const own = ownGroup(node);
    if (own) {
      own.outer.matrix.copyFrom(recorder.matrix);
      recorder.group(own.outer);
      return;
    }
    const parent = node.parent ?? surroundings;
    recorder.color = colorOf(node, parent);
    recorder.blend = node.blend ?? parent.blend;
    node.view._record(recorder);
    if (node.view._drawsEveryFrame()) node.view._renderInternal(context.begin(toGlobal));
  }

  /** From a node's coordinates to global ones, as it is drawn: a raised ancestor's picture takes it along. */
  private _pictureMatrix(node: Node | null): Matrix {
    const matrix = new Matrix();
    for (const at of lineageOf(node)) {
      const given = this.elevations.get(at)?.matrix?.();
      if (given) return new Matrix().copyFrom(given).times(matrix);
      currentMatrixOf(at).times(matrix, matrix);
    }
    return matrix;
  }
}

function lineageOf(node: Node | null): Node[] {
  const nodes: Node[] = [];
  for (let at = node; at; at = at.parent?.node ?? null) nodes.push(at);
  return nodes;
}
