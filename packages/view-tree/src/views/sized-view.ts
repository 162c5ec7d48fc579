import { checkFinite, checkLength } from '@inlay2d/internal';
import type { RectangleLike } from '@inlay2d/korma-geom';
import { settleSize } from '../state/lazy-layout';
import { View } from '../tree/view';
import type { ScaledSizeOptions, ViewOptions } from '../tree/view-options';

/** Starting values for a {@link SizedView}. */
export interface SizedViewOptions extends ViewOptions, ScaledSizeOptions {
  /** {@inheritDoc SizedView.width} */
  width?: number;
  /** {@inheritDoc SizedView.height} */
  height?: number;
  /** {@inheritDoc SizedView.anchorX} */
  anchorX?: number;
  /** {@inheritDoc SizedView.anchorY} */
  anchorY?: number;
}

/** The base of views that own a size: it reads back as set, and changing it leaves the scale alone. */
export abstract class SizedView extends View {
  /** @internal */
  _width: number;
  /** @internal */
  _height: number;
  /** @internal */
  _anchorX: number;
  /** @internal */
  _anchorY: number;

  /** The last two arguments give the size where the options do not. */
  constructor(options: SizedViewOptions, defaultWidth: number, defaultHeight: number) {
    super(options);
    this._width = checkLength('width', options.width ?? defaultWidth);
    this._height = checkLength('height', options.height ?? defaultHeight);
    this._anchorX = checkFinite('anchorX', options.anchorX ?? 0);
    this._anchorY = checkFinite('anchorY', options.anchorY ?? this._anchorX);
    this.applyScaledSize(options);
  }

  /** Before scaling; finite, and 0 or more. */
  override get width(): number {
    settleSize(this._node);
    return this._width;
  }
  override set width(value: number) {
    if (this._width === checkLength('width', value)) return;
    this._width = value;
    this.invalidate();
  }

  /** Before scaling; finite, and 0 or more. */
  override get height(): number {
    settleSize(this._node);
    return this._height;
  }
  override set height(value: number) {
    if (this._height === checkLength('height', value)) return;
    this._height = value;
    this.invalidate();
  }

  /** Where the origin is across the width: 0 (the default) at the left edge, 1 at the right. */
  get anchorX(): number {
    return this._anchorX;
  }
  set anchorX(value: number) {
    this._anchorX = checkFinite('anchorX', value);
    this.invalidate();
  }

  /** Where the origin is down the height: 0 at the top edge, 1 at the bottom. Starts equal to `anchorX`. */
  get anchorY(): number {
    return this._anchorY;
  }
  set anchorY(value: number) {
    this._anchorY = checkFinite('anchorY', value);
    this.invalidate();
  }

  /** The size, shifted by the anchor. */
  protected override getLocalBoundsInternal(): RectangleLike {
    const { _width: width, _height: height } = this;
    return { x: 0 - this._anchorX * width, y: 0 - this._anchorY * height, width, height };
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'width', 'height', 'anchorX', 'anchorY', 'scaledWidth', 'scaledHeight'];
  }
}
