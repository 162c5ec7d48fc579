import { INVISIBLE, kindOf } from '../layout/character-kinds';
import { tableOf } from '../layout/glyph-table';
import type { LayoutSettings } from '../layout/layout-settings';
import type { FontMetrics } from '../font-data';
import type { Run } from '../layout/typesetter';
import { areCursive, COMPLEX, STANDS_ALONE } from './scripts';
import { splitGraphemes, unspacedBreaks } from './segments';
import { ShapingFont } from './shaping-font';

/** A longer word is drawn in parts, which bounds its picture and the cost of measuring each of its beginnings. */
const MAX_GRAPHEMES = 32;
const MAX_PIXELS = 2048;
/** Text between spaces. The limit keeps `Intl.Segmenter`, whose cost can be quadratic, to short strings. */
const CHUNK = /\S{1,1000}/gu;

/** Graphemes that the platform shapes and draws in one call: they share a font, a span and a direction. */
export interface Word {
  /** Its index in the text. */
  readonly start: number;
  readonly graphemes: string[];
  readonly font: ShapingFont;
  readonly level: number;
  /** Whether a line may break before it, though no character says so. */
  readonly followsWord: boolean;
  /** The graphemes that touch it on either side, whose presence may change its shape. */
  readonly before: string | undefined;
  after: string | undefined;
}

/** The words of a text that cannot be set one glyph at a time. `levels` are those of the bidirectional algorithm. */
export function findWords(
  text: string,
  runs: readonly Run[],
  levels: Uint8Array,
  settings: LayoutSettings,
): Word[] {
  const words: Word[] = [];
  let run = 0;
  for (const { 0: chunk, index: chunkStart } of text.matchAll(CHUNK)) {
    const breaks = unspacedBreaks(chunk);
    let word: Word | undefined;
    let before: string | undefined;
    let index = chunkStart!;
    for (const grapheme of splitGraphemes(chunk)) {
      const startsRun = runs[run].end <= index;
      while (runs[run].end <= index) run++;
      const font = shapingFontFor(grapheme, [runs[run].table.font, ...settings.fallbackFonts]);
      const level = levels[index];
      const followsWord = breaks.has(index - chunkStart!);
      const continues = word && word.font === font && word.level === level && !startsRun && !followsWord;
      if (word && continues && canTake(word, grapheme, settings)) word.graphemes.push(grapheme);
      else {
        if (word) word.after = grapheme;
        word = font && {
          start: index,
          graphemes: [grapheme],
          font,
          level,
          followsWord,
          before,
          after: undefined,
        };
        if (word) words.push(word);
      }
      before = grapheme;
      index += grapheme.length;
    }
  }
  return words.filter(needsShaping);
}

/** The first of the fonts that can show a grapheme, if that is one that shapes. */
function shapingFontFor(grapheme: string, fonts: readonly FontMetrics[]): ShapingFont | undefined {
  if (kindOf(grapheme.codePointAt(0)!) >= INVISIBLE) return undefined;
  const codePoints = Array.from(grapheme.normalize().replaceAll('\u200c', ''), (character) =>
    character.codePointAt(0)!,
  );
  for (const font of fonts) {
    if (font instanceof ShapingFont) return font;
    if (codePoints.every((codePoint) => tableOf(font).glyph(codePoint))) break;
  }
  return undefined;
}

function canTake({ graphemes, font }: Word, grapheme: string, { letterSpacing }: LayoutSettings): boolean {
  const last = graphemes[graphemes.length - 1];
  if (graphemes.length >= Math.min(MAX_GRAPHEMES, MAX_PIXELS / font.size)) return false;
  return letterSpacing
    ? areCursive(last, grapheme)
    : !STANDS_ALONE.test(last) && !STANDS_ALONE.test(grapheme);
}

function needsShaping({ graphemes, font }: Word): boolean {
  const text = graphemes.join('');
  return COMPLEX.test(text) || font.hasLigature(text, 0, text.length);
}
