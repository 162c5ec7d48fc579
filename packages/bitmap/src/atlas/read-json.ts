import { describeValue } from '@inlay2d/internal';
import { MAX_DEPTH, MAX_VALUES } from './atlas-limits';
import { AtlasError } from './atlas-error';
import { JsonObject, type JsonValue } from './json-object';

/**
 * Reads a JSON object, with comments, trailing commas, either quote or none, and decimal commas.
 *
 * `JSON.parse` will not do: it gives no line for a value, and it reorders keys that are integers and merges repeated
 * ones, while Aseprite's tags count frames by their place in the file.
 */
export function readJson(text: string): JsonObject {
  return new JsonReader(text).readDocument();
}

const WORD = /[\w.+$-]+/y;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
// In an object, a comma before digits that are not a key can only be a decimal comma.
const DECIMALS = /,(\d+)(?=\s*[,}])/y;
const LINE_END = /[\r\n]|$/g;

class JsonReader {
  private _position = 0;
  private _line = 1;
  private _valueCount = 0;

  constructor(private readonly _text: string) {}

  readDocument(): JsonObject {
    const first = this._peek();
    if (!first) this._fail('the file is empty');
    if (first !== '{') this._expected(`a JSON object${first === '<' ? ', not HTML or XML' : ''}`);
    const root = this._readEntries(1, false);
    if (this._peek()) this._expected('the end of the file');
    return root;
  }

  private _readEntries(depth: number, isArray: boolean): JsonObject {
    if (depth > MAX_DEPTH) this._fail(`nesting is deeper than the limit of ${MAX_DEPTH} levels`);
    const object = new JsonObject(this._line, isArray);
    const closer = isArray ? ']' : '}';
    this._position++;
    while (!this._take(closer)) {
      if (++this._valueCount > MAX_VALUES)
        this._fail(`there are more values than the limit of ${MAX_VALUES}`);
      object.lines.push(this._line);
      if (!isArray) {
        object.keys.push(this._readString() ?? this._match(WORD)?.[0] ?? this._expected('a key'));
        if (!this._take(':')) this._expected('":"');
      }
      object.values.push(this._readValue(depth, isArray));
      if (!this._take(',') && this._peek() !== closer) this._expected(`"," or "${closer}"`);
    }
    return object;
  }

  private _readValue(depth: number, inArray: boolean): JsonValue {
    const first = this._peek();
    if (first === '{' || first === '[') return this._readEntries(depth + 1, first === '[');
    const string = this._readString();
    if (string !== undefined) return string;
    const word = this._match(WORD)?.[0] ?? this._expected('a value');
    if (!NUMBER.test(word))
      return word === 'null' ? null : word === 'true' ? true : word === 'false' ? false : word;
    const decimals = inArray ? null : this._match(DECIMALS);
    return Number(decimals ? `${word}.${decimals[1]}` : word);
  }

  private _readString(): string | undefined {
    const text = this._text;
    const quote = text[this._position];
    if (quote !== '"' && quote !== "'") return undefined;
    const start = this._position + 1;
    let end = start;
    for (let escaped = false; escaped || text[end] !== quote; end++) {
      const character = text[end];
      if (!character) this._fail('the file is cut short inside a string');
      if (character === '\n' || character === '\r') this._fail('a string is not closed');
      escaped = !escaped && character === '\\';
    }
    this._position = end + 1;
    return unescape(text.slice(start, end));
  }

  /** Skips spaces and comments, and returns the next character, or '' at the end. */
  private _peek(): string {
    const text = this._text;
    for (let commentEnd = 0; ; this._position++) {
      const position = this._position;
      const character = text.charAt(position);
      if (character === '\n' || (character === '\r' && text[position + 1] !== '\n')) this._line++;
      else if (position < commentEnd || character === ' ') continue;
      else if (character === '/' && text[position + 1] === '*') {
        commentEnd = text.indexOf('*/', position + 2) + 2;
        if (commentEnd < 2) this._fail('the file is cut short inside a comment');
      } else if (character === '/' && text[position + 1] === '/') {
        LINE_END.lastIndex = position;
        commentEnd = LINE_END.exec(text)!.index;
      } else if (!character || !isSpace(character)) return character;
    }
  }

  private _take(character: string): boolean {
    const found = this._peek() === character;
    if (found) this._position++;
    return found;
  }

  private _match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this._position;
    const match = pattern.exec(this._text);
    if (match) this._position = pattern.lastIndex;
    return match;
  }

  private _expected(what: string): never {
    const found = this._text.slice(this._position, this._position + 20);
    return this._fail(
      found ? `expected ${what}, got ${describeValue(found)}` : `the file is cut short before ${what}`,
    );
  }

  private _fail(cause: string): never {
    throw new AtlasError(this._line, cause);
  }
}

/** Control characters count as spaces: some tools pad a file with zeros or end it with Ctrl-Z. */
function isSpace(character: string): boolean {
  return character <= ' ' || (character > '~' && /\s/.test(character));
}

function unescape(raw: string): string {
  if (!raw.includes('\\')) return raw;
  try {
    return JSON.parse(
      `"${raw.replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`,
    );
  } catch {
    // An escape that JSON lacks means the backslashes were typed as they are, as in a Windows path.
    return raw;
  }
}
