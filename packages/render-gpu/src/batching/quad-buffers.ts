import { BLOCK_SHIFT, type CommandPage, type QuadCommand } from '@inlay2d/render-commands';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature } from '../device/variant';
import { Part, PART_WORDS, POSITION_MARGIN } from '../device/vertex-layout';
import type { PageDensity } from './page-density';
import { MAX_GAP_BYTES } from '../vertices/mirrored-buffer';
import { densityOf, hasFractions, writeDetail, writeFrame } from '../vertices/write-vertices';
import { STAGED_QUADS, type BatchingContext } from './batching-context';
import type { BatchBuffers, DrawBatch } from './draw-batch';
import type { Extent } from '../vertices/extent';

/**
 * A page's quads on the GPU. Slot `i` is vertices `4i` to `4i + 3`, so positions go there straight from the page.
 * Only the blocks with a newer stamp are sent, and of those only the parts that the page has stamped.
 */
export class QuadBuffers implements BatchBuffers {
  /** Empty until the page has a batch of plain quads. */
  vertexBuffers: GpuBuffer[] = [];
  readonly indices = null;
  private _capacity = 0;
  /** Whether any frame that was sent has had an edge between pixels. */
  private _hadFractions = false;
  /** During an update: the version that the buffers hold, and the batch whose quads are being sent. */
  private _seen = -1;
  private _batch!: DrawBatch;

  constructor(
    private readonly _context: BatchingContext,
    private readonly _page: CommandPage,
    readonly density: PageDensity,
  ) {}

  /** Sends what changed after version `seen`. `previous` are the batches as they were then. */
  update(seen: number, batches: DrawBatch[], previous: DrawBatch[]): void {
    const { movedAt, restyledAt, colors } = this._page;
    if (batches.length === 0 || (movedAt <= seen && restyledAt <= seen)) return;
    const outgrown = this._capacity < colors.length;
    if (outgrown) this._grow(colors.length);
    this._seen = seen;
    for (let i = 0; i < batches.length; i++) {
      this._batch = batches[i];
      this._updateBatch(outgrown ? undefined : previous[i]);
    }
  }

  measure(batch: DrawBatch, extent: Extent): void {
    const { commands, positions } = this._page;
    for (let slot = batch.firstSlot, end = batch.endSlot; slot < end; slot++) {
      if (commands[slot]) extent.addPoints(positions, slot * 4, slot * 4 + 4);
    }
  }

  destroy(): void {
    for (const buffer of this.vertexBuffers) buffer.destroy();
  }

  private _grow(quads: number): void {
    this._capacity = quads;
    PART_WORDS.forEach((words, part) => {
      this.vertexBuffers[part] ??= this._context.gpu.device.createBuffer('vertices');
      this.vertexBuffers[part].replace(
        quads * 4 * words * 4 + (part === Part.POSITION ? POSITION_MARGIN * 2 : 0),
      );
    });
  }

  private _updateBatch(previous: DrawBatch | undefined): void {
    const batch = this._batch;
    const from = batch.firstSlot;
    const to = batch.endSlot;
    // The slots that were uploaded before, and whose texture units still mean the same.
    let keptFrom = to;
    let keptTo = to;
    if (previous && (previous === batch || batch.inheritUnits(previous))) {
      keptFrom = Math.min(Math.max(previous.firstSlot, from), to);
      keptTo = Math.max(Math.min(previous.endSlot, to), keptFrom);
    }
    for (let part = 0; part < PART_WORDS.length; part++) {
      this._send(part as Part, from, keptFrom);
      this._send(part as Part, keptTo, to);
    }
    batch.markMoved();
    if (keptFrom < keptTo) this._sendChanges(keptFrom, keptTo);
  }

  private _sendChanges(from: number, to: number): void {
    const { movedAt, colorsAt, framesAt, commandsAt, movedBlocks, restyledBlocks } = this._page;
    const seen = this._seen;
    const hasNewQuads = commandsAt > seen;
    const hasFields = (this._batch.variant & Feature.FIELD) !== 0;
    if (movedAt > seen) this._sendStamped(Part.POSITION, from, to, movedBlocks);
    if (hasNewQuads || colorsAt > seen) this._sendStamped(Part.COLOR, from, to, restyledBlocks);
    if (hasNewQuads || framesAt > seen) this._sendStamped(Part.FRAME, from, to, restyledBlocks);
    const restyledDetail = hasNewQuads || (framesAt > seen && (hasFields || this._hadFractions));
    // The density of a distance field depends on the size of its quad.
    if (hasFields && movedAt > seen) this._sendStamped(Part.DETAIL, from, to, movedBlocks, restyledBlocks);
    else if (restyledDetail) this._sendStamped(Part.DETAIL, from, to, restyledBlocks);
  }

  /** Sends a part, of the slots from `from` up to `to`, for the blocks that either list stamps as newer. */
  private _sendStamped(part: Part, from: number, to: number, stamps: Float64Array, others = stamps): void {
    const seen = this._seen;
    const blockBytes = (PART_WORDS[part] * 4 * 4) << BLOCK_SHIFT;
    const reach = 1 + MAX_GAP_BYTES / blockBytes;
    const endBlock = ((to - 1) >> BLOCK_SHIFT) + 1;
    let first = from >> BLOCK_SHIFT;
    while (first < endBlock) {
      let last = first;
      if (stamps[first] > seen || others[first] > seen) {
        for (let next = first + 1; next < endBlock && next <= last + reach; next++) {
          if (stamps[next] > seen || others[next] > seen) last = next;
        }
        this._send(part, Math.max(first << BLOCK_SHIFT, from), Math.min((last + 1) << BLOCK_SHIFT, to));
      }
      first = last + 1;
    }
  }

  private _send(part: Part, from: number, to: number): void {
    const { gpu, stagedWords } = this._context;
    const buffer = this.vertexBuffers[part];
    const quadWords = PART_WORDS[part] * 4;
    if (part === Part.POSITION) {
      if (from === to) return;
      const count = (to - from) * quadWords;
      return gpu.uploadRange(
        buffer,
        POSITION_MARGIN + from * quadWords * 4,
        this._page.positions,
        from * quadWords,
        count,
      );
    }
    for (let start = from; start < to; start += STAGED_QUADS) {
      const end = Math.min(start + STAGED_QUADS, to);
      if (part === Part.COLOR) this._stageColors(start, end);
      else if (part === Part.FRAME) this._stageFrames(start, end);
      else this._stageDetails(start, end);
      gpu.uploadRange(buffer, start * quadWords * 4, stagedWords, 0, (end - start) * quadWords);
    }
  }

  // A hole has no area, so whatever these two write for it does no harm.

  private _stageColors(from: number, to: number): void {
    const out = this._context.stagedWords;
    const { colors } = this._page;
    for (let slot = from, at = 0; slot < to; slot++, at += 4) {
      const color = colors[slot];
      out[at] = color;
      out[at + 1] = color;
      out[at + 2] = color;
      out[at + 3] = color;
    }
  }

  private _stageFrames(from: number, to: number): void {
    const out = this._context.stagedWords;
    const { frames, commands } = this._page;
    const batch = this._batch;
    for (let slot = from; slot < to && !(batch.variant & Feature.CLAMP); slot++) {
      const command = commands[slot] as QuadCommand | null;
      if (command) batch.clampIfPart(frames, slot, command.bitmap);
    }
    for (let slot = from; slot < to; slot++) {
      writeFrame(out, (slot - from) * 4, frames, slot);
      if (hasFractions(frames, slot)) this._hadFractions = true;
    }
  }

  private _stageDetails(from: number, to: number): void {
    const out = this._context.stagedWords;
    const page = this._page;
    let last: QuadCommand | null = null;
    let role = 0;
    for (let slot = from; slot < to; slot++) {
      const command = page.commands[slot] as QuadCommand | null;
      if (!command) {
        // Or its vertices might be taken for other corners, and be given an area from their neighbours'.
        out.fill(0, (slot - from) * 8, (slot - from) * 8 + 8);
        continue;
      }
      if (command !== last) role = this._batch.roleOf(command);
      last = command;
      writeDetail(out, (slot - from) * 4, page.frames, slot, role, densityOf(page, slot, command.style));
    }
  }
}
