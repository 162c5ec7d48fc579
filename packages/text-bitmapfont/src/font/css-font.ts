import type { CanvasFactory } from '@inlay2d/bitmap';
import { checkString, createPlatformCanvas, refuseType } from '@inlay2d/internal';
import type { BitmapFont } from './bitmap-font';
import { coverageToDistance } from './coverage-to-distance';
import { type GlyphPicture, GrowingFont } from './growing-font';

/** Options of {@link createCssFont}. */
export interface CssFontOptions {
  /**
   * Stores glyphs as a distance field, which stays smooth when magnified and takes outlines and soft shadows, but loses
   * the colours of emoji. Use a size of 48 px or more with it. Default false.
   */
  readonly distanceField?: boolean;
  /** Makes the canvas that glyphs are drawn on. Default: the browser's, so Node needs one. */
  readonly createCanvas?: CanvasFactory;
}

type Side = 'Left' | 'Right' | 'Ascent' | 'Descent';
interface TextContext {
  font: string;
  fillStyle: string;
  textRendering: string;
  measureText(
    text: string,
  ): Record<'width' | `actualBoundingBox${Side}` | `fontBoundingBox${'Ascent' | 'Descent'}`, number>;
  fillText(text: string, x: number, y: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  getImageData(x: number, y: number, width: number, height: number): { data: Uint8ClampedArray };
}

const MAX_SIZE = 512;
const MAX_CACHED_PAIRS = 100_000;

/**
 * Makes a bitmap font from a CSS font such as `'bold 48px Georgia, serif'`. The platform draws each glyph, in white,
 * when it is first met, so the font has every character that the platform can show, colour emoji included.
 *
 * Glyphs are made at the size given, which must be in `px`, from 1 to 512: choose the largest that will reach the
 * screen. Wait for a web font first (`await document.fonts.load(css)`), or its fallback is drawn and kept.
 */
export function createCssFont(css: string, options: CssFontOptions = {}): BitmapFont {
  const [, digits, families] =
    /(?:^|\s)(\d*\.?\d+)px(?:\s*\/\s*\S+)?\s+(\S.*)/.exec(checkString('css', css)) ?? [];
  const size = Number(digits);
  const refuseCss = () =>
    refuseType('css', `a CSS font with a size from 1px to ${MAX_SIZE}px, such as '48px serif'`, css);
  if (!(size >= 1 && size <= MAX_SIZE)) refuseCss();
  const range = options.distanceField ? Math.max(Math.ceil(size / 8), 2) * 2 : 0;
  const margin = range / 2 + 1;
  // Room for the widest of glyphs. One that is wider still is cut off.
  const side = Math.ceil(size * 4 + margin * 2);
  const canvas = options.createCanvas?.(side, side) ?? createPlatformCanvas(side, side);
  const context = (canvas.getContext as (type: '2d', settings: object) => TextContext)('2d', {
    willReadFrequently: true,
  });
  // A canvas ignores a font that it cannot parse. What it reads back may be rounded, so that is what is compared.
  context.font = `${MAX_SIZE * 2}px serif`;
  const before = context.font;
  context.font = css;
  if (context.font === before) refuseCss();
  context.fillStyle = '#fff';
  // Hinting suits only the size that it was done for.
  if (range) context.textRendering = 'geometricPrecision';

  const metrics = context.measureText('Hg');
  const base = Math.round(metrics.fontBoundingBoxAscent);
  const widthOf = (...codePoints: number[]) => context.measureText(String.fromCodePoint(...codePoints)).width;
  const pairs = new Map<number, number>();

  const draw = (codePoint: number): GlyphPicture => {
    const character = String.fromCodePoint(codePoint);
    const box = context.measureText(character);
    const left = Math.ceil(box.actualBoundingBoxLeft) + margin;
    const top = Math.ceil(box.actualBoundingBoxAscent) + margin;
    const width = Math.min(left + Math.ceil(box.actualBoundingBoxRight) + margin, side);
    const height = Math.min(top + Math.ceil(box.actualBoundingBoxDescent) + margin, side);
    const placing = { xoffset: -left, yoffset: base - top, xadvance: box.width };
    if (width <= margin * 2 || height <= margin * 2)
      return { ...placing, width: 0, height: 0, pixels: new Uint8Array() };
    context.clearRect(0, 0, side, side);
    context.fillText(character, left, top);
    const pixels = context.getImageData(0, 0, width, height).data;
    if (range) coverageToDistance(pixels, width, height, range);
    return { ...placing, width, height, pixels };
  };

  const kerning = (first: number, second: number): number => {
    // From Hebrew on, the width of a pair mostly differs for joining and ligatures, which are not applied.
    if (Math.max(first, second) >= 0x590 && ![first, second].every((id) => id < 0x590 || id >> 7 === 0x40))
      return 0;
    const key = first * 0x4000 + second;
    if (pairs.size > MAX_CACHED_PAIRS) pairs.clear();
    if (!pairs.has(key)) pairs.set(key, widthOf(first, second) - widthOf(first) - widthOf(second));
    return pairs.get(key)!;
  };

  return new GrowingFont({
    face: families.split(',')[0].replace(/["']/g, '').trim(),
    size,
    base,
    lineHeight: base + Math.round(metrics.fontBoundingBoxDescent),
    distanceField: range ? { fieldType: 'sdf', distanceRange: range } : null,
    draw,
    kerning,
  });
}
