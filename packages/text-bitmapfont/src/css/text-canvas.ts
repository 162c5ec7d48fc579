import type { CanvasFactory } from '@inlay2d/bitmap';
import { checkString, createPlatformCanvas, refuseType } from '@inlay2d/internal';
import type { DistanceField } from '../font-data';
import type { GlyphSource } from '../font/growing-font';
import type { GlyphPicture } from '../font/shelves';
import { coverageToDistance } from './coverage-to-distance';

type Side = 'Left' | 'Right' | 'Ascent' | 'Descent';
interface TextContext {
  font: string;
  fillStyle: string;
  direction: string;
  textAlign: string;
  textRendering: string;
  measureText(
    text: string,
  ): Record<'width' | `actualBoundingBox${Side}` | `fontBoundingBox${'Ascent' | 'Descent'}`, number>;
  fillText(text: string, x: number, y: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  getImageData(x: number, y: number, width: number, height: number): { data: Uint8ClampedArray };
}

const MAX_SIZE = 512;
// Ink is cut off where it would not fit a texture or a canvas, and beyond this many ems down.
const MAX_PICTURE_WIDTH = 4096;
const MAX_CANVAS_WIDTH = 16_384;
const MAX_EMS = 4;
const MAX_CACHED_PAIRS = 100_000;
/** Browsers fit smaller text to the pixel grid, and not all of them can be told not to. */
const UNHINTED_SIZE = 300;
const SIZE_AND_FAMILIES = /(^|\s)(\d*\.?\d+)px(?:\s*\/\s*\S+)?\s+(\S.*)/;

/** Has the platform measure and draw text in one CSS font, in white. */
export class TextCanvas implements GlyphSource {
  readonly face: string;
  readonly size: number;
  readonly base: number;
  readonly lineHeight: number;
  readonly distanceField: DistanceField | null;
  private readonly _font: string;
  /** The font is set this many times larger than its size, and its pictures are averaged down. */
  private readonly _zoom: number;
  private readonly _margin: number;
  private readonly _pairs = new Map<number, number>();
  private _context!: TextContext;
  private _width = 1;
  private _height = 1;

  constructor(
    css: string,
    asDistanceField: boolean,
    private readonly _createCanvas: CanvasFactory = createPlatformCanvas,
  ) {
    const [, before, digits, families] = SIZE_AND_FAMILIES.exec(checkString('css', css)) ?? [];
    const size = Number(digits);
    const refuseCss = () =>
      refuseType('css', `a CSS font with a size from 1px to ${MAX_SIZE}px, such as '48px serif'`, css);
    if (!(size >= 1 && size <= MAX_SIZE)) refuseCss();
    const range = asDistanceField ? Math.max(Math.ceil(size / 8), 2) * 2 : 0;
    this.face = families.split(',')[0].replace(/["']/g, '').trim();
    this.size = size;
    this.distanceField = range ? { fieldType: 'sdf', distanceRange: range } : null;
    this._margin = range / 2 + 1;
    // Hinting suits only the size that it was done for, and a distance field serves at any.
    this._zoom = range ? Math.ceil(UNHINTED_SIZE / size) : 1;
    this._font = css.replace(SIZE_AND_FAMILIES, () => `${before}${size * this._zoom}px ${families}`);
    if (!this._makeCanvas()) refuseCss();

    const metrics = this._context.measureText('Hg');
    this.base = Math.round(metrics.fontBoundingBoxAscent / this._zoom);
    this.lineHeight = this.base + Math.round(metrics.fontBoundingBoxDescent / this._zoom);
  }

  /** How far the pen moves over `text`. */
  measure(text: string, rtl = false): number {
    return this._facing(rtl).measureText(text).width / this._zoom;
  }

  draw(codePoint: number): GlyphPicture {
    return this.drawText(String.fromCodePoint(codePoint), false);
  }

  /** One picture of `text`, with the pen at its left end whichever way it reads. */
  drawText(text: string, rtl: boolean): GlyphPicture {
    const { _zoom: zoom, _margin: margin, distanceField } = this;
    const box = this._facing(rtl).measureText(text);
    const reach = (side: Side): number => Math.ceil(box[`actualBoundingBox${side}`] / zoom) + margin;
    const left = reach('Left');
    const top = Math.min(reach('Ascent'), Math.ceil(this.size * (MAX_EMS - 1)) + margin);
    const width = Math.min(left + reach('Right'), MAX_PICTURE_WIDTH, Math.floor(MAX_CANVAS_WIDTH / zoom));
    const height = Math.min(top + reach('Descent'), Math.ceil(this.size * MAX_EMS) + margin * 2);
    const placing = { xoffset: -left, yoffset: this.base - top, xadvance: box.width / zoom };
    if (width <= margin * 2 || height <= margin * 2)
      return { ...placing, width: 0, height: 0, pixels: new Uint8Array() };

    this._makeRoom(width * zoom, height * zoom);
    const context = this._facing(rtl);
    context.clearRect(0, 0, width * zoom, height * zoom);
    context.fillText(text, left * zoom, top * zoom);
    const drawn = context.getImageData(0, 0, width * zoom, height * zoom).data;
    const pixels = zoom > 1 ? averageAlpha(drawn, width, height, zoom) : drawn;
    if (distanceField) coverageToDistance(pixels, width, height, distanceField.distanceRange);
    return { ...placing, width, height, pixels, colored: hasColor(pixels) };
  }

  kerning(first: number, second: number): number {
    if (!isKerned(first) || !isKerned(second)) return 0;
    const pairs = this._pairs;
    const key = first * 0x4000 + second;
    if (pairs.size > MAX_CACHED_PAIRS) pairs.clear();
    if (!pairs.has(key)) {
      const [a, b] = [String.fromCodePoint(first), String.fromCodePoint(second)];
      pairs.set(key, this.measure(a + b) - this.measure(a) - this.measure(b));
    }
    return pairs.get(key)!;
  }

  private _facing(rtl: boolean): TextContext {
    this._context.direction = rtl ? 'rtl' : 'ltr';
    return this._context;
  }

  private _makeRoom(width: number, height: number): void {
    if (width <= this._width && height <= this._height) return;
    this._width = Math.max(width, this._width);
    this._height = Math.max(height, this._height);
    this._makeCanvas();
  }

  /** False if the canvas could not read the font. */
  private _makeCanvas(): boolean {
    const canvas = this._createCanvas(this._width, this._height);
    const context = (canvas.getContext as (type: '2d', settings: object) => TextContext)('2d', {
      willReadFrequently: true,
    });
    this._context = context;
    context.fillStyle = '#fff';
    context.textAlign = 'left';
    if (this.distanceField) context.textRendering = 'geometricPrecision';
    // A canvas ignores a font that it cannot parse. What it reads back may be rounded, so that is what is compared.
    context.font = '999px serif';
    const unset = context.font;
    context.font = this._font;
    return context.font !== unset;
  }
}

/** From Hebrew on, the width of a pair mostly differs for joining. General punctuation is the exception. */
function isKerned(codePoint: number): boolean {
  return codePoint < 0x590 || (codePoint >= 0x2000 && codePoint < 0x2080);
}

/** Shrinks the alpha of a picture that is `zoom` times `width` by `height`. The colour is left black. */
function averageAlpha(
  large: Uint8ClampedArray,
  width: number,
  height: number,
  zoom: number,
): Uint8ClampedArray {
  const sums = new Float32Array(width * height * 4);
  let from = 3;
  for (let y = 0; y < height * zoom; y++) {
    const row = Math.floor(y / zoom) * width;
    for (let x = 0; x < width * zoom; x++, from += 4)
      sums[(row + Math.floor(x / zoom)) * 4 + 3] += large[from];
  }
  return Uint8ClampedArray.from(sums, (sum) => sum / zoom ** 2);
}

/** Text is drawn in white, so any other solid colour is the font's own. */
function hasColor(pixels: Uint8ClampedArray): boolean {
  for (let i = 0; i < pixels.length; i += 4) {
    if (pixels[i + 3] > 127 && Math.min(pixels[i], pixels[i + 1], pixels[i + 2]) < 224) return true;
  }
  return false;
}
