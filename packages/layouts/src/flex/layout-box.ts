import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { Container, type ContainerOptions } from '@inlay2d/view-tree';
import { checkSize } from './flex-checks';

/** Starting values for a {@link LayoutBox}. */
export interface LayoutBoxOptions extends ContainerOptions {
  /** {@inheritDoc LayoutBox.width} */
  width?: number | null;
  /** {@inheritDoc LayoutBox.height} */
  height?: number | null;
}

/**
 * The base of containers that fit their content until they are given a size, and that a row or column can resize
 * without their forgetting it. Its bounds start at its origin. A subclass defines `measure` and `arrange`, and calls
 * `invalidateLayout` when either would give another result.
 */
export abstract class LayoutBox extends Container {
  /** @internal The size that was set; null where it is measured. */
  readonly _own: { width: number | null; height: number | null };
  /** From a row or column. It wins over all else. */
  private _given: SizeLike | null = null;
  private _box: RectangleLike = { x: 0, y: 0, width: 0, height: 0 };

  /** Makes a box with no parent. */
  constructor(options: LayoutBoxOptions = {}) {
    super(options);
    const { width = null, height = null } = options;
    this._own = { width: checkSize('width', width), height: checkSize('height', height) };
  }

  /** Before scaling; 0 or more, or null, the default, to fit the content. It reads as laid out, after any growing. */
  override get width(): number {
    this.layoutNow();
    return this._box.width;
  }
  override set width(value: number | null) {
    if (this._own.width === checkSize('width', value)) return;
    this._own.width = value;
    this.invalidateLayout();
  }

  /** Before scaling; 0 or more, or null, the default, to fit the content. It reads as laid out, after any growing. */
  override get height(): number {
    this.layoutNow();
    return this._box.height;
  }
  override set height(value: number | null) {
    if (this._own.height === checkSize('height', value)) return;
    this._own.height = value;
    this.invalidateLayout();
  }

  /** The size that it would have in no row or column, or if it were made `width` wide. It changes nothing. */
  getPreferredSize(width: number | null = this._own.width): SizeLike {
    const { height } = this._own;
    if (checkSize('width', width) !== null && height !== null) return { width: width!, height };
    const content = this.measure(width, height);
    return { width: width ?? content.width, height: height ?? content.height };
  }

  /** The size that the content needs, given a width or a height where that is not null. It must change nothing. */
  protected abstract measure(width: number | null, height: number | null): SizeLike;

  /** Places the content in a box of this size. */
  protected abstract arrange(width: number, height: number): void;

  /** Settles the size, and then calls `arrange`. */
  protected override layoutChildren(): void {
    const { width, height } = this._given ?? this.getPreferredSize();
    if (width !== this._box.width || height !== this._box.height) {
      this._box = { x: 0, y: 0, width, height };
      this.invalidate();
    }
    this.arrange(width, height);
  }

  /** Its size, whatever overflows that. */
  protected override getLocalBoundsInternal(): RectangleLike {
    return this._box;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'width', 'height'];
  }

  /** @internal */
  _give(size: SizeLike | null): void {
    if (size?.width === this._given?.width && size?.height === this._given?.height) return;
    this._given = size;
    this.invalidateLayout();
  }
}
