import type { MatrixLike } from '@inlay2d/korma-geom';
import type { PackedColor } from '@inlay2d/render-commands';
import type { PixelBox } from '../device/draw-call';
import type { GpuBuffer } from '../device/gpu-objects';
import { Part, PART_WORDS, POSITION_MARGIN } from '../device/vertex-layout';
import type { Gpu } from '../resources/gpu';
import { MirroredBuffer } from './mirrored-buffer';
import { writeDetail, writeFrame, writePoints } from './write-vertices';

const corners = /* @__PURE__ */ new Float64Array(8);
const floats = /* @__PURE__ */ new Float32Array(8);
const words = /* @__PURE__ */ new Uint32Array(8);
const oneFrame = /* @__PURE__ */ new Float32Array(4);

/** Vertices in the batch layout, with a copy in memory. Its setters upload only what differs from that copy. */
export class BatchVertices {
  readonly positions: MirroredBuffer;
  readonly colors: MirroredBuffer;
  readonly frames: MirroredBuffer;
  readonly details: MirroredBuffer;
  /** By {@link Part}. */
  readonly buffers: readonly GpuBuffer[];
  private readonly _parts: readonly MirroredBuffer[];
  private _capacity = 0;

  constructor(gpu: Gpu) {
    this._parts = PART_WORDS.map(
      (wordsPerVertex, part) =>
        new MirroredBuffer(gpu, wordsPerVertex, part === Part.POSITION ? POSITION_MARGIN : 0),
    );
    this.positions = this._parts[Part.POSITION];
    this.colors = this._parts[Part.COLOR];
    this.frames = this._parts[Part.FRAME];
    this.details = this._parts[Part.DETAIL];
    this.buffers = this._parts.map(({ buffer }) => buffer);
  }

  /** Makes room for this many vertices, keeping the contents. */
  reserve(vertices: number): void {
    if (vertices <= this._capacity) return;
    for (const part of this._parts) part.reserve(vertices);
    this._capacity = this.colors.words.length;
  }

  /** Gives `count` vertices one colour. They must have had one before, or be touched by the caller. */
  setColor(vertex: number, count: number, color: PackedColor): void {
    const { colors } = this;
    if (colors.words[vertex] === color >>> 0) return;
    for (let i = vertex; i < vertex + count; i++) colors.words[i] = color;
    colors.touch(vertex, count);
  }

  /** Sets a quad's corners to the eight numbers from `from`. Returns whether they changed. */
  setCorners(vertex: number, source: Float32Array, from: number): boolean {
    const out = this.positions.floats;
    let changed = false;
    for (let i = 0; i < 8; i++) {
      changed ||= out[vertex * 2 + i] !== source[from + i];
      out[vertex * 2 + i] = source[from + i];
    }
    if (changed) this.positions.touch(vertex, 4);
    return changed;
  }

  /** Sets a quad's frame and detail from the four numbers of a slot. */
  setFrame(vertex: number, frames: Float32Array, slot: number, role: number, density: number): void {
    writeFrame(words, 0, frames, slot);
    setWords(this.frames, vertex);
    writeDetail(words, 0, frames, slot, role, density);
    setWords(this.details, vertex);
  }

  /** The density that a quad was last given. */
  densityAt(vertex: number): number {
    return this.details.words[vertex * 2 + 1] >>> 16;
  }

  /**
   * Makes a quad show a box of a target, whose rows run upwards. The box's bottom left corner is the texel at `column`
   * and `row`, and `transform` places the box.
   */
  setTargetQuad(
    vertex: number,
    box: PixelBox,
    transform: MatrixLike,
    column: number,
    row: number,
    role: number,
  ): void {
    const { left, top, right, bottom } = box;
    for (let corner = 0; corner < 4; corner++) {
      corners[corner * 2] = corner === 1 || corner === 2 ? right : left;
      corners[corner * 2 + 1] = corner < 2 ? bottom : top;
    }
    writePoints(floats, 0, corners, 4, transform);
    this.setCorners(vertex, floats, 0);
    oneFrame[0] = column;
    oneFrame[1] = row;
    oneFrame[2] = column + right - left;
    oneFrame[3] = row + bottom - top;
    this.setFrame(vertex, oneFrame, 0, role, 0);
  }

  /** Shrinks a quad to the origin of a transform. */
  hideQuad(vertex: number, transform: MatrixLike): void {
    writePoints(floats, 0, corners.fill(0), 4, transform);
    this.setCorners(vertex, floats, 0);
  }

  /** Uploads what changed. */
  send(): void {
    for (let i = 0; i < this._parts.length; i++) this._parts[i].send();
  }

  destroy(): void {
    for (const buffer of this.buffers) buffer.destroy();
  }
}

/** Copies `words` to a quad's vertices in a part that has two words for each. */
function setWords(part: MirroredBuffer, vertex: number): void {
  const out = part.words;
  let changed = false;
  for (let i = 0; i < 8; i++) {
    changed ||= out[vertex * 2 + i] !== words[i];
    out[vertex * 2 + i] = words[i];
  }
  if (changed) part.touch(vertex, 4);
}
