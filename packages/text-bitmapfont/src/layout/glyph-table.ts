import { refuseType } from '@inlay2d/internal';
import type { FontMetrics, Glyph } from '../font-data';

/** Code points below this are looked up in arrays, which is several times faster than in a map. */
const DENSE = 256;

/** Widths in ems of the spaces from U+2000 to U+200A, for fonts that lack them. */
const SPACE_WIDTHS = [0.5, 1, 0.5, 1, 0.33, 0.25, 0.17, 0.55, 0.25, 0.2, 0.1];

const tables = /* @__PURE__ */ new WeakMap<FontMetrics, GlyphTable>();

/** A font's look-ups, cached. */
export class GlyphTable {
  readonly size: number;
  private readonly _glyphs: (Glyph | null | undefined)[] = new Array(DENSE).fill(undefined);
  private readonly _kernings: (Float64Array | null)[] = new Array(DENSE).fill(null);

  constructor(readonly font: FontMetrics) {
    this.size = Math.abs(font.size);
  }

  /** The font's own glyph, or null. */
  glyph(codePoint: number): Glyph | null {
    if (codePoint >= DENSE) return this._find(codePoint);
    if (this._glyphs[codePoint] === undefined) this._glyphs[codePoint] = this._find(codePoint);
    return this._glyphs[codePoint];
  }

  kerning(first: number, second: number): number {
    if (first >= DENSE || second >= DENSE) return this._findKerning(first, second);
    this._kernings[first] ??= new Float64Array(DENSE).fill(NaN);
    const row = this._kernings[first];
    if (Number.isNaN(row[second])) row[second] = this._findKerning(first, second);
    return row[second];
  }

  /** A blank for a space that the font lacks. */
  blank(codePoint: number): Glyph {
    const ems = codePoint === 0x3000 ? 1 : SPACE_WIDTHS[codePoint === 0x202f ? 9 : codePoint - 0x2000];
    const advance = ems ? ems * this.size : (this.glyph(32)?.xadvance ?? this.size / 4);
    return madeUp(codePoint, 0, 0, 0, 0, advance);
  }

  /** Something visible for a character that no font has. */
  missing(): Glyph {
    const { size, font } = this;
    for (const glyph of [font.glyphs.get(-1), this.glyph(0xfffd), this.glyph(63)])
      if (glyph?.width) return glyph;
    return madeUp(-1, size * 0.08, font.base - size * 0.7, size * 0.44, size * 0.7, size * 0.6);
  }

  private _find(codePoint: number): Glyph | null {
    const { font } = this;
    const glyph = font.getGlyph ? font.getGlyph(codePoint) : font.glyphs.get(codePoint);
    // The two typographic hyphens look like the common one, and few fonts carry them.
    return glyph ?? (codePoint === 0x2010 || codePoint === 0x2011 ? this.glyph(45) : null);
  }

  private _findKerning(first: number, second: number): number {
    const { font } = this;
    return font.getKerning ? font.getKerning(first, second) : (font.kernings?.get(first)?.get(second) ?? 0);
  }
}

/** The table of a font, which is checked when it is first met. `name` is what an error calls it. */
export function tableOf(font: FontMetrics, name = 'font'): GlyphTable {
  let table = tables.get(font);
  if (!table) {
    if (!font?.glyphs?.get || !font.size || !Number.isFinite(font.size + font.lineHeight + font.base)) {
      refuseType(name, 'a font with size, lineHeight, base and glyphs', font);
    }
    table = new GlyphTable(font);
    tables.set(font, table);
  }
  return table;
}

function madeUp(
  id: number,
  xoffset: number,
  yoffset: number,
  width: number,
  height: number,
  xadvance: number,
): Glyph {
  return { id, x: 0, y: 0, width, height, xoffset, yoffset, xadvance, page: -1, chnl: 15 };
}
