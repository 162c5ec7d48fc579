import { checkFunction, checkInteger, checkLength, refuse, warnOnce } from '@inlay2d/internal';
import type { PointLike } from '@inlay2d/korma-geom';
import type { Recorder } from '@inlay2d/render-commands';
import {
  FixedSizeContainer,
  setTabGroup,
  type FixedSizeContainerOptions,
  type Playback,
  type View,
} from '@inlay2d/view-tree';
import { checkList, checkPoint } from '../check';
import { guarded } from '../guarded';
import type { Hex } from '../hex/hex';
import type { Lift } from '../motion/lift';
import { transfer, type MoveOptions } from '../motion/transfer';
import { GameComponentView } from '../pieces/game-component-view';
import { randomIndex, seededRandom, type Random } from '../random/random';
import { roundedArea } from '../visuals/area';
import { toVisualOrNull } from '../visuals/color-visual';
import type { Visual, VisualLike } from '../visuals/visual';
import { batchChanges, noteChange } from './changes';
import { unfan } from './footprint';

/** Where pieces go in a container. What does not apply to that kind of container is ignored. */
export interface Placement {
  /** The index that the first piece will have, from 0 to the number of other pieces there. Default: after them all. */
  index?: number;
  /** In an {@link Area}, the new `x` and `y` of the first piece; the others keep their offsets from it. Default: unchanged. */
  position?: PointLike;
  /** In a {@link HexagonGrid}, the empty cell to fill, in axial coordinates. */
  cell?: Hex;
}

/** Hears of one piece, which is also its `this`. */
export type PieceHandler<T> = { handle(this: T, piece: T): void }['handle'];

/** Starting values for any container of pieces. */
export interface GameComponentContainerOptions<
  T extends GameComponentView,
> extends FixedSizeContainerOptions {
  /** {@inheritDoc GameComponentContainer.visual} */
  visual?: VisualLike | null;
  /** {@inheritDoc GameComponentContainer.cornerRadius} */
  cornerRadius?: number;
  /** {@inheritDoc GameComponentContainer.onAdd} */
  onAdd?: PieceHandler<T> | null;
  /** {@inheritDoc GameComponentContainer.onRemove} */
  onRemove?: PieceHandler<T> | null;
}

/**
 * The base of all containers of pieces. Its children are exactly its pieces, whichever method moved them, and later ones
 * lie on top. An operation is checked first, and happens in full or not at all. When it is complete the listeners are
 * told, then `onRemove` and `onAdd`; their exceptions go to `stage.onError`, or off stage to the console.
 *
 * To the keyboard a container is one tab stop, with the arrow keys moving among its pieces; see `setTabGroup`.
 * For a layout of your own, extend it and define `layoutChildren`.
 */
export abstract class GameComponentContainer<T extends GameComponentView>
  extends FixedSizeContainer
  implements Iterable<T>
{
  /** @internal */
  _lift: Lift | null = null;
  /** @internal */
  _hidesPieces = false;
  /** @internal Whether pieces shift when others come and go. */
  _makesRoom = false;
  private _visual: Visual | null;
  private _cornerRadius: number;
  private _onAdd: PieceHandler<T> | null = null;
  private _onRemove: PieceHandler<T> | null = null;
  private readonly _listeners = new Set<{ listener: unknown; tell(): void }>();
  private readonly _tellListeners = (): void => {
    guarded(this, () => this._operationEnded?.());
    if (this._listeners.size === 0) return;
    for (const entry of [...this._listeners]) if (this._listeners.has(entry)) guarded(this, entry.tell);
  };

  /** Makes an empty container with no parent. The last two arguments give the size where the options do not. */
  constructor(options: GameComponentContainerOptions<T> = {}, defaultWidth = 50, defaultHeight = 50) {
    super({ ...options, width: options.width ?? defaultWidth, height: options.height ?? defaultHeight });
    this._visual = toVisualOrNull('visual', options.visual ?? null);
    this._cornerRadius = checkLength('cornerRadius', options.cornerRadius ?? 0);
    this.onAdd = options.onAdd ?? null;
    this.onRemove = options.onRemove ?? null;
    setTabGroup(this, 'first');
  }

  /** Drawn over the container's box, below its pieces. Default null. The box takes hits either way. */
  get visual(): Visual | null {
    return this._visual;
  }
  set visual(value: VisualLike | null) {
    this._visual = toVisualOrNull('visual', value);
    this.invalidate();
  }

  /** Rounds the outline that `visual` fills. Default 0. */
  get cornerRadius(): number {
    return this._cornerRadius;
  }
  set cornerRadius(value: number) {
    this._cornerRadius = checkLength('cornerRadius', value);
    this.invalidate();
  }

  /** Called after a piece has come in, by whatever means, but not when pieces are reordered. Default null. */
  get onAdd(): PieceHandler<T> | null {
    return this._onAdd;
  }
  set onAdd(handler: PieceHandler<T> | null) {
    this._onAdd = handler === null ? null : checkFunction('onAdd', handler);
  }

  /** Called after a piece has left, by whatever means. It may be in its next container by then. Default null. */
  get onRemove(): PieceHandler<T> | null {
    return this._onRemove;
  }
  set onRemove(handler: PieceHandler<T> | null) {
    this._onRemove = handler === null ? null : checkFunction('onRemove', handler);
  }

  /** The pieces from the bottom to the top, in a frozen array that later changes leave alone. */
  get components(): readonly T[] {
    return this.children as readonly T[];
  }

  /** How many pieces there are. Unlike `components.length`, it copies nothing. */
  numberOfComponents(): number {
    return this.numChildren;
  }

  /** Whether there is no piece. */
  isEmpty(): boolean {
    return this.numChildren === 0;
  }

  /** Whether there is at least one piece. */
  isNotEmpty(): boolean {
    return this.numChildren > 0;
  }

  /** Whether a view is one of the pieces. Takes constant time. */
  contains(view: View | null | undefined): boolean {
    return view?.parent === this;
  }

  /** Goes over `components` as they were when the loop began. */
  [Symbol.iterator](): Iterator<T> {
    return this.components[Symbol.iterator]();
  }

  /**
   * Adds a piece at `index`, by default on top, and returns it. Throws if the index is not from 0 to the number of pieces,
   * if the piece is of the wrong kind, or if it has a parent already: `moveTo` is for that.
   */
  add(piece: T, index?: number): T {
    this.addAll([piece], index);
    return piece;
  }

  /** Adds pieces in order from `index`, by default on top. If `add` would refuse any of them, none is added. */
  addAll(pieces: Iterable<T>, index?: number): void {
    const list = checkList('pieces', pieces);
    for (const piece of list) this._checkFree(piece);
    this._checkArrival(list, { index });
    batchChanges(() => this._receive(list, { index }));
  }

  /** Takes a piece out. False, with no change, if it is not here. */
  remove(piece: T): boolean;
  remove(piece: T, surplus?: unknown): boolean {
    if (surplus instanceof GameComponentView)
      warnOnce('remove takes one piece, and ignores the rest. Did you mean "removeAll"?');
    return this.removeChild(piece);
  }

  /** Takes out those of the listed pieces that are here, and says whether there were any. */
  removeAll(pieces: Iterable<T>): boolean;
  /** Takes out the pieces that pass a test, and says whether there were any. If the test throws, none is taken. */
  removeAll(test: (piece: T) => boolean): boolean;
  removeAll(pieces: Iterable<T> | ((piece: T) => boolean)): boolean {
    const chosen =
      typeof pieces === 'function'
        ? this.components.filter((piece) => pieces(piece))
        : checkList('pieces', pieces);
    return batchChanges(() => chosen.filter((piece) => this.removeChild(piece)).length > 0);
  }

  /** Takes out every piece, and returns them from the bottom to the top. */
  clear(): T[] {
    const pieces = [...this];
    this.removeAll(pieces);
    return pieces;
  }

  /**
   * Moves one or several of this container's pieces into `target`, all or nothing, as {@link GameComponentView.moveTo}
   * does. They arrive in the order given. `target` may be this container. Throws if a piece is not here.
   */
  moveTo(
    pieces: T | Iterable<T>,
    target: GameComponentContainer<GameComponentView>,
    options?: MoveOptions,
  ): Playback {
    const list = pieces instanceof GameComponentView ? [pieces as T] : checkList('pieces', pieces);
    for (const piece of list) this._checkHere(piece);
    return transfer(list, target, options);
  }

  /** Gives a piece the last index, which is the top. Throws if it is not here. */
  toFront(piece: T): void {
    this.addChildAt(this._checkHere(piece), this.numChildren - 1);
  }

  /** Gives a piece index 0, which is the bottom. Throws if it is not here. */
  toBack(piece: T): void {
    this.addChildAt(this._checkHere(piece), 0);
  }

  /** Reorders the pieces as `Array.prototype.sort` would. */
  sort(compare: (a: T, b: T) => number): void {
    this._reorder([...this].sort(checkFunction('compare', compare)));
  }

  /** Puts the pieces in a random order, each as likely as any other, from a generator or an integer seed. Default `Math.random`. */
  shuffle(random: Random | number = Math.random): void {
    const next = typeof random === 'number' ? seededRandom(random) : checkFunction('random', random);
    const pieces = [...this];
    for (let i = pieces.length - 1; i > 0; i--) {
      const j = randomIndex(next, i + 1);
      [pieces[i], pieces[j]] = [pieces[j], pieces[i]];
    }
    this._reorder(pieces);
  }

  /** Calls `listener` once after each operation that adds, removes or reorders pieces. Returns its remover. */
  addComponentsListener(listener: (container: this) => void): () => void {
    const entry = { listener: checkFunction('listener', listener), tell: () => listener(this) };
    this._listeners.add(entry);
    return () => {
      this._listeners.delete(entry);
    };
  }

  /** Removes a listener, however often it was added, and says whether it was there. */
  removeComponentsListener(listener: (container: this) => void): boolean {
    const { size } = this._listeners;
    for (const entry of this._listeners) if (entry.listener === listener) this._listeners.delete(entry);
    return this._listeners.size < size;
  }

  /** Removes every listener. `onAdd` and `onRemove` stay. */
  clearComponentsListeners(): void {
    this._listeners.clear();
  }

  /** Where a piece that is dropped at a point in this container's coordinates would go, or null if it cannot go there. */
  placementAt(point: PointLike): Placement | null {
    checkPoint('point', point);
    return {};
  }

  /** As for any container, so it does take the view from another parent; but it throws for the wrong kind of view. */
  override addChildAt<V extends View>(view: V, index: number): V {
    this.checkPiece(view);
    return batchChanges(() => {
      const oldIndex = view.parent === this ? view.index : index;
      super.addChildAt(view, index);
      if (oldIndex !== index) this._noteChange();
      return view;
    });
  }

  /** The same as `clear`. */
  override removeChildren(): void {
    this.clear();
  }

  /** Exchanges the indices of two pieces, in one operation. */
  override swapChildren(first: View, second: View): void {
    batchChanges(() => super.swapChildren(first, second));
  }

  /** Throws unless this container takes that kind of view. Override it, calling the inherited one, to take fewer. */
  protected checkPiece(view: View): void {
    if (!(view instanceof GameComponentView))
      refuse('piece', 'a GameComponentView, such as a TokenView', view);
  }

  /** Keeps the books. An override must call it. */
  protected override childAdded(view: View): void {
    this._tell(view as T, this, this._onAdd);
  }

  /** Keeps the books. An override must call it. */
  protected override childRemoved(view: View): void {
    const piece = view as T;
    unfan(piece);
    piece._layoutOffsetX = 0;
    piece._layoutOffsetY = 0;
    this._tell(piece, null, this._onRemove);
  }

  /** Records `visual`. */
  protected override record(recorder: Recorder): void {
    if (!this._visual) return;
    const { x, y, width, height } = this.getLocalBoundsInternal();
    const { matrix } = recorder;
    matrix.pretranslated(x, y, matrix);
    if (width > 0 && height > 0)
      this._visual.record(recorder, roundedArea(width, height, this._cornerRadius));
    matrix.pretranslated(-x, -y, matrix);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'visual', 'cornerRadius', 'onAdd', 'onRemove'];
  }

  /** @internal */
  _pieceChanged?(piece: GameComponentView): void;

  /** @internal Called after each operation that adds, removes or reorders pieces, before the listeners. */
  _operationEnded?(): void;

  /** @internal Where the keyboard offers to drop a piece, if there is more of a choice than the middle. */
  _dropPoints?(carried: readonly View[]): PointLike[];

  /** @internal The cell of a piece, in containers that have cells. */
  _cellOf?(piece: GameComponentView): Hex | null;

  /** @internal The cell at a point, in containers that have cells. */
  _cellAt?(point: PointLike): Hex;

  /** @internal The piece in a cell, in containers that have cells. */
  _pieceAt?(cell: Hex): GameComponentView | null;

  /** @internal Throws unless `_receive` will succeed. */
  _checkArrival(pieces: readonly GameComponentView[], { index }: Placement): void {
    let others = this.numChildren;
    for (const piece of pieces) {
      this.checkPiece(piece);
      if (piece.destroyed || this.destroyed) throw new Error('A destroyed view cannot be added, or added to');
      if (piece.parent === this) others--;
    }
    if (pieces.length > 1 && new Set(pieces).size < pieces.length)
      throw new Error('pieces lists a piece twice');
    if (index !== undefined) checkInteger('index', index, 0, others);
  }

  /** @internal */
  _receive(pieces: readonly GameComponentView[], { index }: Placement): void {
    // Those that are here already wait at the end, where they do not upset the count.
    if (index !== undefined && pieces.length > 1)
      for (const piece of pieces) if (piece.parent === this) this.addChild(piece);
    pieces.forEach((piece, i) =>
      index === undefined ? this.addChild(piece) : this.addChildAt(piece, index + i),
    );
  }

  /** @internal */
  _noteChange(): void {
    noteChange(this._tellListeners);
  }

  /** @internal */
  _checkFree(piece: T): void {
    this.checkPiece(piece);
    if (!piece.parent) return;
    const where = piece.parent === this ? 'this container' : 'another container';
    throw new Error(`${describe(piece)} is already in ${where}: use moveTo, or remove it first`);
  }

  private _checkHere(piece: T): T {
    this.checkPiece(piece);
    if (piece.parent !== this) throw new Error(`${describe(piece)} is not in this container`);
    return piece;
  }

  private _reorder(pieces: readonly T[]): void {
    batchChanges(() => pieces.forEach((piece, index) => this.addChildAt(piece, index)));
  }

  private _tell(piece: T, container: this | null, handler: PieceHandler<T> | null): void {
    piece._heldBy = container;
    piece._slide = null;

    const handle = handler && (() => guarded(this, () => handler.call(piece, piece)));
    noteChange(this._tellListeners, handle ?? undefined);
  }
}

function describe({ name }: View): string {
  return name === null ? 'The piece' : `The piece ${JSON.stringify(name)}`;
}
