import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import { BLOCK_SHIFT, multiplyPacked, quadStyle } from '@inlay2d/render-commands';
import type { BlendMode, Command, CommandPage, PathCommand, Shape } from '@inlay2d/render-commands';
import type { Fringed } from '../geometry/add-fringe';
import { isDrawable } from '../geometry/is-drawable';
import type { Outline } from '../geometry/outline';
import { stretchAlike, tessellateWithFringe } from '../geometry/tessellate';
import { FRINGE } from '../gpu/variant';
import { admit, createBatch, MAX_VERTICES } from './batch';
import type { Batch, BatchBuffers, Source, Step } from './batch';
import type { BatchingContext } from './batching-context';
import { VERTEX_BYTES, VERTEX_WORDS, writeFringed, writeQuad, writeQuadIndices } from './vertex-layout';

/** Few enough that one change rewrites little, and enough that draw calls stay few. */
export const CHUNK_SLOTS = 256;

/** Triangles for a batch, an outline for the stencil buffer, or nothing to draw. */
type Geometry = Fringed | Outline | null;

/** What the last build made of one slot. */
class Entry {
  command: Command | null = null;
  /** Of a path, whose command changes in place. */
  shape: Shape | null = null;
  blend: BlendMode = 'normal';
  geometry: Geometry = null;
  /** Null for a slot that has no vertices. */
  batch: Batch | null = null;
  unit = 0;
  /** The slot's first vertex, and one past its last. */
  from = 0;
  to = 0;
}

const scratch = /* @__PURE__ */ new Matrix();

/**
 * A stretch of a page that has paths in it. Their triangles go into the same buffers as the quads between
 * them, so that a card's shapes and text share a draw call. What only moves or changes colour is rewritten
 * where it lies; any other change builds the whole chunk anew.
 */
export class MixedChunk {
  steps: Step[] = [];
  private readonly _buffers: BatchBuffers;
  /** The group's transform for which the fringes were made. */
  private readonly _builtAt = new Matrix(0, 0, 0, 0);
  private readonly _entries: Entry[] = [];
  /** The slots that the buffers hold; -1 unless a build has finished. */
  private _slots = -1;
  private _batch: Batch | null = null;
  private _vertices = 0;
  private _indices = 0;

  constructor(
    private readonly _context: BatchingContext,
    private readonly _start: number,
  ) {
    const { regl } = _context.gpu;
    this._buffers = { positions: regl.buffer(0), attributes: regl.buffer(0), indices: regl.elements([]) };
  }

  /** Catches up with the changes after version `seen` and with the group's transform. Returns whether `steps` is new. */
  update(page: CommandPage, seen: number, toPixels: Matrix): boolean {
    const slots = Math.min(CHUNK_SLOTS, page.count - this._start);
    if (slots === this._slots && stretchAlike(this._builtAt, toPixels)) {
      if (page.movedAt <= seen && page.restyledAt <= seen) return false;
      let from = slots;
      let to = 0;
      for (let at = 0; at < slots; at += 1 << BLOCK_SHIFT) {
        const block = (this._start + at) >> BLOCK_SHIFT;
        if (page.movedBlocks[block] <= seen && page.restyledBlocks[block] <= seen) continue;
        from = Math.min(from, at);
        to = Math.min(slots, at + (1 << BLOCK_SHIFT));
      }
      if (from >= to || this._rewrite(page, from, to)) return false;
    }
    this._builtAt.copyFrom(toPixels);
    this._slots = -1;
    this._build(page, slots);
    this._slots = slots;
    return true;
  }

  destroy(): void {
    for (const buffer of Object.values(this._buffers)) buffer.destroy();
  }

  /** Sends new vertices for some slots. False, with nothing sent, if one of them needs other triangles. */
  private _rewrite(page: CommandPage, from: number, to: number): boolean {
    const { gpu, staging } = this._context;
    const first = this._entries[from].from;
    const count = this._entries[to - 1].to - first;
    for (let at = from; at < to; at++) {
      const entry = this._entries[at];
      const command = page.commands[this._start + at];
      if (command !== entry.command) return false;
      if (command?.kind === 'path') {
        if (command.shape !== entry.shape || command.blend !== entry.blend) return false;
        if (geometryOf(command, this._builtAt, false) !== entry.geometry) return false;
      }
      if (entry.batch) this._writeVertices(page, this._start + at, entry, entry.from - first);
    }
    if (count > 0) {
      gpu.write(this._buffers.positions, first * 8, staging.positions, 0, count * 2);
      gpu.write(this._buffers.attributes, first * VERTEX_BYTES, staging.attributes, 0, count * VERTEX_WORDS);
    }
    return true;
  }

  private _build(page: CommandPage, slots: number): void {
    const { gpu, staging } = this._context;
    const white = { bitmap: Bitmaps.white.bitmap, style: quadStyle() };
    this.steps = [];
    this._batch = null;
    this._vertices = this._indices = 0;
    for (let at = 0; at < slots; at++) {
      const entry = (this._entries[at] ??= new Entry());
      const command = page.commands[this._start + at];
      entry.batch = null;
      entry.from = this._vertices;
      if (command?.kind === 'quad') {
        const base = this._join(entry, command, command.blend, 4, null);
        writeQuadIndices(staging.indices, this._indices, base);
        this._advance(4, 6);
      } else if (command?.kind === 'path') this._addPath(entry, command, white);
      else if (command) this._addStep(command);
      entry.command = command;
      entry.to = this._vertices;
      if (entry.batch) this._writeVertices(page, this._start + at, entry, entry.from);
    }
    this._entries.length = slots;
    const { positions, attributes, indices } = this._buffers;
    const usage = 'dynamic';
    positions({ usage, data: gpu.counted(staging.positions.subarray(0, this._vertices * 2)) });
    attributes({ usage, data: gpu.counted(staging.attributes.subarray(0, this._vertices * VERTEX_WORDS)) });
    indices!({ usage, data: gpu.counted(staging.indices.subarray(0, this._indices)) });
  }

  private _addPath(entry: Entry, command: PathCommand, white: Source): void {
    const redrawn = entry.command === command && entry.shape !== command.shape;
    const geometry = (entry.geometry = geometryOf(command, this._builtAt, redrawn));
    entry.shape = command.shape;
    entry.blend = command.blend;
    if (!geometry) return;
    if ('rings' in geometry) return this._addStep({ kind: 'stencil', command, outline: geometry });
    const { indices, vertexCount, indexCount } = geometry;
    const painted = command.shape.paint.kind === 'color' ? null : command;
    const base = this._join(entry, white, command.blend, vertexCount, painted);
    const out = this._context.staging.indices;
    for (let i = 0, at = this._indices; i < indexCount; i++) out[at + i] = indices[i] + base;
    this._batch!.variant |= FRINGE;
    this._advance(vertexCount, indexCount);
  }

  /** Assembles the vertices of a slot that has some, from vertex `at` of the staging arrays. */
  private _writeVertices(page: CommandPage, slot: number, entry: Entry, at: number): void {
    const { staging } = this._context;
    const { command, unit } = entry;
    if (command?.kind === 'quad') {
      for (let i = 0; i < 8; i++) staging.positions[at * 2 + i] = page.positions[slot * 8 + i];
      entry.batch!.variant |= writeQuad(staging.attributes, at * VERTEX_WORDS, page, slot, command, unit);
    } else writeFringed(staging, at, entry.geometry as Fringed, command as PathCommand, unit);
  }

  /** Puts `entry` in a batch that has room for this many vertices of `source`. Returns the index of its first. */
  private _join(
    entry: Entry,
    source: Source,
    blend: BlendMode,
    vertices: number,
    painted: PathCommand | null,
  ): number {
    const { staging, maxUnits } = this._context;
    let batch = this._batch;
    staging.reserve(this._vertices + vertices);
    if (
      !batch ||
      painted ||
      this._vertices + vertices - batch.base > MAX_VERTICES ||
      (entry.unit = admit(batch, source, blend, maxUnits)) < 0
    ) {
      batch = createBatch(this._buffers, blend, source.style.program, this._vertices, this._indices, painted);
      this.steps.push((this._batch = batch));
      admit(batch, source, blend, maxUnits);
      entry.unit = 0;
    }
    entry.batch = batch;
    return this._vertices - batch.base;
  }

  private _advance(vertices: number, indices: number): void {
    this._vertices += vertices;
    this._indices += indices;
    this._batch!.count += indices;
  }

  private _addStep(step: Step): void {
    this.steps.push(step);
    this._batch = null;
  }
}

/** How a path is best drawn in a group with this transform. `fleeting` is as for `tessellateWithFringe`. */
function geometryOf(command: PathCommand, toPixels: Matrix, fleeting: boolean): Geometry {
  const { shape, blend } = command;
  if (!isDrawable(toPixels.times(command.matrix, scratch))) return null;
  const { outline, fringed } = tessellateWithFringe(shape, scratch, fleeting);
  if (!outline.rings.length) return null;
  // Painting twice shows unless the colour is opaque, and 'none' would write the clear side of a fringe.
  if (!fringed || blend === 'none') return outline;
  if (!outline.overlaps) return fringed;
  const { paint } = shape;
  const opaque =
    paint.kind === 'color' && multiplyPacked(command.color, paint.color.premultiplied) >>> 24 === 255;
  return opaque && blend === 'normal' ? fringed : outline;
}
