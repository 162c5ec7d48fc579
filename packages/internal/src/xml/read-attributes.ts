import type { Fail } from '../files/fail';
import { matchAt, searchFrom } from '../files/search';

/** Of one tag. Real ones have a few dozen. */
const MAX_ATTRIBUTES = 1000;

const NAME = /\s*([\w:.-]+)\s*=/y;
const OPENING_QUOTE = /\s*(["'])/y;
// Font exporters write letter=""" unescaped, so a quote closes a value only where the value could end.
const AFTER_VALUE = /[\s/>]|[\w:.-]+=|$/y;
const NOT_SPACE = /\S/g;
const WORD_END = /\s/g;
const WORD_END_IN_TAG = /[\s<>]|\/>/g;

/** A name, its value with no entity decoded, and where the name starts. */
export type Attribute = readonly [name: string, value: string, position: number];

/**
 * Reads `name=value` pairs up to the end of the text, or with `inTag` up to the end of an XML tag. A value without
 * quotes runs up to the next name, so it may be empty or hold spaces. Words that belong to no pair are passed over.
 */
export function readAttributes(
  text: string,
  start: number,
  inTag: boolean,
  fail: Fail,
): { attributes: Attribute[]; end: number } {
  const attributes: Attribute[] = [];
  let end = skipWords(text, start, inTag);
  for (let match = matchAt(NAME, text, end); match; match = matchAt(NAME, text, end)) {
    const name = match[1];
    const position = end + match[0].indexOf(name);
    if (attributes.length === MAX_ATTRIBUTES)
      fail(`there are more attributes than the limit of ${MAX_ATTRIBUTES}`, position);
    const valueStart = end + match[0].length;
    const opening = matchAt(OPENING_QUOTE, text, valueStart);
    if (opening) {
      const first = valueStart + opening[0].length;
      const closing = findClosingQuote(text, opening[1], first);
      if (closing < 0)
        fail(`the quote after ${name.slice(0, 40)}= is never closed: is the file cut short?`, position);
      attributes.push([name, text.slice(first, closing), position]);
      end = matchAt(NAME, text, closing + 1) ? closing + 1 : skipWords(text, closing + 1, inTag);
    } else {
      end = skipWords(text, valueStart, inTag);
      attributes.push([name, text.slice(valueStart, end).trim(), position]);
    }
  }
  return { attributes, end };
}

function findClosingQuote(text: string, quote: string, start: number): number {
  let at = text.indexOf(quote, start);
  while (at >= 0 && !matchAt(AFTER_VALUE, text, at + 1)) at = text.indexOf(quote, at + 1);
  return at;
}

/** Goes on to the space before the next name, or else to the end of the last word. */
function skipWords(text: string, start: number, inTag: boolean): number {
  let end = start;
  for (;;) {
    const wordStart = searchFrom(NOT_SPACE, text, end);
    if (wordStart > end && matchAt(NAME, text, wordStart)) return end;
    const wordEnd = searchFrom(inTag ? WORD_END_IN_TAG : WORD_END, text, wordStart);
    if (wordEnd === wordStart) return end;
    end = wordEnd;
  }
}
