import type { GpuBuffer } from '../device/gpu-objects';
import type { Gpu } from '../resources/gpu';

/** Changes up to this many bytes apart are sent with what lies between them, which costs less than another call. */
export const MAX_GAP_BYTES = 1024;

/** A vertex buffer with a copy in memory. Write to the copy, `touch` what was written, and `send` before drawing. */
export class MirroredBuffer {
  readonly buffer: GpuBuffer;
  /** Two views of the copy. Both are replaced when it grows. */
  words = new Uint32Array(0);
  floats = new Float32Array(0);
  /** How many words the buffer on the GPU has room for. */
  private _sentCapacity = 0;
  /** The words that are touched and not yet sent. */
  private _from = 0;
  private _to = 0;
  /** One past the last word that was ever touched. */
  private _end = 0;

  /** On the GPU, the vertices have `_margin` spare bytes before and after them. */
  constructor(
    private readonly _gpu: Gpu,
    private readonly _wordsPerVertex: number,
    private readonly _margin = 0,
  ) {
    this.buffer = _gpu.device.createBuffer('vertices');
  }

  /** Makes room for this many vertices, keeping the contents. */
  reserve(vertices: number): void {
    const { words } = this;
    const needed = vertices * this._wordsPerVertex;
    if (needed <= words.length) return;
    this.words = new Uint32Array(Math.max(needed, words.length * 2));
    this.words.set(words);
    this.floats = new Float32Array(this.words.buffer);
  }

  /** Notes that `count` vertices from `first` were written. Calls in rising order make the fewest uploads. */
  touch(first: number, count: number): void {
    const from = first * this._wordsPerVertex;
    const to = from + count * this._wordsPerVertex;
    const isApart = from < this._from || (from - this._to) * 4 > MAX_GAP_BYTES;
    this._end = Math.max(this._end, to);
    if (isApart && this._sentCapacity === this.words.length) this.send();
    if (this._from === this._to) this._from = from;
    this._to = Math.max(this._to, to);
  }

  /** Uploads what was touched. */
  send(): void {
    if (this._sentCapacity < this.words.length) {
      this._sentCapacity = this.words.length;
      this.buffer.replace(this.words.byteLength + this._margin * 2);
      this._from = 0;
      this._to = this._end;
    }
    const count = this._to - this._from;
    if (count > 0)
      this._gpu.uploadRange(this.buffer, this._margin + this._from * 4, this.words, this._from, count);
    this._from = 0;
    this._to = 0;
  }
}
