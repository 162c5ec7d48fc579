import { checkRange } from '@inlay2d/internal';

/** A colour wherever one is accepted: a CSS string such as `'#b9aea0'` or `'tomato'`, or an {@link RGBA}. */
export type Color = string | RGBA;

/** An immutable sRGB colour with straight (not premultiplied) alpha. Make one with {@link rgba} or {@link toRGBA}. */
export class RGBA {
  /** Red, an integer from 0 to 255. */
  readonly r: number;
  /** Green, an integer from 0 to 255. */
  readonly g: number;
  /** Blue, an integer from 0 to 255. */
  readonly b: number;
  /** Opacity, from 0 (invisible) to 1 (opaque). It is not rounded. */
  readonly a: number;
  /**
   * The colour as a renderer stores it: an unsigned 32-bit integer whose bytes, from low to high, are red, green and
   * blue, each multiplied by alpha, then alpha.
   */
  readonly premultiplied: number;

  /** Takes the same arguments as {@link rgba}. */
  constructor(r: number, g: number, b: number, a = 1) {
    const { round } = Math;
    this.r = round(checkRange('r', r, 0, 255));
    this.g = round(checkRange('g', g, 0, 255));
    this.b = round(checkRange('b', b, 0, 255));
    this.a = checkRange('a', a, 0, 1);
    this.premultiplied =
      (round(this.r * a) | (round(this.g * a) << 8) | (round(this.b * a) << 16) | (round(255 * a) << 24)) >>>
      0;
    Object.freeze(this);
  }

  /** The same red, green and blue with the opacity replaced by `a`, from 0 to 1. */
  withAlpha(a: number): RGBA {
    return new RGBA(this.r, this.g, this.b, a);
  }

  /** Whether all four channels are exactly equal. Pass a CSS string through {@link toRGBA} first. */
  equals(other: RGBA): boolean {
    return this.r === other.r && this.g === other.g && this.b === other.b && this.a === other.a;
  }

  /** CSS that {@link toRGBA} reads back unchanged: `#rrggbb` when opaque, otherwise `rgba(r, g, b, a)`. */
  toString(): string {
    const { r, g, b, a } = this;
    return a < 1
      ? `rgba(${r}, ${g}, ${b}, ${a})`
      : `#${((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1)}`;
  }

  /** The CSS string, so that a colour saved as JSON is a valid {@link Color} when loaded. */
  toJSON(): string {
    return this.toString();
  }
}

/**
 * Makes a colour from red, green and blue (0 to 255, rounded to integers) and an opacity (0 to 1, opaque by default).
 *
 * @throws RangeError if a channel is outside its range.
 */
export function rgba(r: number, g: number, b: number, a = 1): RGBA {
  return new RGBA(r, g, b, a);
}
