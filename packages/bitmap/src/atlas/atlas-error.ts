/** An atlas file is cut short, malformed, past a limit or not an atlas at all. The message gives the line and the cause. */
export class AtlasError extends SyntaxError {
  /** The line at fault, counted from 1. */
  readonly line: number;

  /** `cause` says what is wrong at that line. */
  constructor(line: number, cause: string) {
    super(`Bad atlas at line ${line}: ${cause}`);
    this.name = 'AtlasError';
    this.line = line;
  }
}
