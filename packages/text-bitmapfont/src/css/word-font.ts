import type { TextCanvas } from './text-canvas';
import { GrowingFont } from '../font/growing-font';
import { Shelves } from '../font/shelves';
import type { WordPicture } from '../layout/text-layout';

/** Letters are few and words are not, so the font starts afresh when it has this many pages of words. */
const MAX_WORD_PAGES = 8;
/** The entries at which a cache is emptied. */
export const MAX_CACHED = 20_000;

/** A font that also draws whole words. */
export class WordFont extends GrowingFont {
  private readonly _words = new Map<string, WordPicture>();
  private _wordShelves: Shelves;

  constructor(protected readonly _canvas: TextCanvas) {
    super(_canvas);
    this._wordShelves = new Shelves(this.size);
  }

  /** A picture stays good for as long as anyone holds it: a page that the font forgets is never written again. */
  pictureOf(text: string, rtl: boolean): WordPicture {
    const key = keyOf(text, rtl);
    if (!this._words.has(key)) {
      if (this._wordShelves.pages.length >= MAX_WORD_PAGES || this._words.size > MAX_CACHED) {
        this._wordShelves = new Shelves(this.size);
        this._words.clear();
      }
      const glyph = this._wordShelves.pack(-1, this._canvas.drawText(text, rtl));
      this._words.set(key, { ...glyph, bitmap: this._wordShelves.pages[glyph.page] });
    }
    return this._words.get(key)!;
  }
}

/** What a cache files a word under. */
export function keyOf(text: string, rtl: boolean): string {
  return (rtl ? '<' : '>') + text;
}
