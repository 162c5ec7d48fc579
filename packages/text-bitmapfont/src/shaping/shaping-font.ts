import type { TextCanvas } from '../css/text-canvas';
import { GrowingFont } from '../font/growing-font';
import { Shelves } from '../font/shelves';
import type { WordPicture } from '../layout/text-layout';

/** Letters are few and words are not, so the font starts afresh when it has this many pages of words. */
const MAX_WORD_PAGES = 8;
const MAX_CACHED = 20_000;
const NON_JOINER = '\u200c';

/** A font that also measures and draws whole words. */
export class ShapingFont extends GrowingFont {
  private readonly _widths = new Map<string, number>();
  private readonly _ligatures = new Map<number, boolean>();
  private readonly _words = new Map<string, WordPicture>();
  private _wordShelves: Shelves;

  constructor(private readonly _canvas: TextCanvas) {
    super(_canvas);
    this._wordShelves = new Shelves(this.size);
  }

  /** In page pixels. */
  widthOf(text: string, rtl: boolean): number {
    const key = keyOf(text, rtl);
    if (this._widths.size > MAX_CACHED) this._widths.clear();
    if (!this._widths.has(key)) this._widths.set(key, this._canvas.measure(text, rtl));
    return this._widths.get(key)!;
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

  /** Whether any two neighbouring letters of an alphabet, from `start` to `end`, may be drawn as one. */
  hasLigature(text: string, start: number, end: number): boolean {
    for (let i = start + 1; i < end; i++) {
      const first = text.charCodeAt(i - 1);
      const second = text.charCodeAt(i);
      if (isAlphabetic(first) && isAlphabetic(second) && this._ligates(first, second)) return true;
    }
    return false;
  }

  private _ligates(first: number, second: number): boolean {
    const key = first * 0x1000 + second;
    let ligates = this._ligatures.get(key);
    if (ligates === undefined) {
      const [a, b] = String.fromCharCode(first, second);
      // A ligature shows as a width that a non-joiner changes. Those of f are often just as wide as their parts.
      const change = this._canvas.measure(a + b) - this._canvas.measure(a + NON_JOINER + b);
      ligates = /f[bfhijklt]/.test(a + b) || Math.abs(change) > this.size / 1000;
      if (this._ligatures.size > MAX_CACHED) this._ligatures.clear();
      this._ligatures.set(key, ligates);
    }
    return ligates;
  }
}

function keyOf(text: string, rtl: boolean): string {
  return (rtl ? '<' : '>') + text;
}

/** Roughly: Latin, Greek, Cyrillic and Armenian. Digits are not, which keeps a score off the slow path. */
function isAlphabetic(code: number): boolean {
  return code >= 0x41 && code < 0x590;
}
