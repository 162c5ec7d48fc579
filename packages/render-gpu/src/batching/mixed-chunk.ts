import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import { BLOCK_SHIFT, quadStyle } from '@inlay2d/render-commands';
import type {
  BlendMode,
  Command,
  CommandPage,
  PathCommand,
  QuadCommand,
  Shape,
} from '@inlay2d/render-commands';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature } from '../device/variant';
import { POSITION_BYTES, VERTEX_BYTES, VERTEX_WORDS } from '../device/vertex-layout';
import type { Fringed } from '../tessellation/add-fringe';
import { stretchAlike } from '../tessellation/tessellate';
import type { BatchingContext } from './batching-context';
import { DrawBatch, MAX_VERTICES, NO_UNIT, type BatchBuffers, type Source, type Step } from './draw-batch';
import { pathGeometry, type PathGeometry } from './path-geometry';
import { writeFringed, writeQuad, writeQuadIndices } from './write-vertices';

/** Few enough that one change rewrites little, and enough that draw calls stay few. */
export const CHUNK_SLOTS = 256;

/** What the last build made of one slot. */
class BuiltSlot {
  command: Command | null = null;
  /** Of a path, whose command changes in place. */
  shape: Shape | null = null;
  blend: BlendMode = 'normal';
  geometry: PathGeometry = null;
  /** Whether `geometry` was good only during the build. */
  fleeting = false;
  /** Null for a slot that has no vertices. */
  batch: DrawBatch | null = null;
  unit = 0;
  /** The slot's first vertex, and one past its last. */
  firstVertex = 0;
  endVertex = 0;
  /** What else of a path decides its geometry, as it was when that was last looked up. */
  color = 0;
  a = NaN;
  b = NaN;
  c = NaN;
  d = NaN;

  notePath({ color, matrix }: PathCommand): void {
    this.color = color;
    this.a = matrix.a;
    this.b = matrix.b;
    this.c = matrix.c;
    this.d = matrix.d;
  }

  /** Whether a path has at most slid, without turning, stretching or changing colour. */
  hasOnlySlid({ color, matrix }: PathCommand): boolean {
    const { a, b, c, d } = matrix;
    return color === this.color && a === this.a && b === this.b && c === this.c && d === this.d;
  }
}

/**
 * A stretch of a page that has paths in it. Their triangles go into the same buffers as the quads between
 * them, so that a card's shapes and text share a draw call. What only moves or changes colour is rewritten
 * where it lies; any other change builds the whole chunk anew.
 */
export class MixedChunk implements BatchBuffers {
  steps: Step[] = [];
  readonly positions: GpuBuffer;
  readonly attributes: GpuBuffer;
  readonly indices: GpuBuffer;
  /** The group's transform for which the fringes were made. */
  private readonly _builtAt = new Matrix(0, 0, 0, 0);
  private readonly _built: BuiltSlot[] = [];
  /** The slots that the buffers hold; -1 unless a build has finished. */
  private _slotCount = -1;
  /** During a build: the batch that may take more, and the vertices and indices staged so far. */
  private _openBatch: DrawBatch | null = null;
  private _vertexCount = 0;
  private _indexCount = 0;

  constructor(
    private readonly _context: BatchingContext,
    private readonly _start: number,
  ) {
    const { device } = _context.gpu;
    this.positions = device.createBuffer('vertices');
    this.attributes = device.createBuffer('vertices');
    this.indices = device.createBuffer('indices');
  }

  /** Catches up with the changes after version `seen` and with the group's transform. Returns whether `steps` is new. */
  update(page: CommandPage, seen: number, toPixels: Matrix): boolean {
    const slotCount = Math.min(CHUNK_SLOTS, page.count - this._start);
    const stillFits = slotCount === this._slotCount && stretchAlike(this._builtAt, toPixels);
    if (stillFits && this._rewriteChanged(page, seen)) return false;
    this._builtAt.copyFrom(toPixels);
    this._slotCount = -1;
    this._build(page, slotCount);
    this._slotCount = slotCount;
    return true;
  }

  destroy(): void {
    this.positions.destroy();
    this.attributes.destroy();
    this.indices.destroy();
  }

  /** Rewrites from the first changed block to the last. False, with nothing sent, if that is not enough. */
  private _rewriteChanged(page: CommandPage, seen: number): boolean {
    if (page.movedAt <= seen && page.restyledAt <= seen) return true;
    let from = this._slotCount;
    let to = 0;
    for (let at = 0; at < this._slotCount; at += 1 << BLOCK_SHIFT) {
      const block = (this._start + at) >> BLOCK_SHIFT;
      if (page.movedBlocks[block] <= seen && page.restyledBlocks[block] <= seen) continue;
      from = Math.min(from, at);
      to = Math.min(this._slotCount, at + (1 << BLOCK_SHIFT));
    }
    return from >= to || this._rewrite(page, from, to);
  }

  private _rewrite(page: CommandPage, from: number, to: number): boolean {
    const { gpu, staging } = this._context;
    const first = this._built[from].firstVertex;
    const count = this._built[to - 1].endVertex - first;
    for (let at = from; at < to; at++) {
      const built = this._built[at];
      if (!this._keepsTriangles(built, page.commands[this._start + at])) return false;
      if (built.batch) this._writeVertices(page, this._start + at, built, built.firstVertex - first);
    }
    if (count > 0) {
      gpu.uploadRange(this.positions, first * POSITION_BYTES, staging.positions, 0, count * 2);
      gpu.uploadRange(this.attributes, first * VERTEX_BYTES, staging.attributes, 0, count * VERTEX_WORDS);
    }
    return true;
  }

  private _keepsTriangles(built: BuiltSlot, command: Command | null): boolean {
    if (command !== built.command) return false;
    if (command?.kind !== 'path') return true;
    if (command.shape !== built.shape || command.blend !== built.blend) return false;
    if (!built.fleeting && built.hasOnlySlid(command)) return true;
    built.notePath(command);
    return pathGeometry(command, this._builtAt, 'kept') === built.geometry;
  }

  private _build(page: CommandPage, slotCount: number): void {
    const { gpu, staging } = this._context;
    const white = { bitmap: Bitmaps.white.bitmap, style: quadStyle() };
    this.steps = [];
    this._openBatch = null;
    this._vertexCount = 0;
    this._indexCount = 0;
    for (let at = 0; at < slotCount; at++) {
      this._built[at] ??= new BuiltSlot();
      const built = this._built[at];
      const command = page.commands[this._start + at];
      built.batch = null;
      built.firstVertex = this._vertexCount;
      if (command?.kind === 'quad') this._addQuad(built, command);
      else if (command?.kind === 'path') this._addPath(built, command, white);
      else if (command) this._addStep(command);
      built.command = command;
      built.endVertex = this._vertexCount;
      if (built.batch) this._writeVertices(page, this._start + at, built, built.firstVertex);
    }
    this._built.length = slotCount;
    gpu.upload(this.positions, staging.positions.subarray(0, this._vertexCount * 2));
    gpu.upload(this.attributes, staging.attributes.subarray(0, this._vertexCount * VERTEX_WORDS));
    gpu.upload(this.indices, staging.indices.subarray(0, this._indexCount));
  }

  private _addQuad(built: BuiltSlot, command: QuadCommand): void {
    const batch = this._joinBatch(built, command, command.blend, 4, null);
    writeQuadIndices(this._context.staging.indices, this._indexCount, this._vertexCount - batch.baseVertex);
    this._advance(batch, 4, 6);
  }

  private _addPath(built: BuiltSlot, command: PathCommand, white: Source): void {
    // A shape that has just replaced another is likely to be replaced in turn.
    const redrawn = built.command === command && built.shape !== command.shape;
    const geometry = pathGeometry(command, this._builtAt, redrawn ? 'fleeting' : 'kept');
    built.geometry = geometry;
    built.fleeting = redrawn;
    built.notePath(command);
    built.shape = command.shape;
    built.blend = command.blend;
    if (!geometry) return;
    if ('rings' in geometry) return this._addStep({ kind: 'stencil', command, outline: geometry });
    const { indices, vertexCount, indexCount } = geometry;
    const painted = command.shape.paint.kind === 'color' ? null : command;
    const batch = this._joinBatch(built, white, command.blend, vertexCount, painted);
    const out = this._context.staging.indices;
    const at = this._indexCount;
    const firstVertex = this._vertexCount - batch.baseVertex;
    for (let i = 0; i < indexCount; i++) out[at + i] = indices[i] + firstVertex;
    batch.variant |= Feature.FRINGE;
    this._advance(batch, vertexCount, indexCount);
  }

  private _addStep(step: Step): void {
    this.steps.push(step);
    this._openBatch = null;
  }

  /** Puts a slot in a batch that has room for this many vertices of `source`, and makes room to stage them. */
  private _joinBatch(
    built: BuiltSlot,
    source: Source,
    blend: BlendMode,
    vertices: number,
    painted: PathCommand | null,
  ): DrawBatch {
    const { staging, maxUnits } = this._context;
    const endVertex = this._vertexCount + vertices;
    staging.reserve(endVertex);
    const open = this._openBatch;
    if (open && !painted && endVertex - open.baseVertex <= MAX_VERTICES) {
      built.unit = open.admit(source, blend, maxUnits);
      if (built.unit !== NO_UNIT) built.batch = open;
    }
    if (!built.batch) {
      built.batch = new DrawBatch(this, source, blend, this._vertexCount, this._indexCount, painted);
      built.unit = 0;
      this.steps.push(built.batch);
      this._openBatch = built.batch;
    }
    return built.batch;
  }

  private _advance(batch: DrawBatch, vertices: number, indices: number): void {
    this._vertexCount += vertices;
    this._indexCount += indices;
    batch.indexCount += indices;
  }

  /** Assembles the vertices of a slot that has some, from vertex `at` of the staging arrays. */
  private _writeVertices(page: CommandPage, slot: number, built: BuiltSlot, at: number): void {
    const { staging } = this._context;
    const { command, unit } = built;
    if (command?.kind === 'quad') {
      for (let i = 0; i < 8; i++) staging.positions[at * 2 + i] = page.positions[slot * 8 + i];
      built.batch!.variant |= writeQuad(staging.attributes, at * VERTEX_WORDS, page, slot, command, unit);
    } else writeFringed(staging, at, built.geometry as Fringed, command as PathCommand, unit);
  }
}
