import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { FixedSizeContainer, type FixedSizeContainerOptions } from './fixed-size-container';

/** Starting values for a {@link ScaleView}. Here `scale` defaults to 2. */
export interface ScaleViewOptions extends FixedSizeContainerOptions {
  /** {@inheritDoc ScaleView.smoothing} */
  smoothing?: boolean;
  /** {@inheritDoc ScaleView.filtering} */
  filtering?: boolean;
}

/**
 * A small screen, magnified: the children are painted into a picture of `width` × `height` pixels (rounded down), which
 * is then shown at `scale`, by default 2. So even turned sprites and curves keep to one coarse grid. Whatever lies
 * outside is cut off, and alpha, tint and blend mode apply to the picture as one.
 */
export class ScaleView extends FixedSizeContainer {
  private _smoothing = false;

  /** Makes an empty view with no parent. */
  constructor(options: ScaleViewOptions = {}) {
    const { scale = 2, ...rest } = options;
    super(options.scale === undefined ? { scale, ...rest } : options);
    this.smoothing = options.smoothing ?? options.filtering ?? false;
  }

  /** Whether the picture is magnified smoothly. Default false, for square pixels. */
  get smoothing(): boolean {
    return this._smoothing;
  }
  set smoothing(value: boolean) {
    this._smoothing = value;
    this.resized();
  }

  /** KorGE's name for `smoothing`. */
  get filtering(): boolean {
    return this.smoothing;
  }
  set filtering(value: boolean) {
    this.smoothing = value;
  }

  /** Gives the picture the view's size. */
  protected override resized(): void {
    this.setLayerSize({ width: Math.floor(this.width), height: Math.floor(this.height) }, this._smoothing);
  }
}

/** Adds a new {@link ScaleView} to `parent`, calls `init` with it, and returns it. */
export function scaleView(
  parent: Container,
  options?: ScaleViewOptions,
  init?: (view: ScaleView) => void,
): ScaleView {
  return build(parent, new ScaleView(options), init);
}
