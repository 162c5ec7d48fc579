import { checkLength } from '@inlay2d/internal';
import { type BitmapLike, toSlice } from '../bitmap/bitmap';
import type { BitmapSlice } from '../bitmap/bitmap-slice';
import { checkStretchRanges, type StretchRange } from './layout-nine-patch-axis';

/** How far content is kept from each edge of a nine-patch, in view units. */
export interface NinePatchPadding {
  /** Distance from the left edge. */
  readonly left: number;
  /** Distance from the top edge. */
  readonly top: number;
  /** Distance from the right edge. */
  readonly right: number;
  /** Distance from the bottom edge. */
  readonly bottom: number;
}

/** How a {@link NinePatchBitmap} stretches. */
export interface NinePatchBitmapOptions {
  /** The columns that stretch, in order and not overlapping. Default: none, so the whole width scales. */
  readonly stretchX?: readonly StretchRange[];
  /** The rows that stretch, in order and not overlapping. Default: none, so the whole height scales. */
  readonly stretchY?: readonly StretchRange[];
  /** A side that is left out is the distance from that edge to the nearest stretch range, as on Android. */
  readonly padding?: Partial<NinePatchPadding>;
}

/** An immutable picture with any number of parts that stretch. {@link loadNinePatch} makes one from a `.9.png` file. */
export class NinePatchBitmap {
  /** The picture, without the border of marks. */
  readonly slice: BitmapSlice;
  /** The picture's natural width, in view units. */
  readonly width: number;
  /** The picture's natural height, in view units. */
  readonly height: number;
  /** The columns that stretch, from left to right, ready for {@link layoutNinePatchAxis}. */
  readonly stretchX: readonly StretchRange[];
  /** The rows that stretch, from top to bottom, ready for {@link layoutNinePatchAxis}. */
  readonly stretchY: readonly StretchRange[];
  /** How far content, such as a button's label, should stay from each edge. */
  readonly padding: NinePatchPadding;

  /** Describes a picture that has no border of marks. Ranges and padding are in its view units. */
  constructor(bitmap: BitmapLike, options: NinePatchBitmapOptions = {}) {
    const { stretchX = [], stretchY = [], padding = {} } = options;
    this.slice = toSlice(bitmap);
    const { width, height } = this.slice;
    this.width = width;
    this.height = height;
    this.stretchX = copyRanges('stretchX', stretchX, width);
    this.stretchY = copyRanges('stretchY', stretchY, height);
    this.padding = Object.freeze({
      left: checkLength('padding.left', padding.left ?? stretchX[0]?.[0] ?? 0),
      top: checkLength('padding.top', padding.top ?? stretchY[0]?.[0] ?? 0),
      right: checkLength('padding.right', padding.right ?? width - (stretchX.at(-1)?.[1] ?? width)),
      bottom: checkLength('padding.bottom', padding.bottom ?? height - (stretchY.at(-1)?.[1] ?? height)),
    });
    Object.freeze(this);
  }
}

function copyRanges(name: string, ranges: readonly StretchRange[], length: number): readonly StretchRange[] {
  checkStretchRanges(name, ranges, length);
  return Object.freeze(ranges.map(([start, end]) => Object.freeze([start, end] as const)));
}
