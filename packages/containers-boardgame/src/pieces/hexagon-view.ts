import { checkPositive, warnOnce } from '@inlay2d/internal';
import { build, type Container } from '@inlay2d/view-tree';
import { hexCorners, hexSize } from '../hex/geometry';
import { checkOrientation, type HexOrientation } from '../hex/hex';
import { sharedArea } from '../visuals/area';
import type { VisualArea } from '../visuals/visual';
import { TokenView, type TokenViewOptions } from './token-view';

/** Starting values for a {@link HexagonView}. Its size follows from its radius. */
export interface HexagonViewOptions extends Omit<TokenViewOptions, 'width' | 'height' | 'cornerRadius'> {
  /** {@inheritDoc HexagonView.radius} */
  radius?: number;
  /** {@inheritDoc HexagonView.orientation} */
  orientation?: HexOrientation;
}

/** A token that is a regular hexagon, for visuals and for hits. Its bounds are the tight box around that. */
export class HexagonView extends TokenView {
  private _radius: number;
  private _orientation: HexOrientation;

  /** Makes a hexagon with no parent. */
  constructor(options: HexagonViewOptions = {}) {
    const { radius = 100, orientation = 'pointy-top' } = options;
    super({ ...options, ...hexSize({ radius, orientation }) });
    this._radius = radius;
    this._orientation = orientation;
    // The base class knows these two, but has been given others.
    if (new.target === HexagonView && ('width' in options || 'height' in options))
      warnOnce('The options "width" and "height" of a HexagonView are ignored. Did you mean "radius"?');
  }

  /** From the centre to a corner; above 0. Default 100. */
  get radius(): number {
    return this._radius;
  }
  set radius(value: number) {
    this._reshape(value, this._orientation);
  }

  /** Default `HexOrientation.POINTY_TOP`. A {@link HexagonGrid} sets it to its own. */
  get orientation(): HexOrientation {
    return this._orientation;
  }
  set orientation(value: HexOrientation) {
    this._reshape(this._radius, checkOrientation(value));
  }

  /** Before scaling; above 0. Setting it changes the radius, and so the height. */
  override get width(): number {
    return super.width;
  }
  override set width(value: number) {
    this.radius *= checkPositive('width', value) / super.width;
  }

  /** Before scaling; above 0. Setting it changes the radius, and so the width. */
  override get height(): number {
    return super.height;
  }
  override set height(value: number) {
    this.radius *= checkPositive('height', value) / super.height;
  }

  /** Makes this the largest hexagon that fits the size. */
  override resize(width: number, height: number): void {
    const across = checkPositive('width', width) / this.width;
    this.radius *= Math.min(across, checkPositive('height', height) / this.height);
  }

  /** Says that the hexagon's size or look has changed. */
  protected override invalidate(): void {
    super.invalidate();
    this._heldBy?._pieceChanged?.(this);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'radius', 'orientation'];
  }

  /** @internal */
  override _makeArea(): VisualArea {
    const { width, height } = this;
    return sharedArea(this._orientation, width, height, (path) =>
      path.polygon(
        hexCorners({ q: 0, r: 0 }, this).map(({ x, y }) => ({ x: x + width / 2, y: y + height / 2 })),
      ),
    );
  }

  private _reshape(radius: number, orientation: HexOrientation): void {
    if (radius === this._radius && orientation === this._orientation) return;
    const { width, height } = hexSize({ radius, orientation });
    this._radius = radius;
    this._orientation = orientation;
    super.width = width;
    super.height = height;
  }
}

/** Adds a new {@link HexagonView} to `parent`, calls `init` with it, and returns it. For a grid, use its `set`. */
export function hexagonView(
  parent: Container,
  options?: HexagonViewOptions,
  init?: (view: HexagonView) => void,
): HexagonView {
  return build(parent, new HexagonView(options), init);
}
