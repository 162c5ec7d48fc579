import { Bitmap } from '@inlay2d/bitmap';
import type { BitmapFontData, Glyph } from '../font-data';
import { BitmapFont, pictureSlot } from './bitmap-font';

/** A glyph before it has a place on a page. */
export interface GlyphPicture extends Pick<Glyph, 'width' | 'height' | 'xoffset' | 'yoffset' | 'xadvance'> {
  /** Straight RGBA, top row first. */
  readonly pixels: ArrayLike<number> & { subarray(start: number, end: number): ArrayLike<number> };
}

/** Where a growing font gets its glyphs. */
export interface GlyphSource extends Pick<
  BitmapFontData,
  'face' | 'size' | 'lineHeight' | 'base' | 'distanceField'
> {
  draw(codePoint: number): GlyphPicture | undefined;
  kerning(first: number, second: number): number;
}

/** A font that draws each glyph when it is first asked for, and packs it onto shelves in its pages. */
export class GrowingFont extends BitmapFont {
  declare readonly glyphs: Map<number, Glyph>;
  declare readonly pages: Bitmap[];
  private readonly _source: GlyphSource;
  private _x = 0;
  private _shelfTop = 0;
  private _shelfBottom = 0;

  constructor(source: GlyphSource) {
    super({ ...source, pages: [], glyphs: new Map(), kernings: new Map() }, []);
    this._source = source;
  }

  override getGlyph(id: number): Glyph | undefined {
    const isNew = !this.glyphs.has(id) && Number.isInteger(id) && id >= 0 && id <= 0x10ffff;
    const picture = isNew && this._source.draw(id);
    if (picture) this.glyphs.set(id, this._pack(id, picture));
    return this.glyphs.get(id);
  }

  override getKerning(first: number, second: number): number {
    return this._source.kerning(first, second);
  }

  private _pack(id: number, { width, height, xoffset, yoffset, xadvance, pixels }: GlyphPicture): Glyph {
    let page = this.pages.at(-1);
    if (page && this._x + width > page.width) {
      this._x = 0;
      this._shelfTop = this._shelfBottom;
    }
    if (!page || width > page.width || this._shelfTop + height > page.height) {
      // Every new glyph uploads its page again, so pages are no larger than the glyphs call for.
      const side = Math.max(width, height, this.size > 64 ? 1024 : 512);
      page = Bitmap.fromPixels(side, side);
      this.pages.push(page);
      this._x = 0;
      this._shelfTop = 0;
      this._shelfBottom = 0;
    }
    const { _x: x, _shelfTop: y } = this;
    for (let row = 0; row < height; row++) {
      page.pixels!.set(
        pixels.subarray(row * width * 4, (row + 1) * width * 4),
        ((y + row) * page.width + x) * 4,
      );
    }
    page.invalidate();
    this._x += width + 1;
    this._shelfBottom = Math.max(this._shelfBottom, y + height + 1);
    const glyph = {
      id,
      x,
      y,
      width,
      height,
      xoffset,
      yoffset,
      xadvance,
      page: this.pages.length - 1,
      chnl: 15,
    };
    this._pictures[pictureSlot(glyph)] = page;
    return glyph;
  }
}
