import createBidi, { type Bidi } from 'bidi-js';
import { tableOf } from '../layout/glyph-table';
import type { LayoutSettings } from '../layout/layout-settings';
import type { PlacedGlyph, TextLayout } from '../layout/text-layout';

/** A character of each class that occurs above U+FFFF. The rest are neutral. */
const STAND_INS: Record<string, string> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  NSM: '\u0300',
  BN: '\u200b',
};

let bidi: Bidi | undefined;

/** The result of the Unicode bidirectional algorithm. An odd level reads from right to left. */
export interface Directions {
  /** For each UTF-16 unit. */
  readonly levels: Uint8Array;
  readonly paragraphs: readonly { readonly end: number; readonly level: number }[];
}

/** With `'auto'`, each paragraph takes the direction of its first letter. */
export function resolveDirections(text: string, direction: LayoutSettings['direction']): Directions {
  bidi ??= createBidi();
  // The library takes each half of a surrogate pair for a left-to-right letter, which would turn emoji into such.
  const plain = text.replace(/[^\0-\uffff]/gu, (character) =>
    (STAND_INS[bidi!.getBidiCharTypeName(character)] ?? '!').repeat(2),
  );
  return bidi.getEmbeddingLevels(plain, direction);
}

/** Moves the glyphs of each line to where they are seen. The list of glyphs stays in reading order. */
export function reorderLines({ lines, glyphs }: TextLayout, { levels, paragraphs }: Directions): void {
  let paragraph = 0;
  for (const line of lines) {
    while (paragraph < paragraphs.length - 1 && paragraphs[paragraph].end < line.start) paragraph++;
    const own = glyphs.slice(line.glyphStart, line.glyphEnd);
    // An ellipsis goes to the end of the line, as its paragraph reads.
    const ownLevels = own.map(({ index }) =>
      index < line.end ? levels[index] : (paragraphs[paragraph]?.level ?? 0),
    );
    const highest = ownLevels.reduce((a, b) => Math.max(a, b), 0);
    // Rule L2: from the highest level down, reverse each stretch that is at that level or above.
    for (let level = highest; level > 0; level--) {
      let start = 0;
      for (let end = 0; end <= own.length; end++) {
        if (ownLevels[end] >= level) continue;
        if (end > start) reflect(own.slice(start, end));
        start = end + 1;
      }
    }
    own.forEach((placed, i) => {
      if (ownLevels[i] % 2) faceLeft(placed);
    });
  }
}

/** Reverses glyphs within the room that they take together, which keeps the gaps of kerning, spacing and justifying. */
function reflect(stretch: readonly PlacedGlyph[]): void {
  const left = stretch.reduce((least, { x }) => Math.min(least, x), Infinity);
  const right = stretch.reduce((most, { x, advance }) => Math.max(most, x + advance), -Infinity);
  for (const placed of stretch) placed.x = left + right - placed.x - placed.advance;
}

/** Marks a glyph as reading from right to left, and swaps a bracket for its mirror image. */
function faceLeft(placed: PlacedGlyph): void {
  placed.rtl = true;
  const mirrored = placed.glyph.id > 0 && bidi!.getMirroredCharacter(String.fromCodePoint(placed.glyph.id));
  if (mirrored) placed.glyph = tableOf(placed.font).glyph(mirrored.codePointAt(0)!) ?? placed.glyph;
}
