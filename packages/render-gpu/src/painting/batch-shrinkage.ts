import { UNSHRUNK } from '@inlay2d/internal';
import type { MatrixLike } from '@inlay2d/korma-geom';
import { BLOCK_SHIFT, type Command, type CommandPage } from '@inlay2d/render-commands';
import type { DrawBatch } from '../batching/draw-batch';
import { MAX_FOOTPRINT } from '../device/draw-call';
import { Feature, MAX_TEXTURES, type Variant } from '../device/variant';
import { Role } from '../device/vertex-layout';
import { isAveraged, measureQuad, squaredDensity } from '../batching/page-density';
import { greatestStretch } from '../tessellation/stretch';

const known = /* @__PURE__ */ new WeakMap<DrawBatch, BatchShrinkage>();

/** How far a batch's quads are shrunk by a transform. Null, at almost no cost, if none on their page is. */
export function shrinkageOf(batch: DrawBatch, toPixels: MatrixLike): BatchShrinkage | null {
  const { density } = batch.buffers;
  if (!density || batch.endSlot === 0 || batch.program) return null;
  // Single precision hides the errors of a group that only turns.
  const most = Math.fround(greatestStretch(toPixels));
  const least = Math.fround(Math.abs(toPixels.a * toPixels.d - toPixels.b * toPixels.c) / most);
  if (!density.exceeds((UNSHRUNK * least) ** 2)) return null;
  let shrinkage = known.get(batch);
  if (!shrinkage) {
    shrinkage = new BatchShrinkage(batch, density.page);
    known.set(batch, shrinkage);
  }
  shrinkage.update(density.changedAt, least, most);
  return shrinkage;
}

/** What the shaders of a batch must be able to do. They work out each quad's own footprint themselves. */
export class BatchShrinkage {
  /** `SIDES` if a quad is thinner than a pixel, and `SHRINK` too if one is to be averaged. */
  features: Variant = 0;
  /** For each unit, the least footprint of its quads across and then down. It is exact only above `MAX_FOOTPRINT`. */
  readonly footprints = new Float64Array(MAX_TEXTURES * 2);
  private _changedAt = -1;
  /** The least and the most pixels to a unit, in any direction. */
  private _least = 0;
  private _most = 0;

  constructor(
    private readonly _batch: DrawBatch,
    private readonly _page: CommandPage,
  ) {}

  update(changedAt: number, least: number, most: number): void {
    const reshaped = changedAt !== this._changedAt && this._hasChangedSince(this._changedAt);
    this._changedAt = changedAt;
    if (!reshaped && least === this._least && most === this._most) return;
    this._least = least;
    this._most = most;
    this._measure();
  }

  /** A change elsewhere on the page must not have every batch measured again. */
  private _hasChangedSince(version: number): boolean {
    const { firstSlot, endSlot } = this._batch;
    const { movedBlocks, restyledBlocks } = this._page;
    for (let block = firstSlot >> BLOCK_SHIFT; block << BLOCK_SHIFT < endSlot; block++) {
      if (movedBlocks[block] > version || restyledBlocks[block] > version) return true;
    }
    return false;
  }

  /** Stops as soon as no further quad could change the outcome, which for most shrunk batches is at once. */
  private _measure(): void {
    const { sources, firstSlot, endSlot } = this._batch;
    const { commands, frames } = this._page;
    const limit = (UNSHRUNK * this._least) ** 2;
    // A bit for each unit that might yet be read from a reduced texture.
    let undecided = 0;
    for (let unit = 0; unit < sources.length; unit++) {
      const source = sources[unit];
      if (source !== 'sheet' && isAveraged(source.style)) undecided |= 1 << unit;
    }
    const all = undecided ? Feature.SIDES | Feature.SHRINK : Feature.SIDES;
    this.features = 0;
    this.footprints.fill(Infinity);
    let last: Command | null = null;
    let unit = -1;
    for (let slot = firstSlot; slot < endSlot && (undecided || this.features !== all); slot++) {
      const command = commands[slot];
      if (command?.kind !== 'quad') continue;
      if (undecided && command !== last) unit = this._batch.roleOf(command) - Role.TEXTURED;
      last = command;
      const averaged = isAveraged(command.style);
      measureQuad(this._page, slot, averaged);
      for (let axis = 0; axis < 2; axis++) {
        const texels = frames[slot * 4 + 2 + axis] - frames[slot * 4 + axis];
        if (squaredDensity[axis] > limit) this.features |= averaged && texels > 1 ? all : Feature.SIDES;
        if (unit < 0 || !(undecided & (1 << unit))) continue;
        // A frame keeps a few texels, however small it is drawn.
        const footprint = Math.min(Math.sqrt(squaredDensity[axis]) / this._most, texels);
        if (footprint < this.footprints[unit * 2 + axis]) this.footprints[unit * 2 + axis] = footprint;
      }
      if (unit >= 0 && Math.max(this.footprints[unit * 2], this.footprints[unit * 2 + 1]) <= MAX_FOOTPRINT)
        undecided &= ~(1 << unit);
    }
  }
}
