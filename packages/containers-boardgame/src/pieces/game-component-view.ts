import { checkFinite, checkLength } from '@inlay2d/internal';
import type { PointLike } from '@inlay2d/korma-geom';
import type { Recorder } from '@inlay2d/render-commands';
import { SizedView, type Playback, type SizedViewOptions } from '@inlay2d/view-tree';
import type { GameComponentContainer } from '../containers/game-component-container';
import type { Lift } from '../motion/lift';
import { applySlide, type Slide } from '../motion/slide';
import { transfer, type MoveOptions } from '../motion/transfer';
import { outlineHolds, roundedArea } from '../visuals/area';
import type { Visual, VisualArea } from '../visuals/visual';

/** Starting values for any piece. */
export interface GameComponentViewOptions extends SizedViewOptions {
  /** {@inheritDoc GameComponentView.cornerRadius} */
  cornerRadius?: number;
  /** {@inheritDoc GameComponentView.layoutOffsetX} */
  layoutOffsetX?: number;
  /** {@inheritDoc GameComponentView.layoutOffsetY} */
  layoutOffsetY?: number;
}

/**
 * The base of all pieces: a box that shows a {@link Visual}, and is in at most one container. Extend one of its
 * subclasses to give a piece the fields of your game. If you override `record`, call the inherited one first.
 */
export abstract class GameComponentView extends SizedView {
  /** @internal */
  _heldBy: GameComponentContainer<GameComponentView> | null = null;
  /** @internal */
  _lift: Lift | null = null;
  /** @internal Where the picture is, seen from the piece, while it makes room for another. */
  _slide: Slide | null = null;
  /** @internal While a fan sets the rotation: what that was before. */
  _unfannedDegrees: number | null = null;
  /** @internal */
  _layoutOffsetX: number;
  /** @internal */
  _layoutOffsetY: number;
  private _cornerRadius: number;
  private _area: VisualArea | null = null;

  /** The last two arguments give the size where the options do not. */
  constructor(options: GameComponentViewOptions, defaultWidth: number, defaultHeight: number) {
    super(options, defaultWidth, defaultHeight);
    this._cornerRadius = checkLength('cornerRadius', options.cornerRadius ?? 0);
    this._layoutOffsetX = checkFinite('layoutOffsetX', options.layoutOffsetX ?? 0);
    this._layoutOffsetY = checkFinite('layoutOffsetY', options.layoutOffsetY ?? 0);
  }

  /** The `parent`, if that is a board-game container; otherwise null. */
  get container(): GameComponentContainer<GameComponentView> | null {
    return this._heldBy;
  }

  /** Rounds the outline, for visuals and for hits. Default 0; half the size or more makes a disc. Hexagons ignore it. */
  get cornerRadius(): number {
    return this._cornerRadius;
  }
  set cornerRadius(value: number) {
    this._cornerRadius = checkLength('cornerRadius', value);
    this.invalidate();
  }

  /**
   * How far right of its place a stack, a row or a grid of hexagons puts the piece. It lasts while other pieces come and
   * go, moves none of them, and goes back to 0 when the piece leaves its container. Default 0.
   */
  get layoutOffsetX(): number {
    return this._layoutOffsetX;
  }
  set layoutOffsetX(value: number) {
    this._layoutOffsetX = checkFinite('layoutOffsetX', value);
    this.invalidate();
  }

  /** As `layoutOffsetX`, downwards: -20 raises a chosen card. In a fan, both offsets turn with the piece. */
  get layoutOffsetY(): number {
    return this._layoutOffsetY;
  }
  set layoutOffsetY(value: number) {
    this._layoutOffsetY = checkFinite('layoutOffsetY', value);
    this.invalidate();
  }

  /** Sets `width` and `height`, or if either is bad, neither. */
  resize(width: number, height: number): void {
    checkLength('height', height);
    this.width = width;
    this.height = height;
  }

  /**
   * Puts this piece into `target` at once, from wherever it is, and lets its picture glide there above its table.
   * A piece that was on no stage just appears. Cancelling the result ends the glide, and does not undo the move.
   * Throws, changing nothing, for a bad place or a target that does not take this kind of piece.
   */
  moveTo(target: GameComponentContainer<GameComponentView>, options?: MoveOptions): Playback {
    return transfer([this], target, options);
  }

  /** Inside the outline. A piece in a {@link Satchel} is never hit. */
  override hitTestLocal(point: PointLike): boolean {
    if (this._heldBy?._hidesPieces || !super.hitTestLocal(point)) return false;
    const x = point.x + this.anchorX * this.width;
    return outlineHolds(this._currentArea(), { x, y: point.y + this.anchorY * this.height });
  }

  /** The visual to draw now, or null for none. Call `invalidate` when it changes. */
  protected abstract shownVisual(): Visual | null;

  /** Records the visual. */
  protected override record(recorder: Recorder): void {
    const { matrix } = recorder;
    // A lifted picture has its slide in its matrix already.
    if (this._slide && !this._lift) applySlide(this._slide, matrix);
    const area = this._currentArea();
    const { a, b, c, d, tx, ty } = matrix;
    matrix.pretranslated(-this.anchorX * area.width, -this.anchorY * area.height, matrix);
    this._pose?.(recorder);
    if (area.width > 0 && area.height > 0) this.shownVisual()?.record(recorder, area);
    matrix.setTo(a, b, c, d, tx, ty);
  }

  /** Says that the piece's size or look has changed. */
  protected override invalidate(): void {
    this._area = null;
    super.invalidate();
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'cornerRadius', 'layoutOffsetX', 'layoutOffsetY'];
  }

  /** @internal */
  _repaint(): void {
    this.invalidate();
  }

  /** @internal */
  _makeArea(): VisualArea {
    return roundedArea(this.width, this.height, this._cornerRadius);
  }

  /** @internal Lets an animation bend the matrix, whose origin is the top left corner. */
  _pose?(recorder: Recorder): void;

  private _currentArea(): VisualArea {
    this._area ??= this._makeArea();
    return this._area;
  }
}
