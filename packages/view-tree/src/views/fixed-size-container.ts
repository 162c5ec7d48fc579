import { checkLength } from '@inlay2d/internal';
import type { RectangleLike } from '@inlay2d/korma-geom';
import { settleSize } from '../state/lazy-layout';
import { build } from '../tree/build';
import { Container, type ContainerOptions } from '../tree/container';
import type { ScaledSizeOptions } from '../tree/view-options';

/** Starting values for a {@link FixedSizeContainer}. */
export interface FixedSizeContainerOptions extends ContainerOptions, ScaledSizeOptions {
  /** {@inheritDoc FixedSizeContainer.width} */
  width?: number;
  /** {@inheritDoc FixedSizeContainer.height} */
  height?: number;
  /** {@inheritDoc FixedSizeContainer.clip} */
  clip?: boolean;
}

/** A container whose bounds run from its origin to its own size, whatever it holds. All of that area takes hits. */
export class FixedSizeContainer extends Container {
  private _bounds: RectangleLike;
  private _clip: boolean;

  /** Makes an empty container with no parent. */
  constructor(options: FixedSizeContainerOptions = {}) {
    super(options);
    const { width = 100, height = 100, clip = false } = options;
    this._bounds = { x: 0, y: 0, width: checkLength('width', width), height: checkLength('height', height) };
    this._clip = clip;
    if (clip) this.setClipRect(this._bounds);
    this.applyScaledSize(options);
  }

  /** Before scaling; finite, and 0 or more. Default 100. Changing it does not scale the children. */
  override get width(): number {
    settleSize(this._node);
    return this._bounds.width;
  }
  override set width(value: number) {
    this._resize(checkLength('width', value), this._bounds.height);
  }

  /** Before scaling; finite, and 0 or more. Default 100. Changing it does not scale the children. */
  override get height(): number {
    settleSize(this._node);
    return this._bounds.height;
  }
  override set height(value: number) {
    this._resize(this._bounds.width, checkLength('height', value));
  }

  /** Whether drawing and hits stop at the edges, however the container is turned or nested. Default false. */
  get clip(): boolean {
    return this._clip;
  }
  set clip(value: boolean) {
    this._clip = value;
    this.setClipRect(value ? this._bounds : null);
  }

  /** The container's own size. */
  protected override getLocalBoundsInternal(): RectangleLike {
    return this._bounds;
  }

  /** Called after `width` or `height` has changed. */
  protected resized?(): void;

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'width', 'height', 'clip', 'scaledWidth', 'scaledHeight'];
  }

  private _resize(width: number, height: number): void {
    if (width === this._bounds.width && height === this._bounds.height) return;
    this._bounds = { x: 0, y: 0, width, height };
    if (this._clip) this.setClipRect(this._bounds);
    this.invalidate();
    this.invalidateLayout();
    this.resized?.();
  }
}

/** Adds a new {@link FixedSizeContainer} to `parent`, calls `init` with it, and returns it. */
export function fixedSizeContainer(
  parent: Container,
  options?: FixedSizeContainerOptions,
  init?: (view: FixedSizeContainer) => void,
): FixedSizeContainer {
  return build(parent, new FixedSizeContainer(options), init);
}
