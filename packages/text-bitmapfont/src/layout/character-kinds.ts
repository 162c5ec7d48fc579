// How a character takes part in line breaking: a small subset of Unicode's UAX #14.
export const LETTER = 0;
export const DIGIT = 1;
export const SPACE = 2;
export const HYPHEN = 3;
/** A CJK character or an emoji: a line may break on either side. */
export const WIDE = 4;
/** May not start a line. */
export const CLOSING = 5;
/** May not start a line, and a line may break after it. */
export const WIDE_CLOSING = 6;
/** May not end a line. */
export const OPENING = 7;
/** May not end a line, and a line may break before it. */
export const WIDE_OPENING = 8;
/** Forbids a break on either side. */
export const GLUE = 9;
/** A combining mark, which stays with the character before it. */
export const MARK = 10;
// The kinds from here on have no glyph.
export const INVISIBLE = 11;
export const JOINER = 12;
export const ZERO_WIDTH_SPACE = 13;
export const SOFT_HYPHEN = 14;
export const NEWLINE = 15;

/** The first pattern that matches decides. */
const PATTERNS: readonly (readonly [number, RegExp])[] = [
  [NEWLINE, /[\n\v\f\r\x85\u2028\u2029]/],
  [GLUE, /[\xa0\u2007\u2011\u202f]/],
  [SPACE, /[\t\p{Zs}]/u],
  [DIGIT, /\d/],
  [HYPHEN, /[-‐‒–—]/],
  [SOFT_HYPHEN, /\xad/],
  [ZERO_WIDTH_SPACE, /\u200b/],
  [JOINER, /\u200d|\u2060|\ufeff/],
  [INVISIBLE, /[\p{Cc}\p{DI}]/u],
  [MARK, /[\p{M}\p{EMod}]/u],
  [
    WIDE_CLOSING,
    /[、。々〉》」』】〕〗〟〜ぁぃぅぇぉっゃゅょゎゝゞァィゥェォッャュョヮヵヶ・ーヽヾ！％￠），．：；？］｝｡｣､]/,
  ],
  [WIDE_OPENING, /[〈《「『【〔〖〝（［｛｢＄￡￥￦]/],
  [CLOSING, /[!%),.:;?\]}’”…»¢°‰′″℃℉]/],
  [OPENING, /[([{‘“«¿¡$£¥]/],
  [
    WIDE,
    /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}]/u,
  ],
];

/** Kinds plus one, for the code points of the Basic Multilingual Plane met so far. */
let known: Uint8Array | undefined;

/** One of the kinds above. A character of no other kind is a letter. */
export function kindOf(codePoint: number): number {
  known ??= new Uint8Array(0x10000);
  const cached = codePoint < 0x10000 ? known[codePoint] : 0;
  return cached ? cached - 1 : classify(codePoint);
}

function classify(codePoint: number): number {
  const char = String.fromCodePoint(codePoint);
  const kind = PATTERNS.find(([, pattern]) => pattern.test(char))?.[0] ?? LETTER;
  if (codePoint < 0x10000) known![codePoint] = kind + 1;
  return kind;
}

/** Whether a line may break between characters of these two kinds. */
export function canBreakBetween(before: number, after: number): boolean {
  if (after === SPACE || after >= MARK) return false;
  if (before === SPACE || before === ZERO_WIDTH_SPACE) return true;
  if (after === CLOSING || after === WIDE_CLOSING || after === GLUE || after === HYPHEN) return false;
  if (before === OPENING || before === WIDE_OPENING || before === GLUE || before === JOINER) return false;
  if (before === HYPHEN) return after !== DIGIT;
  return (
    before === SOFT_HYPHEN ||
    before === WIDE ||
    before === WIDE_CLOSING ||
    after === WIDE ||
    after === WIDE_OPENING
  );
}
