import type { Bitmap } from '@inlay2d/bitmap';
import type { BitmapFontData, Glyph } from '../font-data';
import { BitmapFont, pictureSlot } from './bitmap-font';
import { type GlyphPicture, Shelves } from './shelves';

/** Where a growing font gets its glyphs. */
export interface GlyphSource extends Pick<
  BitmapFontData,
  'face' | 'size' | 'lineHeight' | 'base' | 'distanceField'
> {
  draw(codePoint: number): GlyphPicture | undefined;
  kerning(first: number, second: number): number;
}

/** A font that draws each glyph when it is first asked for, and keeps it for good. */
export class GrowingFont extends BitmapFont {
  declare readonly glyphs: Map<number, Glyph>;
  override readonly pages: Bitmap[];
  private readonly _source: GlyphSource;
  private readonly _shelves: Shelves;

  constructor(source: GlyphSource) {
    super({ ...source, pages: [], glyphs: new Map(), kernings: new Map() }, []);
    this._source = source;
    this._shelves = new Shelves(source.size);
    this.pages = this._shelves.pages;
  }

  override getGlyph(id: number): Glyph | undefined {
    const isNew = !this.glyphs.has(id) && Number.isInteger(id) && id >= 0 && id <= 0x10ffff;
    const picture = isNew && this._source.draw(id);
    if (picture) {
      const glyph = this._shelves.pack(id, picture);
      this.glyphs.set(id, glyph);
      this._pictures[pictureSlot(glyph)] = this.pages[glyph.page];
    }
    return this.glyphs.get(id);
  }

  override getKerning(first: number, second: number): number {
    return this._source.kerning(first, second);
  }
}
