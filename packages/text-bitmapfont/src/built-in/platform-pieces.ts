// Enough for a player's name with no set-up: the browser draws it whole, and layout sets that as one glyph. Shaping that
// can be wrapped, cut and mixed with other directions is far larger, and comes only with a CSS font.
import { tableOf } from '../layout/glyph-table';
import type { LayoutSettings } from '../layout/layout-settings';
import { lastResortOf, type Cluster, type ShapedText } from '../layout/shaped-text';
import type { WordPicture } from '../layout/text-layout';
import type { Run } from '../layout/typesetter';
import { platformFontFor } from './platform-fonts';

/** Letters of the scripts from Hebrew to Khmer, with their marks. The limits bound a picture. */
const WORD = '(?:(?=\\p{L})[\\u0590-\\u17ff][\\p{M}\\u200c\\u200d]{0,8}){1,24}';
/** Words that read from right to left stay in one piece, which puts them in order. */
const GAP = '[ \\u05be-](?=[\\u0590-\\u08ff])';
/** A flag, or an emoji with its selector, keycap, skin tone, tags and joined emoji. */
const EMOJI =
  '\\p{RI}{2}|\\p{Emoji}(?:[\\ufe0f\\u20e3\\p{EMod}\\u{e0020}-\\u{e007f}]|\\u200d\\p{ExtPict}){1,32}';
const PIECE = /* @__PURE__ */ new RegExp(`${WORD}(?:${GAP}${WORD}){0,4}|${EMOJI}`, 'gu');
const MAY_HAVE_PIECES = /[\u0590-\uffff]/;

interface Piece extends Cluster {
  readonly picture: WordPicture;
}

/** Has the browser draw the names and emoji sequences that none of a text's fonts has. */
export function drawPlatformPieces(
  text: string,
  runs: readonly Run[],
  settings: LayoutSettings,
): ShapedText | null {
  if (!MAY_HAVE_PIECES.test(text)) return null;
  const clusters: Piece[] = [];
  let start = 0;
  for (const { table, end } of runs) {
    const ownFonts = [table.font, ...settings.fallbackFonts].filter((font) => !font._lastResort);
    for (const { 0: piece, index } of text.slice(start, end).matchAll(PIECE)) {
      const isInOwnFont = ownFonts.some((font) => tableOf(font).glyph(piece.codePointAt(0)!));
      const font = lastResortOf(table.font, settings) && !isInOwnFont && platformFontFor(piece);
      if (!font) continue;
      const picture = font.pictureOf(piece, false);
      clusters[start + index] = {
        length: piece.length,
        table: tableOf(font),
        advance: picture.xadvance,
        attached: false,
        startsWord: false,
        picture,
      };
    }
    start = end;
  }
  return {
    clusters,
    finish({ glyphs }) {
      for (const placed of glyphs) {
        const piece = clusters[placed.index];
        // An ellipsis has the index of the piece that it replaces, but not its font.
        if (piece?.table.font === placed.font) placed.picture = piece.picture;
      }
    },
  };
}
