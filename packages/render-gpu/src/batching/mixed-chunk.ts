import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import { BLOCK_SHIFT } from '@inlay2d/render-commands';
import type { BlendMode, CommandPage, PathCommand, QuadCommand } from '@inlay2d/render-commands';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature } from '../device/variant';
import { Role } from '../device/vertex-layout';
import type { PageDensity } from './page-density';
import type { Fringed } from '../tessellation/add-fringe';
import type { Outline } from '../tessellation/outline';
import { stretchAlike } from '../tessellation/stretch';
import { BatchVertices } from '../vertices/batch-vertices';
import {
  densityOf,
  pathColor,
  QUAD_INDICES,
  writeFringeSides,
  writePoints,
} from '../vertices/write-vertices';
import type { BatchingContext } from './batching-context';
import { BuiltSlot } from './built-slot';
import { DrawBatch, MAX_VERTICES, NO_ROLE, type BatchBuffers, type Source, type Step } from './draw-batch';
import type { Extent } from '../vertices/extent';
import type { Destination } from './path-geometry';

/** Few enough that one change rewrites little, and enough that draw calls stay few. */
export const CHUNK_SLOTS = 256;

/** Rounding makes the density of a glyph that only moves waver by this many steps, which no pixel shows. */
const DENSITY_NOISE = 1;

const quadIndices = /* @__PURE__ */ Uint16Array.from(QUAD_INDICES);

/**
 * A stretch of a page that has paths in it. Their triangles go into the same buffers as the quads between
 * them, so that a card's shapes and text share a draw call. What only moves or changes colour or frame is rewritten
 * where it lies; any other change builds the whole chunk anew.
 */
export class MixedChunk implements BatchBuffers {
  steps: Step[] = [];
  readonly vertexBuffers: readonly GpuBuffer[];
  readonly indices: GpuBuffer;
  private readonly _vertices: BatchVertices;
  /** The destination for which it was built. */
  private readonly _builtAt = new Matrix(0, 0, 0, 0);
  private _marksInPlace = false;
  private _hasMaskedPaths = false;
  private readonly _built: BuiltSlot[] = [];
  /** The slots that the buffers hold; -1 unless a build has finished. */
  private _slotCount = -1;
  /** During a build: the batch that may take more, and the vertices and indices so far. */
  private _openBatch: DrawBatch | null = null;
  private _vertexCount = 0;
  private _indexCount = 0;

  constructor(
    private readonly _context: BatchingContext,
    private readonly _page: CommandPage,
    private readonly _start: number,
    readonly density: PageDensity,
  ) {
    this._vertices = new BatchVertices(_context.gpu);
    this.vertexBuffers = this._vertices.buffers;
    this.indices = _context.gpu.device.createBuffer('indices');
  }

  /** Catches up with the changes after version `seen`, and with its destination. Returns whether `steps` is new. */
  update(seen: number, destination: Destination): boolean {
    const slotCount = Math.min(CHUNK_SLOTS, this._page.count - this._start);
    if (slotCount === this._slotCount && this._suits(destination) && this._rewriteChanged(seen)) return false;
    this._builtAt.copyFrom(destination.toPixels);
    this._marksInPlace = destination.marksInPlace;
    this._slotCount = -1;
    this._build(slotCount);
    this._slotCount = slotCount;
    return true;
  }

  /** Whether its vertices can be drawn at a second destination as they are. Those of masked paths show one place. */
  alsoServes(destination: Destination): boolean {
    return !this._hasMaskedPaths && this._suits(destination);
  }

  measure({ baseVertex, vertexCount }: DrawBatch, extent: Extent): void {
    extent.addPoints(this._vertices.positions.floats, baseVertex, baseVertex + vertexCount);
  }

  destroy(): void {
    this._vertices.destroy();
    this.indices.destroy();
  }

  private _suits({ toPixels, marksInPlace }: Destination): boolean {
    return marksInPlace === this._marksInPlace && stretchAlike(this._builtAt, toPixels);
  }

  /** Rewrites the slots of the changed blocks. False if that is not enough. */
  private _rewriteChanged(seen: number): boolean {
    const { movedAt, restyledAt, movedBlocks, restyledBlocks } = this._page;
    if (movedAt <= seen && restyledAt <= seen) return true;
    const endBlock = ((this._start + this._slotCount - 1) >> BLOCK_SHIFT) + 1;
    let changed = false;
    for (let block = this._start >> BLOCK_SHIFT; block < endBlock; block++) {
      if (restyledBlocks[block] <= seen && movedBlocks[block] <= seen) continue;
      if (!this._rewriteBlock(block, seen)) return false;
      changed = true;
    }
    if (changed) this._vertices.send();
    return true;
  }

  private _rewriteBlock(block: number, seen: number): boolean {
    const { colorsAt, framesAt, restyledBlocks, commands } = this._page;
    const restyled = restyledBlocks[block] > seen;
    const quadsRestyled = restyled && (colorsAt > seen || framesAt > seen);
    const end = Math.min((block + 1) << BLOCK_SHIFT, this._start + this._slotCount);
    for (let slot = block << BLOCK_SHIFT; slot < end; slot++) {
      const built = this._built[slot - this._start];
      const command = commands[slot];
      if (command !== built.command) return false;
      if (command?.kind === 'quad') this._rewriteQuad(built, slot, command, quadsRestyled);
      else if (command?.kind === 'path' && restyled && !this._rewritePath(built, command)) return false;
    }
    return true;
  }

  private _rewriteQuad(built: BuiltSlot, slot: number, command: QuadCommand, restyled: boolean): void {
    const vertices = this._vertices;
    const { firstVertex } = built;
    const moved = vertices.setCorners(firstVertex, this._page.positions, slot * 8);
    if (moved) built.batch!.markMoved();
    const density = moved ? densityOf(this._page, slot, command.style) : 0;
    const resized = density !== 0 && Math.abs(density - vertices.densityAt(firstVertex)) > DENSITY_NOISE;
    if (restyled || resized) this._styleQuad(built, slot, command);
  }

  private _styleQuad({ batch, firstVertex, role }: BuiltSlot, slot: number, command: QuadCommand): void {
    const page = this._page;
    this._vertices.setColor(firstVertex, 4, page.colors[slot]);
    this._vertices.setFrame(firstVertex, page.frames, slot, role, densityOf(page, slot, command.style));
    batch!.clampIfPart(page.frames, slot, command.bitmap);
  }

  private _rewritePath(built: BuiltSlot, command: PathCommand): boolean {
    if (!built.stillSuits(command, this._builtAt, this._marksInPlace)) return false;
    if (built.noteMatrix(command.matrix) && built.fringed) this._placeFringe(built, built.fringed);
    if (command.color !== built.color && built.batch) {
      this._vertices.setColor(
        built.firstVertex,
        built.vertexCount,
        pathColor(command, built.fringed?.opacity),
      );
    }
    built.color = command.color;
    return true;
  }

  private _placeFringe({ batch, firstVertex, matrix }: BuiltSlot, { vertices, vertexCount }: Fringed): void {
    const { positions } = this._vertices;
    writePoints(positions.floats, firstVertex, vertices, vertexCount, matrix);
    positions.touch(firstVertex, vertexCount);
    batch!.markMoved();
  }

  private _build(slotCount: number): void {
    this.steps = [];
    this._hasMaskedPaths = false;
    this._openBatch = null;
    this._vertexCount = 0;
    this._indexCount = 0;
    for (let at = 0; at < slotCount; at++) {
      this._built[at] ??= new BuiltSlot();
      const built = this._built[at];
      const command = this._page.commands[this._start + at];
      built.batch = null;
      built.fringed = null;
      if (command?.kind === 'quad') this._addQuad(built, this._start + at, command);
      else if (command?.kind === 'path') this._addPath(built, command);
      else if (command) this._addStep(command);
      built.command = command;
    }
    this._built.length = slotCount;
    this._vertices.send();
    this._context.gpu.upload(this.indices, this._context.stagedIndices.subarray(0, this._indexCount));
  }

  private _addQuad(built: BuiltSlot, slot: number, command: QuadCommand): void {
    const { bitmap, style, blend } = command;
    const isFlat = bitmap === Bitmaps.white.bitmap && style.sampling === 'color' && !style.program;
    this._join(built, isFlat ? null : command, blend, 4, null);
    const batch = built.batch!;
    if (batch.endSlot === 0) batch.firstSlot = slot;
    batch.endSlot = slot + 1;
    this._addIndices(built, quadIndices, quadIndices.length);
    this._vertices.setCorners(built.firstVertex, this._page.positions, slot * 8);
    this._fillColor(built, this._page.colors[slot]);
    this._styleQuad(built, slot, command);
  }

  private _addPath(built: BuiltSlot, command: PathCommand): void {
    const geometry = built.choose(command, this._builtAt, this._marksInPlace);
    if (!geometry) return;
    if ('rings' in geometry) return this._addOutline(built, command, geometry);
    const painted = command.shape.paint.kind === 'color' ? null : command;
    this._join(built, null, command.blend, geometry.vertexCount, painted);
    this._addIndices(built, geometry.indices, geometry.indexCount);
    built.fringed = geometry;
    this._placeFringe(built, geometry);
    this._fillColor(built, pathColor(command, geometry.opacity));
    const { details } = this._vertices;
    writeFringeSides(details.words, built.firstVertex, geometry);
    details.touch(built.firstVertex, built.vertexCount);
  }

  private _addOutline(built: BuiltSlot, command: PathCommand, outline: Outline): void {
    // A quad cannot take a paint as well as a mask, and with 'none' it would wipe its whole box.
    const fitsQuad = command.shape.paint.kind === 'color' && command.blend !== 'none';
    if (this._marksInPlace || !fitsQuad) return this._addStep({ kind: 'stencil', command, outline });
    const firstIndex = this._indexCount;
    this._hasMaskedPaths = true;
    this._join(built, 'sheet', command.blend, 4, null);
    this._addIndices(built, quadIndices, quadIndices.length);
    this._fillColor(built, pathColor(command));
    const { firstVertex, role } = built;
    built.batch!.maskedPaths.push({
      command,
      outline,
      vertices: this._vertices,
      firstVertex,
      firstIndex,
      role,
    });
  }

  private _addStep(step: Step): void {
    this.steps.push(step);
    this._openBatch = null;
  }

  /** Gives a slot its vertices, in a batch that has room for them and can read `source`. */
  private _join(
    built: BuiltSlot,
    source: Source | null,
    blend: BlendMode,
    vertexCount: number,
    painted: PathCommand | null,
  ): void {
    let batch = this._openBatch;
    const hasRoom = batch && !painted && batch.vertexCount + vertexCount <= MAX_VERTICES;
    if (!batch || !hasRoom || batch.admit(source, blend, this._context.gpu.maxUnits) === NO_ROLE) {
      batch = new DrawBatch(this, source, blend, this._vertexCount, this._indexCount, painted);
      this.steps.push(batch);
      this._openBatch = batch;
    }
    built.batch = batch;
    built.role = batch.roleOf(source);
    built.firstVertex = this._vertexCount;
    built.vertexCount = vertexCount;
    if (built.role === Role.FLAT) batch.variant |= Feature.FRINGE;
    batch.vertexCount += vertexCount;
    this._vertexCount += vertexCount;
    this._vertices.reserve(this._vertexCount);
  }

  private _addIndices({ batch, firstVertex }: BuiltSlot, indices: Uint16Array, count: number): void {
    const context = this._context;
    const at = this._indexCount;
    if (at + count > context.stagedIndices.length) {
      const grown = new Uint16Array((at + count) * 2);
      grown.set(context.stagedIndices);
      context.stagedIndices = grown;
    }
    const out = context.stagedIndices;
    const offset = firstVertex - batch!.baseVertex;
    for (let i = 0; i < count; i++) out[at + i] = indices[i] + offset;
    this._indexCount += count;
    batch!.indexCount += count;
  }

  private _fillColor({ firstVertex, vertexCount }: BuiltSlot, color: number): void {
    const { colors } = this._vertices;
    for (let i = firstVertex; i < firstVertex + vertexCount; i++) colors.words[i] = color;
    colors.touch(firstVertex, vertexCount);
  }
}
