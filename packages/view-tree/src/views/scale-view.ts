import { refuse } from '@inlay2d/internal';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { FixedSizeContainer, type FixedSizeContainerOptions } from './fixed-size-container';

/** A gigabyte of them, and the largest canvas that browsers make. */
const MAX_PIXELS = 16_384 * 16_384;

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
 * outside is cut off, and alpha, tint and blend mode apply to the picture as one. A size of more than 268,435,456 pixels
 * (16,384 squared) throws a RangeError.
 */
export class ScaleView extends FixedSizeContainer {
  private _smoothing = false;

  /** Makes an empty view with no parent. */
  constructor(options: ScaleViewOptions = {}) {
    const { scale = 2, ...rest } = options;
    super(options.scale === undefined ? { scale, ...rest } : options);
    checkArea(this.width, this.height);
    this.smoothing = options.smoothing ?? options.filtering ?? false;
  }

  /** The picture's width in pixels, before scaling. Default 100. */
  override get width(): number {
    return super.width;
  }
  override set width(value: number) {
    checkArea(value, this.height);
    super.width = value;
  }

  /** The picture's height in pixels, before scaling. Default 100. */
  override get height(): number {
    return super.height;
  }
  override set height(value: number) {
    checkArea(this.width, value);
    super.height = value;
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

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'smoothing', 'filtering'];
  }
}

function checkArea(width: number, height: number): void {
  if (width * height > MAX_PIXELS) refuse('width × height', `at most ${MAX_PIXELS}`, width * height);
}

/** Adds a new {@link ScaleView} to `parent`, calls `init` with it, and returns it. */
export function scaleView(
  parent: Container,
  options?: ScaleViewOptions,
  init?: (view: ScaleView) => void,
): ScaleView {
  return build(parent, new ScaleView(options), init);
}
