import type { Matrix } from '@inlay2d/korma-geom';
import { BLOCK_SHIFT, type Command, type CommandPage, type QuadCommand } from '@inlay2d/render-commands';
import type { Resource } from '../gpu/gpu';
import { CLAMP, FIELD } from '../gpu/variant';
import { admit, createBatch, MAX_VERTICES, unitOf, type Batch, type BatchBuffers, type Step } from './batch';
import type { BatchingContext } from './batching-context';
import { CHUNK_SLOTS, MixedChunk } from './mixed-chunk';
import { VERTEX_BYTES, VERTEX_WORDS, writeQuad } from './vertex-layout';

export const MAX_QUADS = MAX_VERTICES >> 2;
/** Unchanged blocks that are sent along with their neighbours, because that costs less than another call. */
const POSITION_GAP = 16;
const ATTRIBUTE_GAP = 2;
/** Assembling a whole page at once would keep megabytes of staging alive. */
const STAGED_QUADS = 2048;

/**
 * How to draw one page, and its copy on the GPU. Slot `i` is vertices `4i` to `4i + 3` of the page's
 * buffers, so positions go there straight from the page. Stretches with paths are left to chunks.
 */
export class PagePlan implements Resource {
  usedAt = 0;
  steps: Step[] = [];
  private readonly _buffers: BatchBuffers;
  private _capacity = 0;
  private _seen = -1;
  private _parts: (Step | MixedChunk)[] = [];
  private _batches: Batch[] = [];
  /** The last quad's command, if the whole page is one batch of one bitmap. */
  private _usual: Command | null = null;
  /** By position in the page, with holes. */
  private _chunks: (MixedChunk | undefined)[] = [];

  constructor(private readonly _context: BatchingContext) {
    const { regl } = _context.gpu;
    this._buffers = { positions: regl.buffer(0), attributes: regl.buffer(0), indices: null };
  }

  /** Brings `steps` and the buffers up to `version`, for a group drawn with `toPixels`. */
  update(page: CommandPage, version: number, toPixels: Matrix): void {
    const seen = this._seen;
    let previous = this._batches;
    let rearranged = page.commandsAt > seen && !this._stillFits(page);
    if (rearranged) this._plan(page);
    if (page.movedAt > seen || page.restyledAt > seen) {
      if (this._batches.length && this._capacity < page.colors.length) {
        const vertices = (this._capacity = page.colors.length) * 4;
        this._buffers.positions({ usage: 'dynamic', length: vertices * 8 });
        this._buffers.attributes({ usage: 'dynamic', length: vertices * VERTEX_BYTES });
        previous = [];
      }
      for (let i = 0; i < this._batches.length; i++) this._upload(page, this._batches[i], previous[i]);
    }
    for (let i = 0; i < this._chunks.length; i++)
      if (this._chunks[i]?.update(page, seen, toPixels)) rearranged = true;
    if (rearranged)
      this.steps = this._parts.flatMap((part) => (part instanceof MixedChunk ? part.steps : part));
    this._seen = version;
  }

  destroy(): void {
    this._buffers.positions.destroy();
    this._buffers.attributes.destroy();
    for (const chunk of this._chunks) chunk?.destroy();
  }

  /** Whether the edits only made holes in the one batch or filled them with its own kind, which needs no new plan. */
  private _stillFits({ commands, count, restyledBlocks }: CommandPage): boolean {
    if (!this._usual) return false;
    const from = this._batches[0].base >> 2;
    const to = from + this._batches[0].count / 6;
    for (let block = 0; block << BLOCK_SHIFT < count; block++) {
      if (restyledBlocks[block] <= this._seen) continue;
      for (let slot = block << BLOCK_SHIFT; slot >> BLOCK_SHIFT === block && slot < count; slot++) {
        if (commands[slot] && (commands[slot] !== this._usual || slot < from || slot >= to)) return false;
      }
    }
    return to <= count;
  }

  private _plan({ commands, count }: CommandPage): void {
    const { maxUnits } = this._context;
    const oldChunks = this._chunks;
    const parts: (Step | MixedChunk)[] = (this._parts = []);
    let batch: Batch | null = null;
    let last: Command | null = null;
    this._batches = [];
    this._chunks = [];
    for (let start = 0; start < count; start += CHUNK_SLOTS) {
      const end = Math.min(start + CHUNK_SLOTS, count);
      let slot = start;
      while (slot < end && (commands[slot] === last || commands[slot]?.kind !== 'path')) slot++;
      if (slot < end) {
        const index = start / CHUNK_SLOTS;
        parts.push((this._chunks[index] = oldChunks[index] ?? new MixedChunk(this._context, start)));
        oldChunks[index] = undefined;
        batch = null;
        continue;
      }
      for (slot = start; slot < end; slot++) {
        const command = commands[slot];
        if (!command) continue;
        if (command !== last && command.kind !== 'quad') {
          parts.push(command as Step);
          batch = null;
          continue;
        }
        const quad = command as QuadCommand;
        if (
          !batch ||
          slot - batch.base / 4 >= MAX_QUADS ||
          (quad !== last && admit(batch, quad, quad.blend, maxUnits) < 0)
        ) {
          batch = createBatch(this._buffers, quad.blend, quad.style.program, slot * 4, 0);
          admit(batch, quad, quad.blend, maxUnits);
          parts.push(batch);
          this._batches.push(batch);
        }
        batch.count = (slot + 1 - (batch.base >> 2)) * 6;
        last = quad;
      }
    }
    for (const chunk of oldChunks) chunk?.destroy();
    this._usual =
      parts.length === 1 && this._batches.length === 1 && batch?.sources.length === 1 ? last : null;
  }

  /** Sends what the buffers lack of a batch. `previous` is the batch that had its place in the last plan. */
  private _upload(page: CommandPage, batch: Batch, previous: Batch | undefined): void {
    const from = batch.base >> 2;
    const to = from + batch.count / 6;
    // The slots that were uploaded before, and whose texture units still mean the same.
    let keptFrom = to;
    let keptTo = to;
    if (previous && (previous === batch || inherit(batch, previous))) {
      keptFrom = Math.min(Math.max(previous.base >> 2, from), to);
      keptTo = Math.max(Math.min((previous.base >> 2) + previous.count / 6, to), keptFrom);
    }
    this._send(page, batch, from, keptFrom, true, true);
    this._send(page, batch, keptTo, to, true, true);
    if (page.restyledAt > this._seen) this._sendChanged(page, batch, keptFrom, keptTo, false);
    if (page.movedAt > this._seen) this._sendChanged(page, batch, keptFrom, keptTo, true);
  }

  private _sendChanged(page: CommandPage, batch: Batch, from: number, to: number, moves: boolean): void {
    const seen = this._seen;
    const stamps = moves ? page.movedBlocks : page.restyledBlocks;
    // The attributes of a distance field depend on the size of its quad.
    const attributes = !moves || (batch.variant & FIELD) !== 0;
    const gap = attributes ? ATTRIBUTE_GAP : POSITION_GAP;
    const end = ((to - 1) >> BLOCK_SHIFT) + 1;
    for (let block = from >> BLOCK_SHIFT; block < end; block++) {
      if (stamps[block] <= seen) continue;
      const first = block;
      for (let next = block + 1; next < end && next <= block + gap; next++)
        if (stamps[next] > seen) block = next;
      this._send(
        page,
        batch,
        Math.max(first << BLOCK_SHIFT, from),
        Math.min((block + 1) << BLOCK_SHIFT, to),
        moves,
        attributes,
      );
    }
  }

  private _send(
    page: CommandPage,
    batch: Batch,
    from: number,
    to: number,
    positions: boolean,
    attributes: boolean,
  ): void {
    if (from >= to) return;
    const { gpu, staging } = this._context;
    if (positions) gpu.write(this._buffers.positions, from * 32, page.positions, from * 8, (to - from) * 8);
    if (!attributes) return;
    for (; to - from > STAGED_QUADS; from += STAGED_QUADS)
      this._send(page, batch, from, from + STAGED_QUADS, false, true);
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
      if (command !== last) unit = unitOf(batch.sources, (last = command));
      variant |= writeQuad(out, (slot - from) * 4 * VERTEX_WORDS, page, slot, command, unit);
    }
    batch.variant |= variant;
    gpu.write(this._buffers.attributes, from * 4 * VERTEX_BYTES, out, 0, (to - from) * 4 * VERTEX_WORDS);
  }
}

/** Takes over the texture units of `previous` if it has the same sources, in whatever order they now come. */
function inherit(batch: Batch, previous: Batch): boolean {
  const { sources } = previous;
  if (sources.length !== batch.sources.length || batch.sources.some((source) => unitOf(sources, source) < 0))
    return false;
  batch.sources = sources;
  batch.variant |= previous.variant & CLAMP;
  return true;
}
