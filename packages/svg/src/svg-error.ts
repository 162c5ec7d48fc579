/** Thrown for text that is not an SVG file, and for a file that refers to itself or exceeds a limit. */
export class SvgError extends SyntaxError {
  /** The line of the fault, from 1. */
  readonly line: number;

  /** `cause` says what is wrong on `line`; the message holds both. */
  constructor(line: number, cause: string) {
    super(`Invalid SVG at line ${line}: ${cause}`);
    this.name = 'SvgError';
    this.line = line;
  }
}
