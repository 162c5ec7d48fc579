import { checkChoice, checkFinite } from '@inlay2d/internal';
import { Anchor, type AnchorLike, type PointLike } from '@inlay2d/korma-geom';
import { build, type Container, type View } from '@inlay2d/view-tree';
import { checkAnchor, checkPoint } from '../check';
import type { GameComponentView } from '../pieces/game-component-view';
import { arcPlace, checkArcRadius } from '../spacing/arc';
import { insertionIndex, linearPositions } from '../spacing/linear-spacing';
import { footprintOf, placeFootprint, unfan } from './footprint';
import {
  GameComponentContainer,
  type GameComponentContainerOptions,
  type Placement,
} from './game-component-container';

/** The direction of a {@link LinearLayout}. */
export type LinearOrientation = 'horizontal' | 'vertical';

/** One gap for all, or a function that gives the gap after a piece. */
export type PieceSpacing<T> = number | { gapAfter(piece: T, index: number): number }['gapAfter'];

/** Starting values for a {@link LinearLayout}. */
export interface LinearLayoutOptions<T extends GameComponentView> extends GameComponentContainerOptions<T> {
  /** {@inheritDoc LinearLayout.spacing} */
  spacing?: PieceSpacing<T>;
  /** {@inheritDoc LinearLayout.orientation} */
  orientation?: LinearOrientation;
  /** {@inheritDoc LinearLayout.alignment} */
  alignment?: AnchorLike;
  /** {@inheritDoc LinearLayout.arcRadius} */
  arcRadius?: number | null;
}

/**
 * A row or column of pieces, such as a hand, by default 50 × 50. When they do not fit they close up and overlap, as
 * {@link linearPositions} describes. Each takes up its scaled size, and turns about its middle without moving the others.
 */
export class LinearLayout<T extends GameComponentView = GameComponentView> extends GameComponentContainer<T> {
  private _spacing!: PieceSpacing<T>;
  private _orientation!: LinearOrientation;
  private _alignment!: Anchor;
  private _arcRadius: number | null = null;

  /** Makes an empty layout with no parent. */
  constructor(options: LinearLayoutOptions<T> = {}) {
    super(options);
    this._makesRoom = true;
    this.spacing = options.spacing ?? 0;
    this.orientation = options.orientation ?? 'horizontal';
    this.alignment = options.alignment ?? Anchor.TOP_LEFT;
    this.arcRadius = options.arcRadius ?? null;
  }

  /**
   * The gap between pieces while there is room; negative overlaps them. Default 0. A function is asked again whenever a
   * piece comes, goes, flips or otherwise changes its look; if it depends on anything else, assign it again.
   */
  get spacing(): PieceSpacing<T> {
    return this._spacing;
  }
  set spacing(value: PieceSpacing<T>) {
    this._spacing = typeof value === 'function' ? value : checkFinite('spacing', value);
    this.invalidateLayout();
  }

  /** Default `'horizontal'`, from left to right; `'vertical'` is from top to bottom. */
  get orientation(): LinearOrientation {
    return this._orientation;
  }
  set orientation(value: LinearOrientation) {
    this._orientation = checkChoice('orientation', value, 'horizontal', 'vertical');
    this.invalidateLayout();
  }

  /** Places the whole row along the layout, and each piece across it. Default `Anchor.TOP_LEFT`. */
  get alignment(): Anchor {
    return this._alignment;
  }
  set alignment(value: AnchorLike) {
    this._alignment = Anchor.from(checkAnchor('alignment', value));
    this.invalidateLayout();
  }

  /**
   * Fans the pieces out along a circle of this radius, as cards are held. The middle of the row stays in line and the
   * ends drop, or in a column go left; a negative radius bends it the other way. The layout then sets the rotation of
   * each piece, and gives back the old one when the piece leaves. Finite and not 0. Default null: a straight row.
   */
  get arcRadius(): number | null {
    return this._arcRadius;
  }
  set arcRadius(value: number | null) {
    this._arcRadius = value === null ? null : checkArcRadius('arcRadius', value);
    if (value === null) this.components.forEach(unfan);
    this.invalidateLayout();
    if (this.isNotEmpty()) this._operationEnded();
  }

  /** The index, from 0 to the number of pieces, of the gap that is nearest to a point in this layout's coordinates. */
  insertionIndexAt(point: PointLike): number {
    const { x, y } = checkPoint('point', point);
    const { starts, lengths } = this._measure();
    return insertionIndex(starts, lengths, this._orientation === 'vertical' ? y : x);
  }

  /** At `insertionIndexAt(point)`. */
  override placementAt(point: PointLike): Placement {
    return { index: this.insertionIndexAt(point) };
  }

  /** Lines the pieces up. */
  protected override layoutChildren(): void {
    const { starts, lengths } = this._measure();
    const { sx, sy } = this._alignment;
    const middles = starts.map((start, i) => start + lengths[i] / 2);
    const arcMiddle = (middles[0] + middles.at(-1)!) / 2;
    this.components.forEach((piece, i) => {
      const size = footprintOf(piece);
      const drop = this._fan(piece, middles[i] - arcMiddle);
      if (this._orientation === 'vertical')
        placeFootprint(piece, sx * (this.width - size.width) - drop + 0, starts[i], size);
      else placeFootprint(piece, starts[i], sy * (this.height - size.height) + drop, size);
    });
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'spacing', 'orientation', 'alignment', 'arcRadius'];
  }

  /** @internal Reading a rotation runs no layout, so a fan does not wait. */
  override _operationEnded(): void {
    if (this._arcRadius !== null) this.layoutNow();
  }

  /** @internal Before each piece that stays, and after the last. */
  override _dropPoints(carried: readonly View[]): PointLike[] {
    const { starts, lengths } = this._measure();
    const places = starts.filter((_, i) => !carried.includes(this.components[i]));
    const vertical = this._orientation === 'vertical';
    const end =
      starts.length > 0 ? starts.at(-1)! + lengths.at(-1)! : (vertical ? this.height : this.width) / 2;
    return [end, ...places].map((at) =>
      vertical ? { x: this.width / 2, y: at } : { x: at, y: this.height / 2 },
    );
  }

  /** Turns a piece that lies this far from the middle of the row, and says how far it drops. */
  private _fan(piece: T, along: number): number {
    if (this._arcRadius === null) return 0;
    const { drop, degrees } = arcPlace(along, this._arcRadius);
    piece._unfannedDegrees ??= piece.rotationDegrees;
    piece.rotationDegrees = degrees;
    return drop;
  }

  private _measure(): { starts: number[]; lengths: number[] } {
    const { components, _spacing: spacing, _alignment: alignment } = this;
    const axis = this._orientation === 'vertical' ? 'height' : 'width';
    const lengths = components.map((piece) => footprintOf(piece)[axis]);
    const starts = linearPositions(lengths, {
      length: this[axis],
      spacing: typeof spacing === 'function' ? (index) => spacing(components[index], index) : spacing,
      align: axis === 'width' ? alignment.sx : alignment.sy,
    });
    return { starts, lengths };
  }
}

/** Adds a new {@link LinearLayout} to `parent`, calls `init` with it, and returns it. */
export function linearLayout<T extends GameComponentView = GameComponentView>(
  parent: Container,
  options?: LinearLayoutOptions<T>,
  init?: (view: LinearLayout<T>) => void,
): LinearLayout<T> {
  return build(parent, new LinearLayout(options), init);
}
