import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import type { QuadStyle } from '@inlay2d/render-commands';
import { MAX_QUADS, type DrawBatch, type Source } from '../batching/draw-batch';
import { isAveraged } from '../batching/page-density';
import { Channel, Fit, type TextureInput } from '../device/draw-call';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature, withTextures, type Variant } from '../device/variant';
import type { Job } from '../planning/job';
import type { Sheet } from '../planning/sheet';
import { GEOMETRY_LIFE, type Cache, type Cached } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import { QUAD_INDICES } from '../vertices/write-vertices';
import { shrinkageOf, type BatchShrinkage } from './batch-shrinkage';
import { colorByPaint, isBlank } from './coloring';
import type { DrawEncoder } from './draw-encoder';

interface QuadIndices extends Cached {
  readonly buffer: GpuBuffer;
}

const ALPHA_CHANNEL = 3;

/** Draws batches of quads and fringed paths. */
export class BatchPainter {
  /** By the number of quads. Every batch of plain quads uses the same one. */
  private readonly _quadIndices: Cache<number, QuadIndices>;
  private readonly _paintToPixels = new Matrix();

  constructor(private readonly _encoder: DrawEncoder) {
    const { gpu } = _encoder;
    this._quadIndices = gpu.cache(GEOMETRY_LIFE, (quads: number) => uploadQuadIndices(gpu, quads));
  }

  /** Draws the job's stretch of a batch where the encoder is aimed. */
  paint(batch: DrawBatch, { firstIndex, indexCount, sheet }: Job, toPixels: Matrix): void {
    const encoder = this._encoder;
    if (batch.painted && isBlank(batch.painted.shape.paint)) return;
    const coloring = this._setColoring(batch, sheet, toPixels);
    const { vertexBuffers, indices } = batch.buffers;
    for (let part = 0; part < vertexBuffers.length; part++)
      encoder.call.vertexBuffers[part] = vertexBuffers[part];
    encoder.setRange(
      batch.baseVertex,
      indices ?? this._quadIndices.use(MAX_QUADS).buffer,
      firstIndex,
      indexCount,
    );
    encoder.draw(batch.variant | coloring, toPixels, batch.blend, batch.program);
  }

  /** Returns the variant bits for the batch's paint or textures. */
  private _setColoring(batch: DrawBatch, sheet: Sheet | null, toPixels: Matrix): Variant {
    const { painted, sources, program } = batch;
    const paint = painted?.shape.paint;
    if (paint && paint.kind !== 'color') {
      return colorByPaint(this._encoder, paint, toPixels.times(painted.matrix, this._paintToPixels));
    }
    const shrinkage = shrinkageOf(batch, toPixels);
    const features = shrinkage?.features ?? 0;
    const first = sources[0];
    const onlyWhite = sources.length === 1 && first !== 'sheet' && first.bitmap === Bitmaps.white.bitmap;
    // Flat shapes and rectangles need no texture at all.
    if (!first || (onlyWhite && !program && !(batch.variant & Feature.FIELD)))
      return features & Feature.SIDES;
    // Rounding the count up keeps the shaders few; the spare units repeat the last texture.
    const units = Math.min(nextPowerOfTwo(sources.length), this._encoder.gpu.maxUnits);
    const { inputs } = this._encoder.call;
    for (let unit = 0; unit < units; unit++) {
      const source = sources[Math.min(unit, sources.length - 1)];
      if (source === 'sheet') this._setSheet(inputs[unit], sheet);
      else
        this._setInput(
          inputs[unit],
          source,
          features & Feature.SHRINK && unit < sources.length ? shrinkage : null,
          unit,
        );
    }
    return Feature.FRAMES | features | withTextures(units);
  }

  /** There is no sheet if all the masked paths are out of sight. */
  private _setSheet(input: TextureInput, sheet: Sheet | null): void {
    input.texture = sheet ? sheet.target.texture : this._encoder.textures.get(Bitmaps.white.bitmap, true);
    input.width = sheet?.surface!.width ?? 1;
    input.height = sheet?.surface!.height ?? 1;
    input.channel = Channel.COLOR;
    input.fit = Fit.SAMPLED;
    input.reductionX = 1;
    input.reductionY = 1;
  }

  private _setInput(
    input: TextureInput,
    { bitmap, style }: Exclude<Source, 'sheet'>,
    shrinkage: BatchShrinkage | null,
    unit: number,
  ): void {
    const channel = channelOf(style);
    const isField = channel !== Channel.COLOR && style.sampling !== 'alpha';
    // Alpha is the same whether or not the colours are multiplied by it.
    const raw = channel !== Channel.COLOR && channel !== ALPHA_CHANNEL;
    input.texture = this._encoder.textures.get(bitmap, style.smoothing, raw);
    input.width = bitmap.width;
    input.height = bitmap.height;
    input.channel = channel;
    input.distanceRange = isField ? style.distanceRange : 0;
    input.dilate = style.dilate;
    input.softness = style.softness;
    input.fit = fitOf(style);
    input.reductionX = 1;
    input.reductionY = 1;
    // A unit whose quads all have no area has no footprint.
    if (!shrinkage || !isAveraged(style) || shrinkage.footprints[unit * 2] === Infinity) return;
    const { footprints } = shrinkage;
    this._encoder.reductions.reduce(input, bitmap, raw, footprints[unit * 2], footprints[unit * 2 + 1]);
  }
}

function channelOf({ program, sampling, channel }: QuadStyle): number {
  if (program || sampling === 'color') return Channel.COLOR;
  return sampling === 'msdf' ? Channel.MEDIAN : channel;
}

function fitOf(style: QuadStyle): number {
  if (!style.smoothing) return Fit.CRISP;
  return isAveraged(style) ? Fit.AVERAGED : Fit.SAMPLED;
}

function nextPowerOfTwo(count: number): number {
  return 1 << (32 - Math.clz32(count - 1));
}

function uploadQuadIndices(gpu: Gpu, quads: number): QuadIndices {
  const data = new Uint16Array(quads * 6);
  for (let i = 0; i < data.length; i++) data[i] = Math.floor(i / 6) * 4 + QUAD_INDICES[i % 6];
  const buffer = gpu.device.createBuffer('indices');
  gpu.upload(buffer, data);
  return { buffer, usedAt: 0, destroy: () => buffer.destroy() };
}
