import type { Bitmap } from '@inlay2d/bitmap';
import { DrawCall, MAX_FOOTPRINT, type TextureInput } from '../device/draw-call';
import type { GpuBuffer, GpuTarget, GpuTexture } from '../device/gpu-objects';
import { Feature, withTextures } from '../device/variant';
import { TEXTURE_LIFE, type Cache, type Cached } from './cache';
import type { Gpu } from './gpu';
import type { Pipelines } from './pipelines';

/** A gradient reads its texture wherever a matrix says, which is all that halving one takes. */
const HALVING = Feature.LINEAR | /* @__PURE__ */ withTextures(1);

/** The reduced copies of one bitmap, by how often each side is halved. */
class Copies implements Cached {
  usedAt = 0;
  readonly levels = new Map<number, { readonly target: GpuTarget; version: number }>();

  destroy(): void {
    for (const { target } of this.levels.values()) target.destroy();
  }
}

/**
 * Halved copies of textures, for footprints beyond what a shader sums. They are drawn on the GPU when first needed.
 * Mipmaps would not do: an old GPU has none for most sizes, they halve both sides at once, and a shader cannot learn
 * which is read, as it must to keep within a frame.
 */
export class Reductions {
  private readonly _copies: Cache<Bitmap, Copies>;
  private readonly _call = new DrawCall();

  /** `_resume` begins the pass again that making a copy has interrupted. */
  constructor(
    private readonly _gpu: Gpu,
    private readonly _pipelines: Pipelines,
    unitSquare: GpuBuffer,
    private readonly _resume: () => void,
  ) {
    this._copies = _gpu.cache(TEXTURE_LIFE, () => new Copies());
    this._call.vertexBuffers[0] = unitSquare;
    this._call.count = 6;
    this._call.variant = HALVING;
    this._call.blend = 'none';
  }

  /** Swaps an input's texture, the smooth one of `bitmap`, for a copy in which these footprints are within the limit. */
  reduce(input: TextureInput, bitmap: Bitmap, raw: boolean, footprintX: number, footprintY: number): void {
    const across = halvingsFor(footprintX);
    const down = halvingsFor(footprintY);
    if (across + down === 0 || Math.max(bitmap.width, bitmap.height) > this._gpu.device.limits.targetSize)
      return;
    input.texture = this._copy(input.texture!, bitmap, raw, across, down);
    input.reductionX = 1 / (1 << across);
    input.reductionY = 1 / (1 << down);
  }

  private _copy(whole: GpuTexture, bitmap: Bitmap, raw: boolean, across: number, down: number): GpuTexture {
    if (across + down === 0) return whole;
    const { levels } = this._copies.use(bitmap);
    const key = (across << 8) | (down << 1) | Number(raw);
    let level = levels.get(key);
    if (level?.version === bitmap.version) return level.target.texture;

    const fromAcross = Math.max(across - 1, 0);
    const fromDown = Math.max(down - 1, 0);
    const source = this._copy(whole, bitmap, raw, fromAcross, fromDown);
    const width = halved(bitmap.width, across);
    const height = halved(bitmap.height, down);
    level ??= { target: this._gpu.device.createTarget(width, height, 'smooth'), version: -1 };
    levels.set(key, level);
    // Each texel lies where two or four of the source's meet. An odd last one counts twice.
    const scaleX = (across ? 2 : 1) / halved(bitmap.width, fromAcross);
    const scaleY = (down ? 2 : 1) / halved(bitmap.height, fromDown);
    this._call.paintMatrix.setTo(scaleX, 0, 0, -scaleY, 0, scaleY * height);
    this._draw(source, level.target, width, height);
    level.version = bitmap.version;
    return level.target.texture;
  }

  private _draw(source: GpuTexture, target: GpuTarget, width: number, height: number): void {
    const { device, counts } = this._gpu;
    const call = this._call;
    const pipeline = this._pipelines.get(this._pipelines.choose(HALVING, call.count), undefined);
    call.matrix.setTo(width, 0, 0, height, 0, 0);
    call.scissor = { left: 0, top: 0, right: width, bottom: height };
    call.inputs[0].texture = source;
    // A general shader needs some texture there.
    call.mask = source;
    device.beginPass({ target, left: 0, top: 0, width, height });
    device.draw(pipeline, call);
    counts.drawCalls++;
    this._resume();
  }
}

function halvingsFor(footprint: number): number {
  return footprint > MAX_FOOTPRINT ? Math.ceil(Math.log2(footprint / MAX_FOOTPRINT)) : 0;
}

function halved(texels: number, times: number): number {
  return Math.ceil(texels / (1 << times));
}
