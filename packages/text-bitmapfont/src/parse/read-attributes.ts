import type { Attributes, FontBuilder } from './font-builder';

/** Real records have about a dozen. The rest of a longer one is passed over, which bounds its memory. */
export const MAX_ATTRIBUTES = 100;

const NAME = /\s*([\w:-]+)\s*=/y;
// Exporters write letter=""" unescaped, so a quote closes a value only where the value could end.
const QUOTED = /\s*(["'])([^]*?)\1(?=[\s/>]|[\w:-]+=|$)/y;
const OPEN_QUOTE = /\s*["']/y;
const TEXT_WORD = /\s*\S+/y;
const XML_WORD = /\s*(?:[^\s<>/]+|\/(?!>))/y;

/** Where a sticky pattern's match at `index` ends, or 0 if there is none. */
function matchEnd(pattern: RegExp, source: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(source) ? pattern.lastIndex : 0;
}

/**
 * Reads `name=value` pairs into `record`, up to the end of `source` or of an XML tag, and returns where it stopped.
 * A value without quotes runs up to the next name, so it may be empty or hold spaces.
 */
export function readAttributes(
  font: FontBuilder,
  source: string,
  index: number,
  xml: boolean,
  record: Attributes,
): number {
  const word = xml ? XML_WORD : TEXT_WORD;
  const skipWords = () => {
    for (
      let end;
      (!/\s/.test(source[index]) || !matchEnd(NAME, source, index)) && (end = matchEnd(word, source, index));
    )
      index = end;
  };
  record.clear();
  skipWords();
  for (;;) {
    NAME.lastIndex = index;
    const name = NAME.exec(source)?.[1].toLowerCase();
    if (!name) return index;
    const start = (index = NAME.lastIndex);
    let value: string;
    if (matchEnd(OPEN_QUOTE, source, index)) {
      QUOTED.lastIndex = index;
      value =
        QUOTED.exec(source)?.[2] ??
        font.fail(`the quote after ${name}= is never closed: is the file cut short?`);
      index = QUOTED.lastIndex;
      if (!matchEnd(NAME, source, index)) skipWords();
    } else {
      skipWords();
      value = source.slice(start, index).trim();
    }
    if (record.size < MAX_ATTRIBUTES) record.set(name, value);
  }
}
