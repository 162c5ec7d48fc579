import { describeValue } from '@inlay2d/internal';
import type { Attributes, FontBuilder } from './font-builder';
import { MAX_ATTRIBUTES } from './read-attributes';

const MAX_DEPTH = 32;
const ESCAPES: Record<string, string> = { '"': '"', "'": "'", '\\': '\\', '/': '/' };

/**
 * Reads the JSON dialects: nested (`info`, `common`), flat, and converted from XML (`chars.char`). `JSON.parse` would
 * not give the line of a bad record, nor take the comments, quotes, commas and backslashes that exporters' templates produce.
 */
export function readJson(font: FontBuilder, source: string): void {
  const gap = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
  const word = /[^\s,:[\]{}"']+/y;
  const decimalComma = /-?\d+,\d+(?=\s*[,}])/y;
  let index = 0;

  const peek = (): string => {
    const start = index;
    while (take(gap));
    return source[index] ?? font.fail('the file is cut short', start);
  };
  const unexpected = (): never =>
    font.fail(`unexpected ${describeValue(source.slice(index, index + 12))} in JSON`, index);
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index;
    const text = pattern.exec(source)?.[0];
    if (text) index += text.length;
    return text;
  };

  const readScalar = (): string => {
    const quote = peek();
    if (quote !== '"' && quote !== "'") return take(word) ?? unexpected();
    const start = ++index;
    // An unescaped quote, as in "letter":""", is one that no delimiter follows.
    for (; source[index] !== quote || /[^\s,:\]}]/.test(source[index + 1] ?? ''); index++) {
      if (index >= source.length) font.fail('the file is cut short inside a string', start);
      if (source[index] === '\\') index++;
    }
    // No name holds a control character, so \t and \n are read as the Windows path they must be part of.
    return source
      .slice(start, index++)
      .replace(/\\(?:u([\da-f]{4})|(.))/gi, (all, hex: string, char: string) =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[char] ?? all),
      );
  };

  /** Reads the value of the member `key`, and returns it if it is a scalar. */
  const readValue = (key: string, depth: number, listed: boolean): string | undefined => {
    const open = peek();
    const start = index;
    const tag = key.replace(/^(char|kerning|page)s$/, '$1');
    if (open !== '{' && open !== '[') {
      const value = (!listed && take(decimalComma)) || readScalar();
      font.position = start;
      if (listed && tag === 'page') font.add(tag, new Map([['file', value]]));
      return value === 'null' && open === 'n' ? undefined : value;
    }
    if (depth > MAX_DEPTH) font.fail(`the JSON is nested more than ${MAX_DEPTH} deep`, index);
    const record: Attributes = new Map();
    const close = open === '{' ? '}' : ']';
    for (index++; peek() !== close;) {
      if (open === '[') readValue(key, depth + 1, true);
      else {
        // Converters from XML mark attributes with a prefix.
        const name = readScalar()
          .toLowerCase()
          .replace(/^[@_-]+/, '');
        if (peek() !== ':') unexpected();
        index++;
        // Some files key their records by id in place of listing them.
        const value = readValue(/^\d+$/.test(name) ? key : name, depth + 1, false);
        if (value !== undefined && record.size < MAX_ATTRIBUTES) record.set(name, value);
      }
      if (peek() === ',') index++;
      else if (peek() !== close) unexpected();
    }
    index++;
    font.position = start;
    if (depth === 0 && record.has('lineheight')) {
      font.add('info', record);
      font.add('common', record);
      if (record.has('file')) font.add('page', new Map([['file', record.get('file')!]]));
    } else if (record.size > (record.has('count') ? 1 : 0)) font.add(tag, record);
    return undefined;
  };

  readValue('', 0, false);
  font.position = index;
}
