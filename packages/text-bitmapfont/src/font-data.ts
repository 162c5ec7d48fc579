import type { LastResort, Shaper } from './layout/shaped-text';

/** One character's picture and metrics. Lengths are in pixels of the font's pages, and may be fractional. */
export interface Glyph {
  /** The Unicode code point, or -1 for the glyph that stands in for missing ones. */
  readonly id: number;
  /** Left edge of the picture on its page. */
  readonly x: number;
  /** Top edge of the picture on its page. */
  readonly y: number;
  /** Width of the picture; 0 for a blank. */
  readonly width: number;
  /** Height of the picture; 0 for a blank. */
  readonly height: number;
  /** From the pen to the picture's left edge. */
  readonly xoffset: number;
  /** From the top of the line down to the picture's top edge. */
  readonly yoffset: number;
  /** How far the pen moves on, before kerning. */
  readonly xadvance: number;
  /** Index into the font's pages. It is -1 when layout made the glyph up: draw its rectangle as a hollow box. */
  readonly page: number;
  /** The channel that holds the picture: 1 blue, 2 green, 4 red, 8 alpha, or 15 for all of them. */
  readonly chnl: number;
  /** True for a picture with colours of its own, such as an emoji of a CSS font, which the text's colour must not tint. */
  readonly colored?: boolean;
}

/** Says that a font's pages hold distances to the outline in place of coverage. */
export interface DistanceField {
  /** `'sdf'` for one distance a pixel, `'msdf'` for the median of red, green and blue, which keeps corners sharp. */
  readonly fieldType: 'sdf' | 'msdf';
  /** The distance between the darkest value and the brightest, in page pixels. The outline is half way. */
  readonly distanceRange: number;
}

/** All that layout needs of a font. Layout caches look-ups by object, so make a new object to change a font. */
export interface FontMetrics {
  /** The size the glyphs were made at, in pixels. Exporters may write it negative; only its absolute value counts. */
  readonly size: number;
  /** From one baseline to the next, in page pixels. */
  readonly lineHeight: number;
  /** From the top of a line down to its baseline, in page pixels. */
  readonly base: number;
  /** Page pixels by which every glyph is moved down, for a font whose exporter misplaced the baseline. Default 0. */
  readonly baselineOffset?: number;
  /** Glyphs by code point. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
  /** `kernings.get(first)?.get(second)` is added to the pen between those two code points, in page pixels. */
  readonly kernings?: ReadonlyMap<number, ReadonlyMap<number, number>>;
  /** For a font that makes glyphs as they are met: asked in place of `glyphs`. */
  getGlyph?(codePoint: number): Glyph | undefined;
  /** For a font that measures pairs as they are met: asked in place of `kernings`. */
  getKerning?(first: number, second: number): number;
  /** @internal Shapes any text that has this font as its own or among its fallbacks. */
  _shape?: Shaper;
  /** @internal Draws what neither this font nor the fallbacks have. */
  _lastResort?: LastResort;
}

/** The content of a BMFont descriptor, without its images. */
export interface BitmapFontData extends FontMetrics {
  /** The typeface's name; empty if the file gives none. */
  readonly face: string;
  /** Image paths by page id, relative to the descriptor and with forward slashes. One that the file does not name is `''`. */
  readonly pages: string[];
  /** Glyphs by code point. Of two records for one code point, the later is kept. */
  readonly glyphs: Map<number, Glyph>;
  /** `kernings.get(first)?.get(second)` is added to the pen between those two code points, in page pixels. */
  readonly kernings: Map<number, Map<number, number>>;
  /** Null unless the file has a `distanceField` tag. */
  readonly distanceField: DistanceField | null;
}
