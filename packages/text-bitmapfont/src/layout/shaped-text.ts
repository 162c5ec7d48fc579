// All that layout knows of shaping. Fonts bring the rest, so a page carries only what its fonts need.
import type { FontMetrics } from '../font-data';
import type { GlyphTable } from './glyph-table';
import type { LayoutSettings } from './layout-settings';
import type { TextLayout } from './text-layout';
import type { Run } from './typesetter';

/** A grapheme of a word that the platform shapes. It is set as one glyph, with the room that it takes in that word. */
export interface Cluster {
  /** In UTF-16 units. */
  readonly length: number;
  readonly table: GlyphTable;
  /** In page pixels. */
  readonly advance: number;
  /** Whether it is drawn as one with the grapheme before it, so that no letter spacing comes between them. */
  readonly attached: boolean;
  /** Whether a line may break before it, though no character says so. */
  readonly startsWord: boolean;
}

/** What a shaper found in one text. */
export interface ShapedText {
  /** By the index at which each starts. Text that has none is set as usual. */
  readonly clusters: readonly (Cluster | undefined)[];
  /** Puts each line, once it is set in reading order, into the order in which it is seen, and gives words their pictures. */
  finish(layout: TextLayout): void;
}

/** Gives null for text that needs no shaping. */
export type Shaper = (text: string, runs: readonly Run[], settings: LayoutSettings) => ShapedText | null;

/** Where a font turns for text that none of the fonts has. */
export interface LastResort {
  fontFor(text: string): FontMetrics | undefined;
  /** Serves only where no font has a shaper of its own. */
  readonly shape: Shaper;
}

/** The last resort of a font, or else of one of its fallbacks. */
export function lastResortOf(font: FontMetrics, { fallbackFonts }: LayoutSettings): LastResort | undefined {
  if (font._lastResort) return font._lastResort;
  for (const fallback of fallbackFonts) if (fallback._lastResort) return fallback._lastResort;
  return undefined;
}

/** The shaper that a text's fonts bring, if any. */
export function shaperOf(runs: readonly Run[], settings: LayoutSettings): Shaper | undefined {
  for (const { table } of runs) if (table.font._shape) return table.font._shape;
  for (const font of settings.fallbackFonts) if (font._shape) return font._shape;
  for (const { table } of runs) {
    const lastResort = lastResortOf(table.font, settings);
    if (lastResort) return lastResort.shape;
  }
  return undefined;
}
