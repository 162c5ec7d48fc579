import { BLOCK_SHIFT, type CommandPage, type QuadStyle } from '@inlay2d/render-commands';

/** What `measureQuad` found: the squares of the texels that a unit spans along the frame's two axes. */
export const squaredDensity = /* @__PURE__ */ new Float64Array(2);

/** Whether a shrunk quad of this style takes the mean of its texels. A distance field needs no such help. */
export function isAveraged({ smoothing, sampling }: QuadStyle): boolean {
  return smoothing && (sampling === 'color' || sampling === 'alpha');
}

/**
 * Sets `squaredDensity`, to NaN for a slot with no area. A frame counts as at least one texel wide and high. One that is
 * not `averaged` counts as just one, since all that matters is whether its quad is thinner than a pixel.
 */
export function measureQuad({ positions, frames }: CommandPage, slot: number, averaged: boolean): void {
  const at = slot * 8;
  const topX = positions[at + 2] - positions[at];
  const topY = positions[at + 3] - positions[at + 1];
  const sideX = positions[at + 6] - positions[at];
  const sideY = positions[at + 7] - positions[at + 1];
  const width = averaged ? frames[slot * 4 + 2] - frames[slot * 4] : 1;
  const height = averaged ? frames[slot * 4 + 3] - frames[slot * 4 + 1] : 1;
  const area = topX * sideY - topY * sideX;
  const scale = area === 0 ? NaN : 1 / (area * area);
  squaredDensity[0] = (width > 1 ? width * width : 1) * (sideX * sideX + sideY * sideY) * scale;
  squaredDensity[1] = (height > 1 ? height * height : 1) * (topX * topX + topY * topY) * scale;
}

/**
 * Tells whether a page has a quad with more than so many texels to a unit, and measures few quads to do so. While the
 * answer is no, it keeps a bound, which serves at any zoom and which only reshaped blocks can raise. While the answer
 * is yes, it keeps one quad that proves it.
 */
export class PageDensity {
  /** No quad had a greater squared density at version `_seen`. */
  private _bound = Infinity;
  private _seen = -1;
  private _witness = 0;

  constructor(readonly page: CommandPage) {}

  /** The version at which any quad may last have got another density. */
  get changedAt(): number {
    const { reshapedAt, framesAt, commandsAt } = this.page;
    return Math.max(reshapedAt, framesAt, commandsAt);
  }

  /** `limit` is a squared density. */
  exceeds(limit: number): boolean {
    const { page, changedAt } = this;
    if (changedAt > this._seen && this._bound <= limit) this._measureChanged(limit);
    else if (changedAt > this._seen) this._bound = Infinity;
    this._seen = changedAt;
    if (this._bound <= limit) return false;
    this._bound = 0;
    const witnessEnd = Math.min(this._witness + 1, page.count);
    return this._findDenser(this._witness, witnessEnd, limit) || this._findDenser(0, page.count, limit);
  }

  private _measureChanged(limit: number): void {
    const { count, movedBlocks, restyledBlocks } = this.page;
    const seen = this._seen;
    for (let from = 0; from < count; from += 1 << BLOCK_SHIFT) {
      if (movedBlocks[from >> BLOCK_SHIFT] <= seen && restyledBlocks[from >> BLOCK_SHIFT] <= seen) continue;
      if (this._findDenser(from, Math.min(from + (1 << BLOCK_SHIFT), count), limit)) return;
    }
  }

  /** Raises the bound to that of some slots, or gives it up at the first that is beyond the limit. */
  private _findDenser(from: number, to: number, limit: number): boolean {
    let bound = this._bound;
    for (let slot = from; slot < to; slot++) {
      const command = this.page.commands[slot];
      if (command?.kind !== 'quad') continue;
      measureQuad(this.page, slot, isAveraged(command.style));
      if (squaredDensity[0] > bound) bound = squaredDensity[0];
      if (squaredDensity[1] > bound) bound = squaredDensity[1];
      if (bound <= limit) continue;
      this._witness = slot;
      this._bound = Infinity;
      return true;
    }
    this._bound = bound;
    return false;
  }
}
