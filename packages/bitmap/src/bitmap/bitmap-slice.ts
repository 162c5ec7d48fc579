import { checkFinite, checkLength, checkRange, refuseType } from '@inlay2d/internal';
import type { Bitmap } from './bitmap';

/** Where a {@link BitmapSlice} lies in its bitmap and how it is shown. Each field becomes the slice's field of that name. */
export interface BitmapSliceOptions {
  /** Left edge of the stored rectangle, in bitmap pixels. Default 0. */
  readonly left?: number;
  /** Top edge of the stored rectangle, in bitmap pixels. Default 0. */
  readonly top?: number;
  /** Right edge of the stored rectangle, in bitmap pixels. Default: the bitmap's width. */
  readonly right?: number;
  /** Bottom edge of the stored rectangle, in bitmap pixels. Default: the bitmap's height. */
  readonly bottom?: number;
  /** Whether the pixels are stored turned 90° clockwise. Default false. */
  readonly rotated?: boolean;
  /** Whether the pixels are stored turned 180°, on top of `rotated`. Default false. */
  readonly upsideDown?: boolean;
  /** Transparent margin to the left of the stored pixels, in view units. Default 0. */
  readonly trimX?: number;
  /** Transparent margin above the stored pixels, in view units. Default 0. */
  readonly trimY?: number;
  /** Width at which the stored pixels are shown, in view units. Default: one unit a pixel. */
  readonly trimWidth?: number;
  /** Height at which the stored pixels are shown, in view units. Default: one unit a pixel. */
  readonly trimHeight?: number;
  /** Width with both margins, in view units. Default `trimX + trimWidth`. */
  readonly width?: number;
  /** Height with both margins, in view units. Default `trimY + trimHeight`. */
  readonly height?: number;
  /** Suggested anchor, as a fraction of the width. */
  readonly anchorX?: number;
  /** Suggested anchor, as a fraction of the height. */
  readonly anchorY?: number;
  /** A name to know the slice by. */
  readonly name?: string;
}

// Sizes divided by an atlas scale such as 0.3 do not add up exactly.
const ROUNDING = 1e-6;

/**
 * An immutable part of a bitmap, such as a frame of an atlas.
 *
 * To its user it is an upright picture of `width` by `height` view units. A packer may have cut off its transparent
 * margins, turned it and scaled it: to draw it, map the stored rectangle (`left`, `top`, `right`, `bottom`) onto the
 * trim rectangle (`trimX`, `trimY`, `trimWidth`, `trimHeight`).
 */
export class BitmapSlice {
  /** The bitmap that holds the pixels. */
  readonly bitmap: Bitmap;
  /** Left edge of the stored rectangle as it lies in the bitmap, in bitmap pixels. */
  readonly left: number;
  /** Top edge of the stored rectangle as it lies in the bitmap, in bitmap pixels. */
  readonly top: number;
  /** Right edge of the stored rectangle (exclusive), in bitmap pixels. */
  readonly right: number;
  /** Bottom edge of the stored rectangle (exclusive), in bitmap pixels. */
  readonly bottom: number;
  /**
   * Whether the pixels are stored turned 90° clockwise. If so, the picture's top left corner lies at (`right`, `top`)
   * and its top right corner at (`right`, `bottom`).
   */
  readonly rotated: boolean;
  /**
   * Whether the pixels are stored turned a further 180°, which puts each corner opposite to where `rotated` says. With
   * both, they are turned 90° anticlockwise, as libGDX and Spine store them.
   */
  readonly upsideDown: boolean;
  /** Width of the upright, untrimmed picture, in view units. */
  readonly width: number;
  /** Height of the upright, untrimmed picture, in view units. */
  readonly height: number;
  /** Where the stored pixels start, from the picture's left edge, in view units. */
  readonly trimX: number;
  /** Where the stored pixels start, from the picture's top edge, in view units. */
  readonly trimY: number;
  /** Upright width of the stored pixels, in view units. It is 0 when there is nothing to draw. */
  readonly trimWidth: number;
  /** Upright height of the stored pixels, in view units. It is 0 when there is nothing to draw. */
  readonly trimHeight: number;
  /** The anchor (pivot) that the artist set, as a fraction of `width`, if any. */
  readonly anchorX: number | undefined;
  /** The anchor (pivot) that the artist set, as a fraction of `height`, if any. */
  readonly anchorY: number | undefined;
  /** The frame's name in its atlas, if any. */
  readonly name: string | undefined;

  /**
   * Describes a frame in full, as the reader of an atlas format must. For a plain rectangle use {@link Bitmap.slice}.
   *
   * @throws RangeError if the stored rectangle reaches outside the bitmap, or the trim rectangle outside the picture.
   */
  constructor(bitmap: Bitmap, options: BitmapSliceOptions = {}) {
    // By shape, because `instanceof Bitmap` would make the two files import each other.
    if (bitmap?.version === undefined) refuseType('bitmap', 'a Bitmap', bitmap);
    const {
      left = 0,
      top = 0,
      right = bitmap.width,
      bottom = bitmap.height,
      rotated,
      trimX = 0,
      trimY = 0,
    } = options;
    const {
      trimWidth = rotated ? bottom - top : right - left,
      trimHeight = rotated ? right - left : bottom - top,
      width = trimX + trimWidth,
      height = trimY + trimHeight,
      anchorX,
      anchorY,
    } = options;
    this.bitmap = bitmap;
    this.left = checkRange('left', left, 0, bitmap.width);
    this.top = checkRange('top', top, 0, bitmap.height);
    this.right = checkRange('right', right, left, bitmap.width);
    this.bottom = checkRange('bottom', bottom, top, bitmap.height);
    this.rotated = !!rotated;
    this.upsideDown = !!options.upsideDown;
    this.trimX = checkLength('trimX', trimX);
    this.trimY = checkLength('trimY', trimY);
    this.trimWidth = checkLength('trimWidth', trimWidth);
    this.trimHeight = checkLength('trimHeight', trimHeight);
    this.width = checkRange('width', width, Math.max(0, trimX + trimWidth - ROUNDING));
    this.height = checkRange('height', height, Math.max(0, trimY + trimHeight - ROUNDING));
    this.anchorX = anchorX === undefined ? anchorX : checkFinite('anchorX', anchorX);
    this.anchorY = anchorY === undefined ? anchorY : checkFinite('anchorY', anchorY);
    this.name = options.name;
    Object.freeze(this);
  }

  /**
   * A rectangle of this picture, in its own upright, untrimmed view units. The result has no name or anchor. One that
   * lies wholly in a trimmed margin has a size but no pixels: its `trimWidth` and `trimHeight` are 0.
   *
   * @throws RangeError if the rectangle reaches outside `width` by `height`.
   */
  slice(x: number, y: number, width: number, height: number): BitmapSlice {
    const { bitmap, left, top, right, bottom, rotated, upsideDown } = this;
    const [trimX, trimWidth, ...across] = cut('x', 'width', x, width, this.width, this.trimX, this.trimWidth);
    const [trimY, trimHeight, ...down] = cut(
      'y',
      'height',
      y,
      height,
      this.height,
      this.trimY,
      this.trimHeight,
    );
    if (!trimWidth || !trimHeight)
      return new BitmapSlice(bitmap, { left, top, right: left, bottom: top, width, height });
    const [x0, x1] = upsideDown ? [1 - across[1], 1 - across[0]] : across;
    const [y0, y1] = upsideDown ? [1 - down[1], 1 - down[0]] : down;
    return new BitmapSlice(bitmap, {
      left: between(left, right, rotated ? 1 - y1 : x0),
      top: between(top, bottom, rotated ? x0 : y0),
      right: between(left, right, rotated ? 1 - y0 : x1),
      bottom: between(top, bottom, rotated ? x1 : y1),
      rotated,
      upsideDown,
      trimX,
      trimY,
      trimWidth,
      trimHeight,
      width,
      height,
    });
  }
}

/**
 * Cuts one axis. Returns the new trim offset and length, then where the cut starts and ends as fractions of the stored
 * pixels.
 */
function cut(
  startName: string,
  lengthName: string,
  start: number,
  length: number,
  size: number,
  trimStart: number,
  trimLength: number,
): number[] {
  const end = checkLength(startName, start) + checkLength(lengthName, length);
  if (end > size + ROUNDING) checkRange(`${startName} + ${lengthName}`, end, 0, size);
  const from = Math.max(start, trimStart);
  const to = Math.min(end, trimStart + trimLength);
  const kept = from === start && to === end ? length : to - from > ROUNDING ? to - from : 0;
  return [from - start, kept, (from - trimStart) / trimLength, (to - trimStart) / trimLength];
}

/** Interpolates, snapping to a 1/65536 pixel so that a cut on a pixel boundary is a whole number. */
function between(from: number, to: number, fraction: number): number {
  return Math.max(from, Math.min(to, Math.round((from + (to - from) * fraction) * 65536) / 65536));
}
