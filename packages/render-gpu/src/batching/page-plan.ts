import { BLOCK_SHIFT, type CommandPage, type QuadCommand } from '@inlay2d/render-commands';
import type { Cached } from '../resources/cache';
import { PageDensity } from './page-density';
import type { BatchingContext } from './batching-context';
import { DrawBatch, MAX_QUADS, NO_ROLE, type Step } from './draw-batch';
import { CHUNK_SLOTS, MixedChunk } from './mixed-chunk';
import type { Destination } from './path-geometry';
import { QuadBuffers } from './quad-buffers';

/**
 * How to draw one page. Runs of quads become batches over the page's own buffers, and stretches with paths are left
 * to chunks. The plan is made again only when slots get other commands.
 */
export class PagePlan implements Cached {
  usedAt = 0;
  /** What to do, in painting order. */
  steps: Step[] = [];
  private readonly _buffers: QuadBuffers;
  /** The list's version at the last update. */
  private _seen = -1;
  /** As `steps`, but with each chunk standing for its own. */
  private _parts: (Step | MixedChunk)[] = [];
  /** The batches over `_buffers`. */
  private _batches: DrawBatch[] = [];
  /** By position in the page, with holes. */
  private _chunks: (MixedChunk | undefined)[] = [];
  /** The last quad's command, which its neighbours are likely to share. */
  private _lastQuad: QuadCommand | null = null;

  /** The frame that last claimed it, and the plan for when that frame draws the page once more. */
  private _claimedAt = -1;
  private _again: PagePlan | null = null;

  constructor(
    private readonly _context: BatchingContext,
    private readonly _page: CommandPage,
  ) {
    this._buffers = new QuadBuffers(_context, _page, new PageDensity(_page));
  }

  /**
   * A plan of the same page that can be updated for `destination` without harm to this frame. Draws are put off, so a
   * group that is nested twice needs buffers for each place, unless the same vertices serve both.
   */
  static claim(first: PagePlan, destination: Destination): PagePlan {
    const { frame } = first._context.gpu;
    let plan = first;
    while (plan._claimedAt === frame && !plan._alsoServes(destination)) {
      plan._again ??= new PagePlan(plan._context, plan._page);
      plan = plan._again;
    }
    plan._claimedAt = frame;
    return plan;
  }

  /** Brings `steps` and the buffers up to `version`. */
  update(version: number, destination: Destination): void {
    const page = this._page;
    const seen = this._seen;
    const previous = this._batches;
    let rearranged = page.commandsAt > seen && !this._stillFits(page);
    if (rearranged) this._plan(page);
    this._buffers.update(seen, this._batches, previous);
    for (let i = 0; i < this._chunks.length; i++) {
      if (this._chunks[i]?.update(seen, destination)) rearranged = true;
    }
    if (rearranged) {
      this.steps = this._parts.flatMap((part) => (part instanceof MixedChunk ? part.steps : part));
    }
    this._seen = version;
  }

  destroy(): void {
    this._destroyBuffers();
    for (let plan = this._again; plan; plan = plan._again) plan._destroyBuffers();
  }

  private _alsoServes(destination: Destination): boolean {
    for (let i = 0; i < this._chunks.length; i++)
      if (this._chunks[i]?.alsoServes(destination) === false) return false;
    return true;
  }

  private _destroyBuffers(): void {
    this._buffers.destroy();
    for (const chunk of this._chunks) chunk?.destroy();
  }

  /**
   * Whether the page is one batch of one bitmap, and the edits only made holes in it or filled them with more of the
   * same. That needs no new plan.
   */
  private _stillFits({ commands, count, restyledBlocks }: CommandPage): boolean {
    const batch = this._batches[0];
    if (this._parts.length !== 1 || batch?.sources.length !== 1) return false;
    const from = batch.firstSlot;
    const to = batch.endSlot;
    for (let start = 0; start < count; start += 1 << BLOCK_SHIFT) {
      if (restyledBlocks[start >> BLOCK_SHIFT] <= this._seen) continue;
      const end = Math.min(start + (1 << BLOCK_SHIFT), count);
      for (let slot = start; slot < end; slot++) {
        const fits = commands[slot] === this._lastQuad && slot >= from && slot < to;
        if (commands[slot] && !fits) return false;
      }
    }
    return to <= count;
  }

  private _plan(page: CommandPage): void {
    const oldChunks = this._chunks;
    this._parts = [];
    this._batches = [];
    this._chunks = [];
    this._lastQuad = null;
    for (let start = 0; start < page.count; start += CHUNK_SLOTS) {
      const end = Math.min(start + CHUNK_SLOTS, page.count);
      if (this._hasPath(page, start, end)) {
        const index = start / CHUNK_SLOTS;
        const chunk = oldChunks[index] ?? new MixedChunk(this._context, page, start, this._buffers.density);
        oldChunks[index] = undefined;
        this._chunks[index] = chunk;
        this._parts.push(chunk);
      } else this._planWithoutPaths(page, start, end);
    }
    for (const chunk of oldChunks) chunk?.destroy();
  }

  private _hasPath({ commands }: CommandPage, from: number, to: number): boolean {
    const lastQuad = this._lastQuad;
    for (let slot = from; slot < to; slot++) {
      // Most slots fail the first test, which does not have to load the command.
      if (commands[slot] !== lastQuad && commands[slot]?.kind === 'path') return true;
    }
    return false;
  }

  private _planWithoutPaths({ commands }: CommandPage, from: number, to: number): void {
    const { maxUnits } = this._context.gpu;
    const lastPart = this._parts.at(-1);
    let batch = lastPart instanceof DrawBatch ? lastPart : null;
    let lastQuad = this._lastQuad;
    for (let slot = from; slot < to; slot++) {
      const command = commands[slot];
      if (!command) continue;
      if (command !== lastQuad && command.kind !== 'quad') {
        this._parts.push(command as Step);
        batch = null;
        continue;
      }
      if (batch && slot - batch.firstSlot >= MAX_QUADS) batch = null;
      if (batch && command !== lastQuad && batch.admit(command, command.blend, maxUnits) === NO_ROLE)
        batch = null;
      batch ??= this._startBatch(command, slot);
      batch.endSlot = slot + 1;
      batch.indexCount = (slot + 1 - batch.firstSlot) * 6;
      lastQuad = command;
    }
    this._lastQuad = lastQuad;
  }

  private _startBatch(quad: QuadCommand, slot: number): DrawBatch {
    const batch = new DrawBatch(this._buffers, quad, quad.blend, slot * 4, 0, null);
    batch.firstSlot = slot;
    this._parts.push(batch);
    this._batches.push(batch);
    return batch;
  }
}
