import { checkChoice, checkLength, checkPositive, refuse, warnOnce } from '@inlay2d/internal';
import type { PointLike, RectangleLike } from '@inlay2d/korma-geom';
import { build, type Container, type TransformChange, type View } from '@inlay2d/view-tree';
import { checkPoint, checkSafeInteger } from '../check';
import { hexToPoint, pointToHex } from '../hex/geometry';
import {
  axialToOffset,
  checkHex,
  checkOrientation,
  offsetToAxial,
  type CoordinateSystem,
  type Hex,
  type HexOrientation,
  type OffsetHex,
} from '../hex/hex';
import { hexNeighbors } from '../hex/shapes';
import type { GameComponentView } from '../pieces/game-component-view';
import { HexagonView } from '../pieces/hexagon-view';
import { batchChanges } from './changes';
import {
  GameComponentContainer,
  type GameComponentContainerOptions,
  type Placement,
} from './game-component-container';
import { HexArrangement } from './hex-arrangement';

/** A cell of a grid in both systems at once, ready for the hex functions and for `get`. */
export interface HexagonCell extends Hex, OffsetHex {}

/** Starting values for a {@link HexagonGrid}. Its size follows from its hexagons. */
export interface HexagonGridOptions<T extends HexagonView> extends Omit<
  GameComponentContainerOptions<T>,
  'width' | 'height' | 'scaledWidth' | 'scaledHeight'
> {
  /** {@inheritDoc HexagonGrid.coordinateSystem} */
  coordinateSystem?: CoordinateSystem;
  /** {@inheritDoc HexagonGrid.orientation} */
  orientation?: HexOrientation;
  /** {@inheritDoc HexagonGrid.radius} */
  radius?: number | null;
  /** {@inheritDoc HexagonGrid.spacing} */
  spacing?: number;
  /** {@inheritDoc HexagonGrid.fixedOrigin} */
  fixedOrigin?: boolean;
}

/**
 * A board of hexagons, with gaps and negative coordinates wherever you like. Its bounds are the tight box around the
 * filled cells. Hexagons come in by `set`, or by `moveTo` with a `cell`; `add` throws, since it names no cell.
 */
export class HexagonGrid<T extends HexagonView = HexagonView> extends GameComponentContainer<T> {
  private _system: CoordinateSystem;
  private _orientation: HexOrientation;
  private _radius: number | null = null;
  private _spacing = 0;
  private _fixedOrigin = false;
  private readonly _cells = new Map<HexagonView, Hex>();
  /** By `r`, then by `q`. */
  private readonly _rows = new Map<number, Map<number, T>>();
  private readonly _arrangement = new HexArrangement();

  /** Makes an empty grid with no parent. */
  constructor(options: HexagonGridOptions<T> = {}) {
    super(options, 0, 0);
    // The base class knows these two, but the hexagons decide the size.
    if (new.target === HexagonGrid && ('width' in options || 'height' in options))
      warnOnce('The options "width" and "height" of a HexagonGrid are ignored. Did you mean "radius"?');
    this._system = checkSystem(options.coordinateSystem ?? 'offset');
    this._orientation = checkOrientation(options.orientation ?? 'pointy-top');
    this.radius = options.radius ?? null;
    this.spacing = options.spacing ?? 0;
    this.fixedOrigin = options.fixedOrigin ?? false;
  }

  /** How `get` and `set` read their numbers. Default `CoordinateSystem.OFFSET`. After a change each hexagon keeps its two numbers. */
  get coordinateSystem(): CoordinateSystem {
    return this._system;
  }
  set coordinateSystem(value: CoordinateSystem) {
    this._reinterpret(checkSystem(value), this._orientation);
  }

  /** Given to every hexagon that comes in. Default `HexOrientation.POINTY_TOP`. After a change each keeps its two numbers. */
  get orientation(): HexOrientation {
    return this._orientation;
  }
  set orientation(value: HexOrientation) {
    this._reinterpret(this._system, checkOrientation(value));
  }

  /** The radius of a cell, in which each hexagon is centred. Null, the default, follows the largest hexagon, or with none is 100. */
  get radius(): number | null {
    return this._radius;
  }
  set radius(value: number | null) {
    this._radius = value === null ? null : checkPositive('radius', value);
    this._rearrange();
  }

  /** The gap between the edges of neighbouring cells, 0 or more. Default 0. */
  get spacing(): number {
    return this._spacing;
  }
  set spacing(value: number) {
    this._spacing = checkLength('spacing', value);
    this._rearrange();
  }

  /**
   * Keeps the centre of cell (0, 0) at the grid's origin, which suits a board that grows in play. By default, false, the
   * top left corner of the bounds is there, so a new cell on the left or at the top shifts all the others.
   */
  get fixedOrigin(): boolean {
    return this._fixedOrigin;
  }
  set fixedOrigin(value: boolean) {
    this._fixedOrigin = !!value;
    this._rearrange();
  }

  /** Of the filled cells; 0 with none. Setting it throws a TypeError: use `scaledWidth`. */
  override get width(): number {
    return this.getLocalBounds().width;
  }
  override set width(_value: number) {
    throw new TypeError('The width of a HexagonGrid follows from its hexagons: set scaledWidth instead');
  }

  /** Of the filled cells; 0 with none. Setting it throws a TypeError: use `scaledHeight`. */
  override get height(): number {
    return this.getLocalBounds().height;
  }
  override set height(_value: number) {
    throw new TypeError('The height of a HexagonGrid follows from its hexagons: set scaledHeight instead');
  }

  /** Whether drawing and hits stop at the bounds. Default false. */
  override get clip(): boolean {
    return super.clip;
  }
  override set clip(value: boolean) {
    super.clip = value;
    this.invalidateLayout();
  }

  /** The hexagon at two integers of `coordinateSystem`, which are `q` and `r` if that is axial, or null for a gap. */
  get(column: number, row: number): T | null {
    return this.at(this._toHex(column, row));
  }

  /**
   * Fills a cell, or with null empties it. A hexagon that was there is removed. Throws, changing nothing, for a piece that
   * is no hexagon or has a parent already, unless it is in this very cell.
   */
  set(column: number, row: number, hexagon: T | null): void {
    const cell = this._toHex(column, row);
    const old = this.at(cell);
    if (hexagon === old) return;
    if (hexagon !== null) {
      this._checkFree(hexagon);
      super._checkArrival([hexagon], {});
    }
    batchChanges(() => {
      this.removeChild(old);
      if (hexagon) this._receive([hexagon], { cell });
    });
  }

  /** The hexagon at axial coordinates, whatever `coordinateSystem` is, or null for a gap. */
  at(hex: Hex): T | null {
    const { q, r } = checkHex('hex', hex);
    return this._rows.get(r)?.get(q) ?? null;
  }

  /** The cell that holds a hexagon, or null if it is not here. */
  cellOf(hexagon: T): HexagonCell | null {
    const hex = this._cells.get(hexagon);
    return hex ? this._toCell(hex) : null;
  }

  /** The cell, filled or not, at a point in this grid's coordinates. Spacing counts as part of the nearest cell. */
  cellAt(point: PointLike): HexagonCell {
    const { x, y } = checkPoint('point', point);
    const { origin, lattice } = this._arranged();
    return this._toCell(pointToHex({ x: x - origin.x, y: y - origin.y }, lattice));
  }

  /** The centre of a cell, filled or not, in this grid's coordinates. */
  centerOf(hex: Hex): PointLike {
    const { origin, lattice } = this._arranged();
    const { x, y } = hexToPoint(hex, lattice);
    return { x: x + origin.x, y: y + origin.y };
  }

  /** In the cell at `point`, if that is empty. */
  override placementAt(point: PointLike): Placement | null {
    const cell = this.cellAt(point);
    return this.at(cell) ? null : { cell };
  }

  /** Only reorders: it throws for a view that is not in the grid yet. */
  override addChildAt<V extends View>(view: V, index: number): V {
    this.checkPiece(view);
    if (!this._cells.has(view as View as T)) throw missingCell();
    return super.addChildAt(view, index);
  }

  /** Takes only hexagons. */
  protected override checkPiece(view: View): void {
    if (!(view instanceof HexagonView)) refuse('a piece of a HexagonGrid', 'a HexagonView', view);
  }

  /** Empties the cell. An override must call it. */
  protected override childRemoved(view: View): void {
    this._vacate(view as T);
    super.childRemoved(view);
  }

  /** Notes which hexagon to centre again, so that the layout need not go over them all. An override must call it. */
  protected override childTransformed(view: View, change: TransformChange): void {
    if (change === 'axes') this._pieceChanged(view as T);
  }

  /** Centres the hexagons that have changed on their cells. */
  protected override layoutChildren(): void {
    const { bounds: old } = this._arrangement;
    this._arrangement.update(this._cells, this);
    const { bounds } = this._arrangement;
    if (this.clip) this.setClipRect(bounds);
    if ((['x', 'y', 'width', 'height'] as const).some((key) => bounds[key] !== old[key])) this.invalidate();
  }

  /** The box around the filled cells. */
  protected override getLocalBoundsInternal(): RectangleLike {
    return this._arrangement.bounds;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'coordinateSystem', 'orientation', 'radius', 'spacing', 'fixedOrigin'];
  }

  /** @internal */
  override _pieceChanged(piece: GameComponentView): void {
    if (this._cells.has(piece as T)) this._arrangement.touch(piece as T);
  }

  /** @internal The empty cells next to filled ones. */
  override _dropPoints(): PointLike[] {
    const near = this.isEmpty()
      ? [{ q: 0, r: 0 }]
      : [...this._cells.values()].flatMap((hex) => hexNeighbors(hex));
    const empty = new Map(near.filter((hex) => !this.at(hex)).map((hex) => [`${hex.q},${hex.r}`, hex]));
    return [...empty.values()].map((hex) => this.centerOf(hex));
  }

  /** @internal */
  override _pieceAt(cell: Hex): T | null {
    return this.at(cell);
  }

  /** @internal */
  override _cellAt(point: PointLike): Hex {
    return this.cellAt(point);
  }

  /** @internal */
  override _cellOf(piece: GameComponentView): Hex | null {
    return this._cells.get(piece as T) ?? null;
  }

  /** @internal */
  override _checkArrival(pieces: readonly GameComponentView[], placement: Placement): void {
    super._checkArrival(pieces, placement);
    if (placement.cell === undefined) {
      if (pieces.some((piece) => piece.parent !== this)) throw missingCell();
      return;
    }
    const { q, r } = checkHex('cell', placement.cell);
    if (pieces.length > 1) refuse('the number of pieces for one cell', '1', pieces.length);
    const occupant = this.at({ q, r });
    if (occupant && occupant !== pieces[0])
      throw new Error(`The cell at q ${q}, r ${r} is filled: empty it first`);
  }

  /** @internal */
  override _receive(pieces: readonly GameComponentView[], placement: Placement): void {
    const hexagon = pieces[0] as T | undefined;
    if (!hexagon || !placement.cell) return super._receive(pieces, placement);
    const wasHere = hexagon.parent === this;
    if (wasHere) {
      this._vacate(hexagon);
      this._noteChange();
    }
    this._fill(hexagon, checkHex('cell', placement.cell));
    try {
      super._receive(pieces, placement);
    } finally {
      if (hexagon.parent !== this) this._vacate(hexagon);
    }
    hexagon.orientation = this._orientation;
    this.invalidateLayout();
  }

  private _fill(hexagon: T, hex: Hex): void {
    const row = this._rows.get(hex.r) ?? new Map<number, T>();
    this._rows.set(hex.r, row);
    row.set(hex.q, hexagon);
    this._cells.set(hexagon, hex);
    this._arrangement.touch(hexagon);
  }

  private _vacate(hexagon: T): void {
    const hex = this._cells.get(hexagon);
    if (!hex) return;
    const row = this._rows.get(hex.r)!;
    row.delete(hex.q);
    if (row.size === 0) this._rows.delete(hex.r);
    this._cells.delete(hexagon);
    this._arrangement.vacate(hexagon, hex);
  }

  private _toHex(column: number, row: number): Hex {
    return this._system === 'axial'
      ? { q: checkSafeInteger('q', column), r: checkSafeInteger('r', row) }
      : offsetToAxial(
          { column: checkSafeInteger('column', column), row: checkSafeInteger('row', row) },
          this._orientation,
        );
  }

  private _toCell(hex: Hex): HexagonCell {
    return { ...hex, ...axialToOffset(hex, this._orientation) };
  }

  private _reinterpret(system: CoordinateSystem, orientation: HexOrientation): void {
    const numbered = this.components.map((hexagon) => {
      const { q, r, column, row } = this.cellOf(hexagon)!;
      this._vacate(hexagon);
      return this._system === 'axial' ? ([hexagon, q, r] as const) : ([hexagon, column, row] as const);
    });
    this._system = system;
    this._orientation = orientation;
    for (const [hexagon, column, row] of numbered) {
      this._fill(hexagon, this._toHex(column, row));
      hexagon.orientation = orientation;
    }
    this._rearrange();
  }

  private _rearrange(): void {
    this._arrangement.reset();
    this.invalidateLayout();
  }

  private _arranged(): HexArrangement {
    this.layoutNow();
    return this._arrangement;
  }
}

function checkSystem(system: CoordinateSystem): CoordinateSystem {
  return checkChoice('coordinateSystem', system, 'offset', 'axial');
}

function missingCell(): Error {
  return new Error('A hexagon needs a cell in a HexagonGrid: use set, or moveTo with a cell');
}

/** Adds a new {@link HexagonGrid} to `parent`, calls `init` with it, and returns it. */
export function hexagonGrid<T extends HexagonView = HexagonView>(
  parent: Container,
  options?: HexagonGridOptions<T>,
  init?: (view: HexagonGrid<T>) => void,
): HexagonGrid<T> {
  return build(parent, new HexagonGrid(options), init);
}
