import { Bitmap, type BitmapLike, BitmapSlice, type ReadPixelsOptions } from '@inlay2d/bitmap';
import { checkFinite, refuse, refuseType } from '@inlay2d/internal';
import type { BitmapFontData, DistanceField, FontMetrics, Glyph } from '../font-data';
import { tableOf } from '../layout/glyph-table';
import { copySlice } from './copy-slice';
import { extractChannel, preparePage } from './prepare-page';

/** What a descriptor may leave unsaid about a font. */
export interface BitmapFontOptions extends ReadPixelsOptions {
  /**
   * Names a distance field that the file does not tag, or overrides its tag; null draws the pages as they are. A bare
   * type keeps the file's `distanceRange`, or takes 8 for `'sdf'` and 4 for `'msdf'`. A range that is too small blurs
   * the text, and one too large makes it jagged. Default: what the file says.
   */
  readonly distanceField?: DistanceField | DistanceField['fieldType'] | null;
  /** Page pixels by which to move every glyph down, if the exporter misplaced the baseline. Default 0. */
  readonly baselineOffset?: number;
}

/** A font that can be drawn: metrics and page images. {@link loadBitmapFont} makes one from a URL. */
export class BitmapFont implements FontMetrics {
  /** The typeface's name; may be empty. */
  readonly face: string;
  /** The size the glyphs were made at, in pixels, with the sign that the file gave it. */
  readonly size: number;
  /** From one baseline to the next, in page pixels. */
  readonly lineHeight: number;
  /** From the top of a line down to its baseline, in page pixels. */
  readonly base: number;
  /** Page pixels by which every glyph is moved down. */
  readonly baselineOffset: number;
  /** Glyphs by code point. The built-in font and CSS fonts hold only those met so far. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
  /** `kernings.get(first)?.get(second)` is added to the pen between those two code points, in page pixels. */
  readonly kernings: ReadonlyMap<number, ReadonlyMap<number, number>>;
  /** The images that glyphs' `page` numbers refer to. The built-in font and CSS fonts add to them as needed. */
  readonly pages: readonly Bitmap[];
  /** Null for a font of ordinary pictures. */
  readonly distanceField: DistanceField | null;
  /** @internal What is drawn for each page and channel, at the place that {@link pictureSlot} gives. */
  readonly _pictures: Bitmap[] = [];
  /** @internal */
  _shape: FontMetrics['_shape'] = undefined;
  /** @internal */
  _lastResort: FontMetrics['_lastResort'] = undefined;

  /**
   * Joins a parsed descriptor to its images, given in page order. The pixels are read once, here, to find grey pages
   * and packed channels. Give packed pages as bytes (`Bitmap.fromPixels`): a decoded image has lost whatever lay under
   * transparent pixels. A page may be a frame of an atlas, even a trimmed or rotated one: its pixels are copied out.
   *
   * @throws RangeError if a glyph lies on a page that is not given, or outside its page.
   */
  constructor(data: BitmapFontData, pages: readonly BitmapLike[], options: BitmapFontOptions = {}) {
    tableOf(data, 'data');
    if (!Array.isArray(pages)) refuseType('pages', 'an array of Bitmaps', pages);
    this.face = data.face;
    this.size = data.size;
    this.lineHeight = data.lineHeight;
    this.base = data.base;
    this.baselineOffset = checkFinite('baselineOffset', options.baselineOffset ?? data.baselineOffset ?? 0);
    this.glyphs = data.glyphs;
    this.kernings = data.kernings;
    const slices = [...new Set(pages)].filter((page) => page instanceof BitmapSlice);
    const copies = new Map(slices.map((slice) => [slice, copySlice(slice, options)]));
    this.pages = pages.map((page) => copies.get(page) ?? page);
    this.distanceField = toDistanceField(options.distanceField, data.distanceField);

    const fieldType = this.distanceField?.fieldType;
    // By bitmap and then by channel, so that an image that serves as several pages is prepared once.
    const groups = new Map<Bitmap, Glyph[][]>();
    for (const glyph of data.glyphs.values()) {
      if (!glyph.width || !glyph.height) continue;
      const { id, x, y, page } = glyph;
      const bitmap = this.pages[page];
      if (!bitmap) throw new RangeError(`glyph ${id} is on page ${page}, which has no image`);
      if (!(bitmap instanceof Bitmap)) refuseType('each of pages', 'a Bitmap', bitmap);
      if (x >= bitmap.width || y >= bitmap.height) {
        throw new RangeError(
          `glyph ${id} at ${x},${y} is outside page ${page}, which is ${bitmap.width}x${bitmap.height}: is it the wrong image?`,
        );
      }
      const channels = groups.get(bitmap) ?? [];
      channels[glyph.chnl] ??= [];
      channels[glyph.chnl].push(glyph);
      groups.set(bitmap, channels);
    }
    for (const [bitmap, channels] of groups) {
      channels.forEach((glyphs, chnl) => {
        const picture =
          chnl === 15 || fieldType === 'msdf'
            ? preparePage(bitmap, glyphs, fieldType, options)
            : extractChannel(bitmap, chnl, options);
        for (const glyph of glyphs) this._pictures[pictureSlot(glyph)] = picture;
      });
    }
  }

  /** The glyph for a code point, or undefined if the font lacks it. A font that makes glyphs makes it now. */
  getGlyph(codePoint: number): Glyph | undefined {
    return this.glyphs.get(codePoint);
  }

  /** What is added to the pen between two code points, in page pixels; 0 for most pairs. */
  getKerning(first: number, second: number): number {
    return this.kernings.get(first)?.get(second) ?? 0;
  }
}

/** Where a font keeps the image for a glyph's page and channel. */
export function pictureSlot({ page, chnl }: Glyph): number {
  return page * 16 + 15 - chnl;
}

/** Gives the font back, or throws a TypeError that calls it `name`. */
export function checkFont(name: string, font: BitmapFont): BitmapFont {
  return font instanceof BitmapFont ? font : refuseType(name, 'a BitmapFont', font);
}

/** Settles the `distanceField` option against the file's own tag. */
export function toDistanceField(
  option: BitmapFontOptions['distanceField'],
  tagged: DistanceField | null,
): DistanceField | null {
  if (option === undefined) return tagged;
  if (option === null) return null;
  const {
    fieldType,
    distanceRange = tagged?.distanceRange ?? (fieldType === 'sdf' ? 8 : 4),
  }: Partial<DistanceField> = typeof option === 'string' ? { fieldType: option } : option;
  if (fieldType !== 'sdf' && fieldType !== 'msdf')
    refuseType('distanceField', "'sdf' or 'msdf'", fieldType ?? option);
  if (!(Number.isFinite(distanceRange) && distanceRange > 0)) {
    refuse('distanceRange', 'a finite number above 0', distanceRange);
  }
  return { fieldType, distanceRange };
}
