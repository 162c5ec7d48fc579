import { describeValue } from '../arguments/describe-value';
import type { Fail } from '../files/fail';
import { matchAt, searchFrom } from '../files/search';

/** A value that is no object or array. */
export type JsonScalar = string | number | boolean | null;

/** Levels of nesting. An exported file has under 10. */
const MAX_DEPTH = 64;

const WORD_END = /[\0- \s,:[\]{}"']|\/[/*]/g;
const LINE_END = /[\r\n]/g;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
// In an object, a comma before digits that are not a key can only be a decimal comma.
const DECIMALS = /,(\d+)(?=\s*[,}])/y;
// Font exporters write "letter":""" and a line feed unescaped. So a quote closes a string only where one could end.
const AFTER_STRING = ':,]}/';
const LONE_LINE_BREAK = /\r?\n?["']/y;

/** Steps through JSON with comments, trailing commas, either quote or none, and decimal commas. It keeps nothing. */
export class JsonScanner {
  private _valueCount = 0;

  constructor(
    private readonly _text: string,
    public position: number,
    private readonly _fail: Fail,
    private readonly _maxValues = Infinity,
  ) {}

  /** Skips spaces and comments, and returns the next character, or '' at the end. */
  peek(): string {
    const text = this._text;
    for (;;) {
      const character = text.charAt(this.position);
      if (character && isSpace(character)) this.position++;
      else if (character === '/' && text[this.position + 1] === '*') {
        const end = text.indexOf('*/', this.position + 2);
        if (end < 0) this._fail('the file is cut short inside a comment', this.position);
        this.position = end + 2;
      } else if (character === '/' && text[this.position + 1] === '/') {
        this.position = searchFrom(LINE_END, text, this.position);
      } else return character;
    }
  }

  /** Whether an object or an array comes next. */
  atContainer(): boolean {
    const character = this.peek();
    return character === '{' || character === '[';
  }

  /** Passes over the object or array that comes next, and tells `visit` of the key and position of each of its values. */
  scanEntries(visit?: (key: string | undefined, position: number) => void, depth = 1): void {
    if (depth > MAX_DEPTH)
      this._fail(`the JSON is nested deeper than the limit of ${MAX_DEPTH} levels`, this.position);
    const isArray = this.peek() === '[';
    const closer = isArray ? ']' : '}';
    this.position++;
    while (!this._take(closer)) {
      this._valueCount++;
      if (this._valueCount > this._maxValues) {
        this._fail(`there are more values than the limit of ${this._maxValues}`, this.position);
      }
      const key = isArray ? undefined : this._readKey();
      const isContainer = this.atContainer();
      visit?.(key === undefined ? key : unescape(key), this.position);
      if (isContainer) this.scanEntries(undefined, depth + 1);
      else if (this.readRawString() === undefined) this._readWord(isArray);
      if (!this._take(',') && this.peek() !== closer) this.expected(`"," or "${closer}"`);
    }
  }

  /** Reads the value at the position, which is no object or array. A word that JSON lacks is a string. */
  readScalar(inArray: boolean): JsonScalar {
    const raw = this.readRawString();
    if (raw !== undefined) return unescape(raw);
    const word = this._readWord(inArray);
    if (word === 'null') return null;
    if (word === 'true' || word === 'false') return word === 'true';
    return NUMBER.test(word) ? Number(word) : word;
  }

  /** What stands between the quotes at the position, or undefined if there is no quote. */
  readRawString(): string | undefined {
    const text = this._text;
    const quote = text[this.position];
    if (quote !== '"' && quote !== "'") return undefined;
    const start = this.position + 1;
    let end = start;
    if (text[start] < ' ' && matchAt(LONE_LINE_BREAK, text, start)) end = LONE_LINE_BREAK.lastIndex - 1;
    while (text[end] !== quote || !canEndString(text.charAt(end + 1))) {
      if (end >= text.length) this._fail('the file is cut short inside a string', start);
      if (text[end] === '\n' || text[end] === '\r') this._fail('a string is not closed', start);
      end += text[end] === '\\' ? 2 : 1;
    }
    this.position = end + 1;
    return text.slice(start, end);
  }

  /** Fails with what should come next and what does. */
  expected(what: string): never {
    const found = this._text.slice(this.position, this.position + 20);
    const cause = found
      ? `expected ${what}, got ${describeValue(found)}`
      : `the file is cut short before ${what}`;
    return this._fail(cause, this.position);
  }

  private _readKey(): string {
    const key = this.readRawString() ?? this._readWord(true, 'a key');
    return this._take(':') ? key : this.expected('":"');
  }

  private _readWord(endsAtComma: boolean, what = 'a value'): string {
    const text = this._text;
    const word = text.slice(this.position, searchFrom(WORD_END, text, this.position)) || this.expected(what);
    this.position += word.length;
    const decimals = !endsAtComma && text[this.position + 1] > ' ' && matchAt(DECIMALS, text, this.position);
    if (!decimals || !NUMBER.test(word)) return word;
    this.position += decimals[0].length;
    return `${word}.${decimals[1]}`;
  }

  private _take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.position++;
    return found;
  }
}

function canEndString(next: string): boolean {
  return isSpace(next) || AFTER_STRING.includes(next);
}

/** Control characters count as spaces: some tools pad a file with zeros or end it with Ctrl-Z. */
function isSpace(character: string): boolean {
  return character <= ' ' || (character > '~' && /\s/.test(character));
}

const ESCAPE = /\\(?:u([\da-fA-F]{4})|([^]))/g;
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/**
 * Replaces escapes. Backslashes are often typed as they are in a Windows path, such as `art\tiles.png`. So those before
 * letters stay in a string that is known to be a path, and in one that has an escape that JSON lacks.
 */
export function unescape(raw: string, isPath = false): string {
  if (!raw.includes('\\')) return raw;
  let keepsLetters = isPath;
  for (const [, hex, character] of raw.matchAll(ESCAPE))
    keepsLetters ||= !hex && !/["'\\/bfnrt]/.test(character);
  return raw.replace(ESCAPE, (escape, hex: string | undefined, character: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if ('"\'\\/'.includes(character)) return character;
    return keepsLetters ? escape : CONTROLS[character];
  });
}
