import { toSlice, type BitmapLike, type BitmapSlice, type StretchRange } from '@inlay2d/bitmap';
import { checkLength } from '@inlay2d/internal';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { PatchView, type PatchSource, type PatchViewOptions } from './patch-view';

/** Starting values for a {@link NinePatch}. It needs `bitmap` or `tex`, whose size is the default. */
export interface NinePatchOptions extends PatchViewOptions {
  /** {@inheritDoc NinePatch.bitmap} */
  bitmap?: BitmapLike;
  /** {@inheritDoc NinePatch.tex} */
  tex?: BitmapLike;
  /** {@inheritDoc NinePatch.left} */
  left?: number;
  /** {@inheritDoc NinePatch.top} */
  top?: number;
  /** {@inheritDoc NinePatch.right} */
  right?: number;
  /** {@inheritDoc NinePatch.bottom} */
  bottom?: number;
}

/**
 * A picture whose four borders keep their size while its middle stretches: a panel or a button. Borders are measured
 * on the upright, untrimmed picture. Two that overlap there are reduced in proportion until they meet.
 */
export class NinePatch extends PatchView {
  private _slice: BitmapSlice;
  private readonly _insets = { left: 0, top: 0, right: 0, bottom: 0 };

  /** Makes a nine-patch with no parent. Throws a TypeError if it is given no picture. */
  constructor(options: NinePatchOptions) {
    const slice = toSlice(options?.bitmap ?? (options?.tex as BitmapLike));
    super(options, slice.width, slice.height);
    this._slice = slice;
    for (const side of ['left', 'top', 'right', 'bottom'] as const) this._setInset(side, options[side] ?? 0);
  }

  /** A bitmap, or any frame of an atlas. Changing it leaves the view's size alone. */
  get bitmap(): BitmapSlice {
    return this._slice;
  }
  set bitmap(value: BitmapLike) {
    this._slice = toSlice(value);
    this.invalidate();
  }

  /** KorGE's name for `bitmap`. */
  get tex(): BitmapSlice {
    return this.bitmap;
  }
  set tex(value: BitmapLike) {
    this.bitmap = value;
  }

  /** Width of the left border, in the picture's pixels. Default 0. */
  get left(): number {
    return this._insets.left;
  }
  set left(value: number) {
    this._setInset('left', value);
  }

  /** Height of the top border, in the picture's pixels. Default 0. */
  get top(): number {
    return this._insets.top;
  }
  set top(value: number) {
    this._setInset('top', value);
  }

  /** Width of the right border, in the picture's pixels. Default 0. */
  get right(): number {
    return this._insets.right;
  }
  set right(value: number) {
    this._setInset('right', value);
  }

  /** Height of the bottom border, in the picture's pixels. Default 0. */
  get bottom(): number {
    return this._insets.bottom;
  }
  set bottom(value: number) {
    this._setInset('bottom', value);
  }

  /** The picture, stretching between its borders. */
  protected override getPatchSource(): PatchSource {
    const { _slice: slice, left, top, right, bottom } = this;
    return {
      slice,
      stretchX: [between(left, right, slice.width)],
      stretchY: [between(top, bottom, slice.height)],
    };
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'bitmap', 'tex', 'left', 'top', 'right', 'bottom'];
  }

  private _setInset(side: 'left' | 'top' | 'right' | 'bottom', value: number): void {
    this._insets[side] = checkLength(side, value);
    this.invalidate();
  }
}

function between(before: number, after: number, size: number): StretchRange {
  if (before <= size - after) return [before, size - after];
  const seam = size * (before / (before + after));
  return [seam, seam];
}

/** Adds a new {@link NinePatch} to `parent`, calls `init` with it, and returns it. */
export function ninePatch(
  parent: Container,
  options: NinePatchOptions,
  init?: (view: NinePatch) => void,
): NinePatch {
  return build(parent, new NinePatch(options), init);
}
