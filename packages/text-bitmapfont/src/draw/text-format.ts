import { type Color, type RGBA, toRGBA } from '@inlay2d/bitmap';
import { checkFinite, checkLength, refuseType } from '@inlay2d/internal';
import { Anchor } from '@inlay2d/korma-geom';
import { getDefaultFont } from '../built-in/default-font';
import { type BitmapFont, checkFont } from '../font/bitmap-font';
import { toSettings } from '../layout/layout-settings';
import type { LayoutOptions } from '../layout/text-layout';

/** A line around each glyph, drawn behind the text. */
export interface TextOutline {
  /** Default black. */
  readonly color?: Color;
  /**
   * How far it reaches outside the glyph, in the text's own pixels. Default 1. A distance field limits it to nearly half
   * its `distanceRange`, scaled: a tenth of the text size for the built-in font. Other fonts are stamped eight times in
   * a ring, which suits a pixel or two of an opaque colour.
   */
  readonly thickness?: number;
}

/** A copy of the text and its outline, drawn behind both. Lengths are in the text's own pixels. */
export interface TextShadow {
  /** Default black at half opacity. */
  readonly color?: Color;
  /** The offset to the right. Default 2. */
  readonly x?: number;
  /** The offset downwards. Default 2. */
  readonly y?: number;
  /** The width of its soft edge. Default 0. It needs a distance field, and shares its range with the outline. */
  readonly blur?: number;
}

/** How text looks and is laid out. */
export interface TextFormat extends LayoutOptions<BitmapFont> {
  /** Default: the built-in font. */
  readonly font?: BitmapFont;
  /** Glyphs are scaled by this over the absolute value of the font's `size`. Default 16. */
  readonly size?: number;
  /** Multiplies the glyphs' own colour, which is white in most fonts. A CSS font's emoji take only its opacity. Default white. */
  readonly color?: Color;
  /** Uses the bold font of `fonts`, or else thickens the glyphs. Advances are then unchanged. Default false. */
  readonly bold?: boolean;
  /** Uses the italic font of `fonts`, or else slants the glyphs. Default false. */
  readonly italic?: boolean;
  /** Default false. */
  readonly underline?: boolean;
  /**
   * Fonts by the name that HTML's `face` gives, in any letter case. Add `bold`, `italic` or `bold italic` after a name
   * for its variants, or use those words alone for the variants of `font`. Default none.
   */
  readonly fonts?: Readonly<Record<string, BitmapFont>>;
  /** It does not count towards the bounds. Default null. */
  readonly outline?: TextOutline | null;
  /** It does not count towards the bounds. Default null. */
  readonly shadow?: TextShadow | null;
}

/** A format that has been checked and completed. */
export interface FullFormat extends Required<TextFormat> {
  readonly color: RGBA;
  readonly align: Anchor;
  readonly outline: Required<TextOutline> | null;
  readonly shadow: Required<TextShadow> | null;
}

/** Checks a format, and gives a frozen one with every default filled in. */
export function completeFormat(format: TextFormat): FullFormat {
  const settings = toSettings(format, 16);
  const { font = getDefaultFont(), fonts = {}, outline, shadow } = format;
  for (const [name, each] of Object.entries(checkObject('fonts', fonts))) checkFont(`fonts.${name}`, each);
  const { align, fallbackFonts } = settings;
  return Object.freeze({
    ...settings,
    align: align instanceof Anchor ? align : new Anchor(align.sx, align.sy),
    fallbackFonts: fallbackFonts.map((each) => checkFont('each of fallbackFonts', each as BitmapFont)),
    font: checkFont('font', font),
    color: toRGBA(format.color ?? '#fff'),
    bold: format.bold ?? false,
    italic: format.italic ?? false,
    underline: format.underline ?? false,
    fonts: { ...fonts },
    outline: outline
      ? Object.freeze({
          color: toRGBA(checkObject('outline', outline).color ?? '#000'),
          thickness: checkLength('outline.thickness', outline.thickness ?? 1),
        })
      : null,
    shadow: shadow
      ? Object.freeze({
          color: toRGBA(checkObject('shadow', shadow).color ?? '#00000080'),
          x: checkFinite('shadow.x', shadow.x ?? 2),
          y: checkFinite('shadow.y', shadow.y ?? 2),
          blur: checkLength('shadow.blur', shadow.blur ?? 0),
        })
      : null,
  });
}

/** Gives the value back, or throws a TypeError that calls it `name`. */
export function checkObject<T>(name: string, value: T): T {
  return typeof value === 'object' && value ? value : refuseType(name, 'an object', value);
}
