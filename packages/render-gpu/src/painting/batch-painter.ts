import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import type { QuadStyle } from '@inlay2d/render-commands';
import { MAX_QUADS, type DrawBatch, type Source } from '../batching/draw-batch';
import { writeQuadIndices } from '../batching/write-vertices';
import { Channel, type TextureInput } from '../device/draw-call';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature, withTextures, type Variant } from '../device/variant';
import { GEOMETRY_LIFE, type Cache, type Cached } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import { colorByPaint } from './coloring';
import type { DrawEncoder } from './draw-encoder';
import type { Region } from './region';

interface QuadIndices extends Cached {
  readonly buffer: GpuBuffer;
}

const ALPHA_CHANNEL = 3;

/** Draws batches of quads and fringed paths. */
export class BatchPainter {
  /** By the number of quads. Every batch of plain quads uses the same one. */
  private readonly _quadIndices: Cache<number, QuadIndices>;
  private readonly _paintToPixels = new Matrix();

  constructor(
    private readonly _encoder: DrawEncoder,
    private readonly _maxUnits: number,
  ) {
    const { gpu } = _encoder;
    this._quadIndices = gpu.cache(GEOMETRY_LIFE, (quads: number) => uploadQuadIndices(gpu, quads));
  }

  paint(region: Region, batch: DrawBatch, toPixels: Matrix): void {
    const encoder = this._encoder;
    const coloring = this._setColoring(batch, toPixels);
    if (coloring === null) return;
    const { buffers } = batch;
    const indices = buffers.indices ?? this._quadIndices.use(MAX_QUADS).buffer;
    encoder.setIndexed(buffers.positions, batch.baseVertex, indices, batch.firstIndex, batch.indexCount);
    encoder.call.vertexBuffers[1] = buffers.attributes;
    encoder.draw(region, batch.variant | coloring, toPixels, batch.blend, batch.program);
  }

  /** Returns the variant bits for the batch's paint or textures, or null if it shows nothing. */
  private _setColoring(batch: DrawBatch, toPixels: Matrix): Variant | null {
    const { painted, sources, program } = batch;
    const paint = painted?.shape.paint;
    if (paint && paint.kind !== 'color') {
      return colorByPaint(this._encoder, paint, toPixels.times(painted.matrix, this._paintToPixels));
    }
    const onlyWhite = sources.length === 1 && sources[0].bitmap === Bitmaps.white.bitmap;
    // Flat shapes and rectangles need no texture at all.
    if (onlyWhite && !program && !(batch.variant & Feature.FIELD)) return 0;
    // Rounding the count up keeps the shaders few; the spare units repeat the last texture.
    const units = Math.min(nextPowerOfTwo(sources.length), this._maxUnits);
    const { inputs } = this._encoder.call;
    for (let unit = 0; unit < units; unit++) {
      this._setInput(inputs[unit], sources[Math.min(unit, sources.length - 1)]);
    }
    return Feature.FRAMES | withTextures(units);
  }

  private _setInput(input: TextureInput, { bitmap, style }: Source): void {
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
  }
}

function channelOf({ program, sampling, channel }: QuadStyle): number {
  if (program || sampling === 'color') return Channel.COLOR;
  return sampling === 'msdf' ? Channel.MEDIAN : channel;
}

function nextPowerOfTwo(count: number): number {
  return 1 << (32 - Math.clz32(count - 1));
}

function uploadQuadIndices(gpu: Gpu, quads: number): QuadIndices {
  const data = new Uint16Array(quads * 6);
  for (let quad = 0; quad < quads; quad++) writeQuadIndices(data, quad * 6, quad * 4);
  const buffer = gpu.device.createBuffer('indices');
  gpu.upload(buffer, data);
  return { buffer, usedAt: 0, destroy: () => buffer.destroy() };
}
