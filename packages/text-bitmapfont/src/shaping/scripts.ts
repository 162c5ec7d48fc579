// What shaping must know of particular scripts, to cut text into words that can be drawn apart.

const JOINER = '\u200d';

/** A character that one glyph, from left to right, may not show rightly. */
export const COMPLEX =
  /[^\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Zyyy}\uac00-\ud7a3]|[\p{M}\p{Cf}\p{RI}\p{EMod}\u0600-\u06ff]/u;

/** A grapheme that never affects the shape of its neighbours. */
export const STANDS_ALONE =
  /^[\p{ExtPict}\p{RI}\p{Nd}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\u3000-\u30ff\uff00-\uffef]/u;

/** Thai, Lao, Burmese and Khmer, which put no spaces between words. */
export const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;

const CURSIVE = /^(?=\p{L})[\p{scx=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mong}\p{sc=Adlm}]/u;
const HAMZA = '\u0621';
/** Alef, dal, reh, waw and their kin, which join only to the letter before them, and anything before a non-joiner. */
const ENDS_JOINING =
  /^[\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5\u06ee\u06ef]|\u200c/;

/** Whether two graphemes belong to one word of a script that letter spacing must not part. */
export function areCursive(before: string, after: string): boolean {
  return CURSIVE.test(before) && CURSIVE.test(after);
}

/** What must stand at a cut between two graphemes, for each to keep the shape that the other gives it. */
export function contextAtCut(before = '', after = ''): string {
  return areCursive(before, after) && !ENDS_JOINING.test(before) && !after.startsWith(HAMZA) ? JOINER : '';
}
