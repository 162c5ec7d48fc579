import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import { BLOCK_SHIFT, multiplyPacked, quadStyle } from '@inlay2d/render-commands';
import type { BlendMode, CommandPage, PathCommand, Shape } from '@inlay2d/render-commands';
import type { Fringed } from '../geometry/add-fringe';
import { isDrawable } from '../geometry/is-drawable';
import { stretchAlike, tessellateWithFringe } from '../geometry/tessellate';
import { FRINGE } from '../gpu/variant';
import { admit, createBatch, MAX_VERTICES } from './batch';
import type { Batch, BatchBuffers, Source, Step } from './batch';
import type { BatchingContext } from './batching-context';
import { VERTEX_WORDS, writeQuad, writeQuadIndices } from './vertex-layout';

/** Few enough that one change rewrites little, and enough that draw calls stay few. */
export const CHUNK_SLOTS = 256;

/**
 * A stretch of a page that has paths in it. Their triangles go into the same buffers as the quads between
 * them, so that a card's shapes and text share a draw call. Any change rewrites the whole chunk.
 */
export class MixedChunk {
  steps: Step[] = [];
  private readonly _buffers: BatchBuffers;
  /** The group's transform for which the fringes were made. */
  private readonly _builtAt = new Matrix(0, 0, 0, 0);
  /** Per slot, the path command of the last build and the shape that it had then. */
  private readonly _paths: PathCommand[] = [];
  private readonly _shapes: Shape[] = [];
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

  /** Catches up with the changes after version `seen` and with the group's transform. Returns whether it had to. */
  update(page: CommandPage, seen: number, toPixels: Matrix): boolean {
    let changed = !stretchAlike(this._builtAt, toPixels);
    if (page.movedAt > seen || page.restyledAt > seen) {
      const end = Math.min((this._start + CHUNK_SLOTS) >> BLOCK_SHIFT, page.movedBlocks.length);
      for (let block = this._start >> BLOCK_SHIFT; block < end && !changed; block++) {
        changed = page.movedBlocks[block] > seen || page.restyledBlocks[block] > seen;
      }
    }
    if (changed) this._build(page, this._builtAt.copyFrom(toPixels));
    return changed;
  }

  destroy(): void {
    for (const buffer of Object.values(this._buffers)) buffer.destroy();
  }

  private _build(page: CommandPage, toPixels: Matrix): void {
    const { gpu, staging } = this._context;
    const white = { bitmap: Bitmaps.white.bitmap, style: quadStyle() };
    const matrix = new Matrix();
    this.steps = [];
    this._batch = null;
    this._vertices = this._indices = 0;
    for (let slot = this._start; slot < Math.min(this._start + CHUNK_SLOTS, page.count); slot++) {
      const command = page.commands[slot];
      if (command?.kind === 'quad') {
        const unit = this._join(command, command.blend, 4, null);
        const batch = this._batch!;
        const { positions, attributes, indices } = staging;
        for (let i = 0; i < 8; i++) positions[this._vertices * 2 + i] = page.positions[slot * 8 + i];
        batch.variant |= writeQuad(attributes, this._vertices * VERTEX_WORDS, page, slot, command, unit);
        writeQuadIndices(indices, this._indices, this._vertices - batch.base);
        this._advance(4, 6);
      } else if (command?.kind === 'path') {
        const at = slot - this._start;
        const redrawn = this._paths[at] === command && this._shapes[at] !== command.shape;
        this._paths[at] = command;
        this._shapes[at] = command.shape;
        if (isDrawable(toPixels.times(command.matrix, matrix)))
          this._addPath(command, matrix, white, redrawn);
      } else if (command) this._addStep(command);
    }
    const { positions, attributes, indices } = this._buffers;
    const usage = 'dynamic';
    positions({ usage, data: gpu.counted(staging.positions.subarray(0, this._vertices * 2)) });
    attributes({ usage, data: gpu.counted(staging.attributes.subarray(0, this._vertices * VERTEX_WORDS)) });
    indices!({ usage, data: gpu.counted(staging.indices.subarray(0, this._indices)) });
  }

  private _addPath(command: PathCommand, toPixels: Matrix, white: Source, redrawn: boolean): void {
    const { shape, blend } = command;
    const { outline, fringed } = tessellateWithFringe(shape, toPixels, redrawn);
    if (!outline.rings.length) return;
    const flat = shape.paint.kind === 'color';
    const color = flat ? multiplyPacked(command.color, shape.paint.color.premultiplied) : command.color;
    // Painting twice shows unless the colour is opaque, and 'none' would write the clear side of a fringe.
    if (
      !fringed ||
      blend === 'none' ||
      (outline.overlaps && !(flat && color >>> 24 === 255 && blend === 'normal'))
    ) {
      this._addStep({ kind: 'stencil', command, outline });
    } else {
      const unit = this._join(white, blend, fringed.vertices.length >> 1, flat ? null : command);
      this._addFringed(
        fringed,
        command.matrix,
        multiplyPacked(color, Math.round(fringed.opacity * 255) * 0x01010101),
        unit,
      );
    }
  }

  private _addFringed({ vertices, indices }: Fringed, matrix: MatrixLike, color: number, unit: number): void {
    const { positions, attributes, indices: outIndices } = this._context.staging;
    const { a, b, c, d, tx, ty } = matrix;
    const { _vertices: first, _indices: at } = this;
    const count = vertices.length >> 1;
    for (let i = 0; i < count; i++) {
      const x = vertices[i * 2];
      const y = vertices[i * 2 + 1];
      positions[(first + i) * 2] = a * x + c * y + tx;
      positions[(first + i) * 2 + 1] = b * x + d * y + ty;
      // The texture is one white pixel, so the words for the frame and the uv may hold anything.
      attributes[(first + i) * VERTEX_WORDS + 2] = color;
      attributes[(first + i) * VERTEX_WORDS + 4] = unit * 2 + (i & 1);
    }
    const offset = first - this._batch!.base;
    for (let i = 0; i < indices.length; i++) outIndices[at + i] = indices[i] + offset;
    this._batch!.variant |= FRINGE;
    this._advance(count, indices.length);
  }

  /** Makes sure that the current batch has room for this many vertices of `source`, and returns its unit. */
  private _join(source: Source, blend: BlendMode, vertices: number, painted: PathCommand | null): number {
    const { staging, maxUnits } = this._context;
    let batch = this._batch;
    staging.reserve(this._vertices + vertices);
    if (batch && !painted && this._vertices + vertices - batch.base <= MAX_VERTICES) {
      const unit = admit(batch, source, blend, maxUnits);
      if (unit >= 0) return unit;
    }
    batch = createBatch(this._buffers, blend, source.style.program, this._vertices, this._indices, painted);
    this.steps.push((this._batch = batch));
    admit(batch, source, blend, maxUnits);
    return 0;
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
