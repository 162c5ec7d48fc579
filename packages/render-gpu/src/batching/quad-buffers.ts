import { BLOCK_SHIFT, type CommandPage, type QuadCommand } from '@inlay2d/render-commands';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature } from '../device/variant';
import { POSITION_BYTES, VERTEX_BYTES, VERTEX_WORDS } from '../device/vertex-layout';
import type { BatchingContext } from './batching-context';
import type { BatchBuffers, DrawBatch } from './draw-batch';
import { writeQuad } from './write-vertices';

/** The parts of a quad that can be sent, as bits. */
const POSITIONS = 1;
const ATTRIBUTES = 2;

/** Changed blocks up to this far apart are sent with those between them, because that costs less than another call. */
const POSITION_GAP = 16;
const ATTRIBUTE_GAP = 2;
/** Assembling a whole page at once would keep megabytes of staging alive. */
const STAGED_QUADS = 2048;

/** The first slot of a batch of plain quads. */
export function firstSlot(batch: DrawBatch): number {
  return batch.baseVertex >> 2;
}

/** One past its last slot. */
export function endSlot(batch: DrawBatch): number {
  return firstSlot(batch) + batch.indexCount / 6;
}

/**
 * A page's quads on the GPU. Slot `i` is vertices `4i` to `4i + 3`, so positions go there straight from the page,
 * and only the blocks with a newer stamp are sent.
 */
export class QuadBuffers implements BatchBuffers {
  readonly positions: GpuBuffer;
  readonly attributes: GpuBuffer;
  readonly indices = null;
  private _capacity = 0;

  constructor(private readonly _context: BatchingContext) {
    const { device } = _context.gpu;
    this.positions = device.createBuffer('vertices');
    this.attributes = device.createBuffer('vertices');
  }

  /** Sends what changed after version `seen`. `previous` are the batches as they were then. */
  update(page: CommandPage, seen: number, batches: DrawBatch[], previous: DrawBatch[]): void {
    if (batches.length === 0 || (page.movedAt <= seen && page.restyledAt <= seen)) return;
    const outgrown = this._capacity < page.colors.length;
    if (outgrown) {
      this._capacity = page.colors.length;
      this.positions.replace(this._capacity * 4 * POSITION_BYTES);
      this.attributes.replace(this._capacity * 4 * VERTEX_BYTES);
    }
    for (let i = 0; i < batches.length; i++) {
      this._updateBatch(page, seen, batches[i], outgrown ? undefined : previous[i]);
    }
  }

  destroy(): void {
    this.positions.destroy();
    this.attributes.destroy();
  }

  private _updateBatch(page: CommandPage, seen: number, batch: DrawBatch, previous?: DrawBatch): void {
    const from = firstSlot(batch);
    const to = endSlot(batch);
    // The slots that were uploaded before, and whose texture units still mean the same.
    let keptFrom = to;
    let keptTo = to;
    if (previous && (previous === batch || batch.inheritUnits(previous))) {
      keptFrom = Math.min(Math.max(firstSlot(previous), from), to);
      keptTo = Math.max(Math.min(endSlot(previous), to), keptFrom);
    }
    this._send(page, batch, from, keptFrom, POSITIONS | ATTRIBUTES);
    this._send(page, batch, keptTo, to, POSITIONS | ATTRIBUTES);
    if (page.restyledAt > seen) {
      this._sendStamped(page, batch, keptFrom, keptTo, page.restyledBlocks, seen, ATTRIBUTES);
    }
    if (page.movedAt > seen) {
      // The attributes of a distance field depend on the size of its quad.
      const parts = batch.variant & Feature.FIELD ? POSITIONS | ATTRIBUTES : POSITIONS;
      this._sendStamped(page, batch, keptFrom, keptTo, page.movedBlocks, seen, parts);
    }
  }

  /** Sends, of the slots from `from` up to `to`, the blocks whose stamp is after `seen`. */
  private _sendStamped(
    page: CommandPage,
    batch: DrawBatch,
    from: number,
    to: number,
    stamps: Float64Array,
    seen: number,
    parts: number,
  ): void {
    const gap = parts & ATTRIBUTES ? ATTRIBUTE_GAP : POSITION_GAP;
    const endBlock = ((to - 1) >> BLOCK_SHIFT) + 1;
    let first = from >> BLOCK_SHIFT;
    while (first < endBlock) {
      let last = first;
      if (stamps[first] > seen) {
        for (let next = first + 1; next < endBlock && next <= last + gap; next++) {
          if (stamps[next] > seen) last = next;
        }
        const end = Math.min((last + 1) << BLOCK_SHIFT, to);
        this._send(page, batch, Math.max(first << BLOCK_SHIFT, from), end, parts);
      }
      first = last + 1;
    }
  }

  private _send(page: CommandPage, batch: DrawBatch, from: number, to: number, parts: number): void {
    if (from >= to) return;
    if (parts & POSITIONS) {
      const byteOffset = from * 4 * POSITION_BYTES;
      this._context.gpu.uploadRange(this.positions, byteOffset, page.positions, from * 8, (to - from) * 8);
    }
    if (parts & ATTRIBUTES) {
      for (let start = from; start < to; start += STAGED_QUADS) {
        this._sendAttributes(page, batch, start, Math.min(start + STAGED_QUADS, to));
      }
    }
  }

  private _sendAttributes(page: CommandPage, batch: DrawBatch, from: number, to: number): void {
    const { gpu, staging } = this._context;
    staging.reserve((to - from) * 4);
    const { commands } = page;
    const out = staging.attributes;
    let last: QuadCommand | null = null;
    let unit = 0;
    let variant = 0;
    for (let slot = from; slot < to; slot++) {
      const command = commands[slot] as QuadCommand | null;
      // A hole has no area, so whatever is left in its words does no harm.
      if (!command) continue;
      if (command !== last) unit = batch.unitOf(command);
      last = command;
      variant |= writeQuad(out, (slot - from) * 4 * VERTEX_WORDS, page, slot, command, unit);
    }
    batch.variant |= variant;
    gpu.uploadRange(this.attributes, from * 4 * VERTEX_BYTES, out, 0, (to - from) * 4 * VERTEX_WORDS);
  }
}
