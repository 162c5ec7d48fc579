import { lineage } from '@inlay2d/internal';
import type { Matrix, PointLike } from '@inlay2d/korma-geom';
import {
  isInert,
  onAccessibilityEvent,
  type Container,
  type Playback,
  type Stage,
  type View,
} from '@inlay2d/view-tree';
import { guarded } from '../guarded';
import type { BoardView } from '../motion/board-view';
import { flight } from '../motion/glide';
import { lift, type Lift } from '../motion/lift';
import { playPassages, timingOf } from '../motion/play';
import { centerOf, getShownMatrix } from '../motion/shown-matrix';
import { Table } from '../motion/table';
import { MOVE_TIME, type MoveOptions } from '../motion/transfer';
import type { DraggableOptions, DropTargetOptions, PieceDrag } from './drag-types';
import { isOpenToInput, targetsOn } from './drop-targets';
import { canLand, land } from './landing';
import { snapshot } from './snapshot';
import { findTarget } from './target-search';

/** The course of a drag, whatever steers it. */
export class DragSession implements PieceDrag<BoardView> {
  readonly piece: BoardView;
  readonly from: Container;
  target: View | null = null;
  point: PointLike;
  /** The global matrix of each piece's picture. */
  pictures: readonly Matrix[];
  table: Table;
  /** False from the moment of the drop or the cancel. */
  open = true;
  /** Lets go of whatever steers. Called once, before `onDrop`. */
  release: () => void = () => {};
  /** Called once, before `onEnd`. */
  conclude: (dropped: boolean) => void = () => {};
  /** The pictures as they were lifted. */
  private readonly _starts: readonly Matrix[];
  /** Where they are held, before any turn that the pieces have been given meanwhile. */
  private _held: readonly Matrix[];
  private readonly _parents: readonly (Container | null)[];
  private _lifts: Lift[] = [];
  private _stopWatching: (() => void) | undefined;
  private _entered: DropTargetOptions<BoardView> | undefined;

  /** `grip` is the global point by which the pieces are held. */
  constructor(
    readonly stage: Stage,
    readonly pieces: readonly BoardView[],
    private readonly _grip: PointLike,
    readonly byKeyboard: boolean,
    private readonly _options: DraggableOptions<BoardView>,
  ) {
    const { scale = 1 } = _options;
    const { x, y } = _grip;
    this.point = _grip;
    this.piece = pieces[0];
    this.from = this.piece.parent!;
    this._parents = pieces.map(({ parent }) => parent);
    this.table = this._findTable();
    this._starts = pieces.map((piece) =>
      getShownMatrix(piece).translated(-x, -y).scaled(scale).translated(x, y),
    );
    this._held = this._starts;
    this.pictures = this._starts;
  }

  start(): void {
    // This is how `setInert` makes itself heard.
    this._stopWatching = onAccessibilityEvent(this.stage, () => {
      if (this.pieces.some(isInert)) this.cancel();
    });
    this._lifts = this.pieces.map((piece, i) =>
      lift(
        piece,
        () => this.table.top(),
        () => this._held[i],
        this.cancel,
      ),
    );
    if (!this._tell(this._options.onStart)) this.cancel();
    // `onStart` may have made targets, or marks on the table that show where the pieces can go.
    if (this.isIntact()) this.table = this._findTable();
  }

  /** Takes the pictures to where the grip is at a global point. */
  hold({ x, y }: PointLike): void {
    this._held = this._starts.map((start) => start.translated(x - this._grip.x, y - this._grip.y));
    this.pictures = this._held;
    for (const lifted of this._lifts) lifted.repaint();
  }

  /** Follows a pointer. */
  steer(pointer: PointLike): void {
    if (!this.isIntact()) return;
    this.hold(pointer);
    this.enter(this._targetUnder(pointer));
  }

  /** Follows a scene that has changed under a still pointer. */
  review(pointer: PointLike): void {
    if (!this.isIntact()) return;
    const target = this._targetUnder(pointer);
    if (target !== this.target) this.enter(target);
  }

  /** Makes an accepting view, or none, the target. */
  enter(target: View | null): void {
    if (target !== this.target) {
      this._leave();
      if (!this.open) return;
      this.target = target;
      this._entered = target ? targetsOn(this.stage).get(target) : undefined;
      this._tell(this._entered?.onEnter);
    }
    if (this.open) this._tell(this._options.onMove);
  }

  /** Whether `view` is a target that would take a drop at `point`. */
  accepts(view: View): boolean {
    const options = targetsOn(this.stage).get(view);
    if (!options || this.carries(view) || isInert(view)) return false;
    let accepted = false;
    guarded(this.stage, () => {
      accepted =
        (!!options.onDrop || canLand(this, view as Container)) &&
        (!options.accepts || !!options.accepts(this));
    });
    return accepted;
  }

  /** Drops on `target`, which has just been found to accept, or with none cancels. */
  drop(): void {
    const { target, _entered: options } = this;
    if (!this.isIntact() || !target || !options) return this.cancel();
    this._close();
    const restore = snapshot(this.pieces, target);
    const dropped = this._tell(options.onDrop ?? (() => this.moveTo(target as Container)));
    if (!dropped) restore();
    this._end(dropped);
  }

  readonly moveTo = (container: Container, options: MoveOptions = {}): Playback =>
    land(this, container, { time: this._options.time, ...options });

  readonly cancel = (): void => {
    if (!this.open) return;
    this._close();
    this._end(false);
  };

  /** Cancels the drag if the game has moved a piece meanwhile, or made it inert. Says whether the drag goes on. */
  isIntact(): boolean {
    if (this.pieces.some((piece, i) => piece.parent !== this._parents[i] || isInert(piece))) this.cancel();
    return this.open;
  }

  /** Whether `view` is one of the pieces, or inside one. */
  carries(view: View): boolean {
    return lineage(view).some((at) => this.pieces.includes(at as BoardView));
  }

  private _findTable(): Table {
    const targets = [...targetsOn(this.stage).keys()];
    return new Table([...this.pieces.map(({ parent }) => parent!), ...targets.filter(isOpenToInput)]);
  }

  /** Leaves `point` at what found the target. */
  private _targetUnder(pointer: PointLike): View | null {
    const points = [{ x: pointer.x, y: pointer.y }];
    if (this._options.aim === 'center') points.unshift(this.pictures[0].transform(centerOf(this.piece)));
    for (const point of points) {
      this.point = point;
      const target = findTarget(this);
      if (target) return target;
    }
    return null;
  }

  private _leave(): void {
    const entered = this._entered;
    this._entered = undefined;
    this._tell(entered?.onLeave);
  }

  private _close(): void {
    this.open = false;
    this.pictures = this.pieces.map((piece, i) => (piece._lift ? getShownMatrix(piece) : this.pictures[i]));
    this._stopWatching?.();
    this.release();
    this._leave();
  }

  private _end(dropped: boolean): void {
    const timing = timingOf({ time: this._options.time }, MOVE_TIME);
    const flights = this.pieces.flatMap((piece, i) => {
      const underWay = piece._lift !== null && piece._lift !== this._lifts[i];
      return underWay || piece.stage !== this.stage
        ? []
        : flight(piece, this.table, this.pictures[i], timing);
    });
    for (const lifted of this._lifts) lifted.land();
    playPassages(this.stage, flights, timing);
    if (!dropped) this.target = null;
    this.conclude(dropped);
    this._tell((drag) => this._options.onEnd?.(drag, dropped));
  }

  private _tell(handler: ((drag: PieceDrag<BoardView>) => void) | undefined): boolean {
    return guarded(this.stage, () => handler?.(this));
  }
}
