/** How far something is scrolled along one axis. */
export class ScrollAxis {
  offset = 0;
  /** The length of the window. */
  shown = 0;
  /** The length of the content. */
  total = 0;

  constructor(private readonly _moved: () => void) {}

  get max(): number {
    // Content that overflows by a rounding error does not scroll.
    return this.total - this.shown > 0.01 ? this.total - this.shown : 0;
  }

  /** For a layout, which draws the result itself. */
  setLengths(shown: number, total: number): void {
    this.shown = shown;
    this.total = total;
    this.offset = Math.min(this.offset, this.max);
  }

  /** Goes as far as the content allows, and says whether that was anywhere. */
  scrollTo(wanted: number): boolean {
    const offset = Math.min(Math.max(wanted, 0), this.max);
    if (offset === this.offset) return false;
    this.offset = offset;
    this._moved();
    return true;
  }

  scrollBy(distance: number): boolean {
    return this.scrollTo(this.offset + distance);
  }

  /** Scrolls the least that shows a stretch of the content, or the start of one that is too long. */
  reveal(start: number, length: number): void {
    this.scrollTo(Math.min(Math.max(this.offset, start + length - this.shown), start));
  }
}
