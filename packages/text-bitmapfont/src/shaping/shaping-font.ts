import { keyOf, MAX_CACHED, WordFont } from '../css/word-font';

const NON_JOINER = '\u200c';

/** A CSS font, which also measures words and knows its ligatures. */
export class ShapingFont extends WordFont {
  private readonly _widths = new Map<string, number>();
  private readonly _ligatures = new Map<number, boolean>();

  /** In page pixels. */
  widthOf(text: string, rtl: boolean): number {
    const key = keyOf(text, rtl);
    if (this._widths.size > MAX_CACHED) this._widths.clear();
    if (!this._widths.has(key)) this._widths.set(key, this._canvas.measure(text, rtl));
    return this._widths.get(key)!;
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

/** Roughly: Latin, Greek, Cyrillic and Armenian. Digits are not, which keeps a score off the slow path. */
function isAlphabetic(code: number): boolean {
  return code >= 0x41 && code < 0x590;
}
