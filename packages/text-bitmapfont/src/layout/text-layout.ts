import type { Bitmap } from '@inlay2d/bitmap';
import type { FontMetrics, Glyph } from '../font-data';

/** A piece of text with its own style. What is left out comes from the call that lays it out. */
export interface TextSpan<Font extends FontMetrics = FontMetrics> {
  /** The characters. They are never read as markup. */
  readonly text: string;
  /** The font of this piece. */
  readonly font?: Font;
  /** The size of this piece, in pixels. */
  readonly size?: number;
  /** The alignment of each line that starts in this piece. */
  readonly align?: 'left' | 'center' | 'right' | 'justify';
}

/** How text is laid out. Lengths are in pixels of the result. */
export interface LayoutOptions<Font extends FontMetrics = FontMetrics> {
  /** Glyphs are scaled by this over the absolute value of the font's `size`. Default: no scaling. */
  readonly size?: number;
  /** The width to wrap and align in. Default: no limit, and lines are aligned with the widest. */
  readonly maxWidth?: number;
  /** The height to align in. Text may overflow it unless `ellipsis` is set. Default: no limit. */
  readonly maxHeight?: number;
  /** Lines after this many are left out. Default: no limit. */
  readonly maxLines?: number;
  /** Whether lines break to fit `maxWidth`: after spaces and hyphens, and between CJK characters. Default true. */
  readonly wrap?: boolean;
  /** Whether a word wider than `maxWidth` is split. If not, it overflows. Default true. */
  readonly breakWords?: boolean;
  /** An `Anchor`: where each line sits across, and the block sits down, from 0 to 1. Default top left. */
  readonly align?: { readonly sx: number; readonly sy: number };
  /** Whether wrapped lines are stretched to `maxWidth`. The last line of a paragraph follows `align`. Default false. */
  readonly justify?: boolean;
  /**
   * Cuts text that exceeds `maxWidth`, `maxHeight` or `maxLines` and ends it with this string. `true` means `…`, or
   * three dots if the font lacks that. The first line is always kept. Default false.
   */
  readonly ellipsis?: boolean | string;
  /**
   * Which way each paragraph reads. `'auto'`, the default, follows its first letter. It has an effect only if the font
   * or a fallback is a CSS font. It does not change `align`.
   */
  readonly direction?: 'auto' | 'ltr' | 'rtl';
  /** Whether the font's kerning pairs apply. A shaped word is always kerned. Default true. */
  readonly kerning?: boolean;
  /** Added between characters, not after the last and not inside an Arabic word. May be negative. Default 0. */
  readonly letterSpacing?: number;
  /** Added between lines, not after the last. May be negative. Default 0. */
  readonly lineSpacing?: number;
  /** The distance between tab stops, in spaces. Default 4. */
  readonly tabSize?: number;
  /** Tried in order for a character that the font lacks. They share its size and baseline. Default none. */
  readonly fallbackFonts?: readonly Font[];
}

/**
 * A glyph in its place. Its picture goes at `x + glyph.xoffset * scale`, `y + glyph.yoffset * scale` and measures
 * `glyph.width * scale` by `glyph.height * scale`.
 */
export interface PlacedGlyph<Font extends FontMetrics = FontMetrics> {
  /** Where its character starts in the text, in UTF-16 units. For an ellipsis or added hyphen, where the line ends. */
  index: number;
  /** Which span it belongs to; 0 for a plain string. */
  span: number;
  /** The font that supplied it, which may be a fallback. */
  font: Font;
  /** Its record in that font. */
  glyph: Glyph;
  /** From page pixels to pixels of the layout. */
  scale: number;
  /** The pen's position, after kerning. */
  x: number;
  /** The top of its font's line box, when that sits on the line's baseline. */
  y: number;
  /** The room it takes from `x` on, without kerning or letter spacing. */
  advance: number;
  /** True if it reads from right to left. `x` is still its left edge. */
  rtl?: boolean;
  /**
   * Set on the glyphs of a word that a CSS font has shaped, and drawn in place of `glyph`. The leftmost has the picture
   * of the whole word, and the others have null.
   */
  picture?: WordPicture | null;
}

/** A shaped word. It is placed as a glyph is, and lies on `bitmap` rather than on one of the font's pages. */
export interface WordPicture extends Glyph {
  /** The image that `x`, `y`, `width` and `height` refer to. It is of the same kind as the font's pages. */
  readonly bitmap: Bitmap;
}

/** The upright line that shows where typed text would go. */
export interface Caret {
  /** Its place across. */
  readonly x: number;
  /** The top of its line. */
  readonly y: number;
  /** The height of its line. */
  readonly height: number;
  /** The index of its line. */
  readonly line: number;
}

/** One line of a layout. */
export interface TextLine {
  /** Where it starts in the text, in UTF-16 units. */
  start: number;
  /** One past its last character, without the newline or the spaces at which it wrapped. */
  end: number;
  /** The index of its first glyph in the layout. */
  glyphStart: number;
  /** One past the index of its last glyph. */
  glyphEnd: number;
  /** Its left edge. */
  x: number;
  /** Its top edge. */
  y: number;
  /** The sum of its advances, kerning and spacing. */
  width: number;
  /** The font's scaled `lineHeight`, or more where sizes are mixed. */
  height: number;
  /** The y of its baseline. */
  baseline: number;
}

/** Text that has been laid out, with y running down. Its box is made of advances and line heights, not of ink. */
export interface TextLayout<Font extends FontMetrics = FontMetrics> {
  /** The left edge of the leftmost line: 0 unless alignment moved it. */
  x: number;
  /** The top of the first line: 0 unless alignment moved it. */
  y: number;
  /** From the leftmost line's start to the rightmost line's end. */
  width: number;
  /** From the top of the first line to the bottom of the last. */
  height: number;
  /** At least one, even for empty text. */
  lines: TextLine[];
  /**
   * One for each code point, in reading order, except newlines, invisible characters and the spaces at which lines wrap.
   * A shaped word has one for each grapheme.
   */
  glyphs: PlacedGlyph<Font>[];
  /** Whether text was left out for `maxLines` or `ellipsis`. */
  truncated: boolean;
}
