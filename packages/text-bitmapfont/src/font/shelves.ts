import { Bitmap } from '@inlay2d/bitmap';
import type { Glyph } from '../font-data';

/** A glyph before it has a place on a page. */
export interface GlyphPicture extends Pick<
  Glyph,
  'width' | 'height' | 'xoffset' | 'yoffset' | 'xadvance' | 'colored'
> {
  /** Straight RGBA, top row first. */
  readonly pixels: ArrayLike<number> & { subarray(start: number, end: number): ArrayLike<number> };
}

/** Packs pictures in rows, onto pages that it adds as it needs them. Nothing is ever moved or overwritten. */
export class Shelves {
  readonly pages: Bitmap[] = [];
  private readonly _side: number;
  private _x = 0;
  private _shelfTop = 0;
  private _shelfBottom = 0;

  constructor(fontSize: number) {
    // Every new glyph uploads its page again, so pages are no larger than the glyphs call for.
    this._side = fontSize > 64 ? 1024 : 512;
  }

  pack(id: number, { pixels, ...metrics }: GlyphPicture): Glyph {
    const { width, height } = metrics;
    let page = this.pages.at(-1);
    if (page && this._x + width > page.width) {
      this._x = 0;
      this._shelfTop = this._shelfBottom;
    }
    if (!page || width > page.width || this._shelfTop + height > page.height) {
      page = Bitmap.fromPixels(Math.max(width, this._side), Math.max(height, this._side));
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
    const { xoffset, yoffset, xadvance, colored } = metrics;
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
    return colored ? { ...glyph, colored } : glyph;
  }
}
