import { UNSPACED } from './scripts';

/** For Firefox before 125: flags, and a character with its marks, modifiers, tags and joined emoji. */
const GRAPHEME = /\p{RI}{2}|[^](?:\u200d\p{ExtPict}?|[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200c)*/gu;

let graphemes: Intl.Segmenter | undefined;
let words: Intl.Segmenter | undefined;

/** The characters of a text as a reader counts them. */
export function splitGraphemes(text: string): string[] {
  if (!Intl.Segmenter) return text.match(GRAPHEME) ?? [];
  graphemes ??= new Intl.Segmenter();
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}

/** The indices at which one word ends and the next starts with no space, as the platform's dictionaries have them. */
export function unspacedBreaks(text: string): Set<number> {
  if (!Intl.Segmenter || !UNSPACED.test(text)) return new Set();
  words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const starts = Array.from(words.segment(text), ({ index }) => index);
  return new Set(
    starts.filter((index) => index && UNSPACED.test(text[index - 1]) && UNSPACED.test(text[index])),
  );
}
