// Shaping is laid over the ordinary layout. The platform measures each word, the typesetter sets its graphemes as it
// would any glyphs, and what ends up of a word on each line is then drawn as one picture.
import { tableOf } from '../layout/glyph-table';
import type { LayoutSettings } from '../layout/layout-settings';
import type { Cluster, ShapedText } from '../layout/shaped-text';
import type { PlacedGlyph, TextLayout } from '../layout/text-layout';
import type { Run } from '../layout/typesetter';
import { reorderLines, resolveDirections } from './directions';
import { findWords, type Word } from './find-words';
import { areCursive, COMPLEX, contextAtCut } from './scripts';
import { ShapingFont } from './shaping-font';

/** A grapheme that a ligature swallows still gets this much of an even share, so that it can be pointed at. */
const LEAST_SHARE = 0.25;

interface WordCluster extends Cluster {
  readonly word: Word;
  /** Which of the word's graphemes it is. */
  readonly place: number;
}

/** The shaper of CSS fonts. It gives null for text that one glyph for each character shows rightly. */
export function shapeText(text: string, runs: readonly Run[], settings: LayoutSettings): ShapedText | null {
  if (settings.direction !== 'rtl' && !COMPLEX.test(text) && !hasLigature(text, runs)) return null;
  const directions = resolveDirections(text, settings.direction);
  const clusters: WordCluster[] = [];
  for (const word of findWords(text, runs, directions.levels, settings)) {
    const { graphemes, font, before, followsWord } = word;
    let index = word.start;
    advancesOf(word).forEach((advance, place) => {
      const { length } = graphemes[place];
      const attached = place > 0 || areCursive(before ?? '', graphemes[0]);
      clusters[index] = {
        length,
        table: tableOf(font),
        advance,
        attached,
        startsWord: followsWord && !place,
        word,
        place,
      };
      index += length;
    });
  }
  return {
    clusters,
    finish(layout) {
      reorderLines(layout, directions);
      addPictures(layout, clusters);
    },
  };
}

function hasLigature(text: string, runs: readonly Run[]): boolean {
  let start = 0;
  for (const { table, end } of runs) {
    if (table.font instanceof ShapingFont && table.font.hasLigature(text, start, end)) return true;
    start = end;
  }
  return false;
}

/** Some of a word's graphemes, as text in which they keep the shapes that they have in the whole. */
function partOf({ graphemes, before, after }: Word, start: number, end: number): string {
  const opening = contextAtCut(graphemes[start - 1] ?? before, graphemes[start]);
  const closing = contextAtCut(graphemes[end - 1], graphemes[end] ?? after);
  return opening + graphemes.slice(start, end).join('') + closing;
}

/** Shares a word's width among its graphemes, by how far each of its beginnings reaches. */
function advancesOf(word: Word): number[] {
  const count = word.graphemes.length;
  const widthUpTo = (end: number): number => word.font.widthOf(partOf(word, 0, end), word.level % 2 === 1);
  const total = widthUpTo(count);
  const least = (total / count) * LEAST_SHARE;
  let reached = 0;
  return word.graphemes.map((_, place) => {
    const latest = total - (count - 1 - place) * least;
    const advance = Math.max(Math.min(widthUpTo(place + 1), latest) - reached, least);
    reached += advance;
    return advance;
  });
}

/** Gives the picture of each word, or of the part of it that is on a line, to its leftmost glyph. */
function addPictures({ lines, glyphs }: TextLayout, clusters: readonly (WordCluster | undefined)[]): void {
  for (const line of lines) {
    const parts = new Map<Word, PlacedGlyph[]>();
    for (const placed of glyphs.slice(line.glyphStart, line.glyphEnd)) {
      const word = placed.index < line.end && clusters[placed.index]?.word;
      if (!word) continue;
      if (!parts.has(word)) parts.set(word, []);
      parts.get(word)!.push(placed);
      placed.picture = null;
    }
    for (const [word, part] of parts) {
      const { place } = clusters[part[0].index]!;
      const rtl = word.level % 2 === 1;
      part[rtl ? part.length - 1 : 0].picture = word.font.pictureOf(
        partOf(word, place, place + part.length),
        rtl,
      );
    }
  }
}
