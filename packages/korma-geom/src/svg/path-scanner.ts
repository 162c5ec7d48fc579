/** Thrown by {@link parseSvgPath} for text that is not SVG path data. */
export class SvgPathError extends SyntaxError {
  /** The index in the string, from 0, at which the fault starts. */
  readonly offset: number;

  /** `cause` says what is wrong at `offset`; the message holds both. */
  constructor(offset: number, cause: string) {
    super(`Invalid SVG path data at offset ${offset}: ${cause}`);
    this.name = 'SvgPathError';
    this.offset = offset;
  }
}

// No part can match what its neighbour does, so a match never backtracks far. "1." is a number in SVG 1.1.
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;

/** Reads the tokens of SVG path data. After each one it rests on the start of the next. */
export class PathScanner {
  offset: number;
  private readonly _text: string;

  constructor(text: string) {
    this._text = text;
    this.offset = text[0] === '\uFEFF' ? 1 : 0;
    this._skipSpace();
  }

  isDone(): boolean {
    return this.offset >= this._text.length;
  }

  /** Whether the command goes on with another set of arguments. */
  hasNumber(): boolean {
    return !this.isDone() && '0123456789+-.'.includes(this._text[this.offset]);
  }

  /** Reads one of the letters in `allowed`. */
  command(allowed: string, expected: string): string {
    const letter = this._text[this.offset];
    if (!allowed.includes(letter)) this._fail(expected);
    this.offset++;
    this._skipSpace();
    return letter;
  }

  number(): number {
    NUMBER.lastIndex = this.offset;
    if (!NUMBER.test(this._text)) this._fail('a number');
    const value = Number(this._text.slice(this.offset, NUMBER.lastIndex));
    // Browsers stop at the range of a 32-bit float too.
    if (Math.abs(value) > 3.4e38) this._fail('a number between -3.4e38 and 3.4e38');
    this._endArgument(NUMBER.lastIndex);
    return value;
  }

  /** A flag is one character, so minifiers write it with no separator. */
  flag(): boolean {
    const digit = this._text[this.offset];
    if (digit !== '0' && digit !== '1') this._fail('an arc flag (0 or 1)');
    this._endArgument(this.offset + 1);
    return digit === '1';
  }

  /** As in browsers, one comma may follow any argument, even the last of its command. */
  private _endArgument(end: number): void {
    this.offset = end;
    this._skipSpace();
    if (this._text[this.offset] !== ',') return;
    this.offset++;
    this._skipSpace();
  }

  private _skipSpace(): void {
    while (!this.isDone() && ' \t\n\r\f'.includes(this._text[this.offset])) this.offset++;
  }

  private _fail(expected: string): never {
    // Escaping shows up the look-alikes that come with pasted text, such as a no-break space or a typographic minus.
    const excerpt = JSON.stringify(this._text.slice(this.offset, this.offset + 12)).replace(
      /[^ -~]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    throw new SvgPathError(this.offset, `expected ${expected}, got ${this.isDone() ? 'the end' : excerpt}`);
  }
}
