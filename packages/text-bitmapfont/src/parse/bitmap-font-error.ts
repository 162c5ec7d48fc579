/** Thrown for a font descriptor that is malformed, cut short, over a limit, or some other kind of file. */
export class BitmapFontError extends SyntaxError {
  /** The line at fault, counted from 1. Null in a binary file. */
  readonly line: number | null;
  /** The offset at fault, counted from 0. Null where there is a line. */
  readonly byte: number | null;

  /** Builds the message from the place and the cause. */
  constructor(cause: string, unit: 'line' | 'byte', position: number) {
    super(`Bitmap font, ${unit} ${position}: ${cause}`);
    this.name = 'BitmapFontError';
    this.line = unit === 'line' ? position : null;
    this.byte = unit === 'byte' ? position : null;
  }
}
