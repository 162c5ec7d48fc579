import type { Bitmap } from '@inlay2d/bitmap';
import { endPixel, firstPixel, spanOfPixel, spreadOf, type Spread } from '@inlay2d/internal';
import type { Matrix } from '@inlay2d/korma-geom';
import { PACKED_WHITE, type MeshCommand, type MeshData } from '@inlay2d/render-commands';
import { MAX_VERTICES } from '../batching/draw-batch';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature, withTextures, type Variant } from '../device/variant';
import { Part } from '../device/vertex-layout';
import { GEOMETRY_LIFE, type Cache, type Cached } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import type { DrawEncoder } from './draw-encoder';
import { shrinkInput } from './shrunk-input';

/** A mesh in buffers of its own, so that moving it uploads nothing. */
class UploadedMesh implements Cached {
  usedAt = 0;
  /** False for a mesh with more vertices than 16-bit indices reach, which is then listed vertex by vertex. */
  indexed = true;
  readonly positions: GpuBuffer;
  readonly uvs: GpuBuffer;
  readonly colors: GpuBuffer;
  readonly indices: GpuBuffer;
  /** Of u and v. Null until they are asked for. */
  spreads: readonly [Spread, Spread] | null = null;
  private _version = NaN;

  constructor(private readonly _gpu: Gpu) {
    const { device } = _gpu;
    this.positions = device.createBuffer('vertices');
    this.uvs = device.createBuffer('vertices');
    this.colors = device.createBuffer('vertices');
    this.indices = device.createBuffer('indices');
  }

  update({ positions, uvs, colors, indices, version }: MeshData): void {
    if (version === this._version) return;
    const vertexCount = positions.length >> 1;
    this.indexed = vertexCount <= MAX_VERTICES;
    this._upload(this.positions, positions, indices);
    this._upload(this.uvs, uvs, indices);
    this._upload(this.colors, colors ?? new Uint32Array(vertexCount).fill(PACKED_WHITE), indices);
    if (this.indexed) this._gpu.upload(this.indices, new Uint16Array(indices));
    this.spreads = null;
    this._version = version;
  }

  destroy(): void {
    for (const buffer of [this.positions, this.uvs, this.colors, this.indices]) buffer.destroy();
  }

  private _upload(buffer: GpuBuffer, data: Float32Array | Uint32Array, indices: MeshData['indices']): void {
    this._gpu.upload(buffer, this.indexed ? data : unindex(data, indices));
  }
}

/** Draws meshes. */
export class MeshPainter {
  private readonly _meshes: Cache<MeshData, UploadedMesh>;

  constructor(private readonly _encoder: DrawEncoder) {
    this._meshes = _encoder.gpu.cache(GEOMETRY_LIFE, () => new UploadedMesh(_encoder.gpu));
  }

  /** Draws where the encoder is aimed. */
  paint({ mesh, bitmap, style, color, blend }: MeshCommand, toPixels: Matrix): void {
    const count = mesh.indices.length;
    if (count === 0) return;
    const encoder = this._encoder;
    const { call } = encoder;
    const uploaded = this._meshes.use(mesh);
    uploaded.update(mesh);
    encoder.setRange(0, uploaded.indexed ? uploaded.indices : null, 0, count);
    call.vertexBuffers[Part.POSITION] = uploaded.positions;
    call.vertexBuffers[Part.COLOR] = uploaded.colors;
    call.vertexBuffers[Part.FRAME] = uploaded.uvs;
    call.color = color;
    call.inputs[0].texture = encoder.textures.get(bitmap, style.smoothing);
    let variant = Feature.MESH | withTextures(1);
    if (style.smoothing && !style.program && bitmap.width * bitmap.height > 1) {
      uploaded.spreads ??= [spreadOf(mesh, 0), spreadOf(mesh, 1)];
      variant |= this._shrink(uploaded.spreads, bitmap, toPixels);
    }
    encoder.draw(variant, toPixels, blend, style.program);
  }

  /** A mesh has one footprint throughout, and the box around its uvs counts as its frame. */
  private _shrink(spreads: readonly [Spread, Spread], bitmap: Bitmap, toPixels: Matrix): Variant {
    const input = this._encoder.call.inputs[0];
    const { frame } = input;
    input.footprintX = spanOfPixel(spreads[0], toPixels) * bitmap.width;
    input.footprintY = spanOfPixel(spreads[1], toPixels) * bitmap.height;
    frame.left = firstPixel(spreads[0], bitmap.width);
    frame.top = firstPixel(spreads[1], bitmap.height);
    frame.right = endPixel(spreads[0], bitmap.width);
    frame.bottom = endPixel(spreads[1], bitmap.height);
    return shrinkInput(this._encoder, bitmap);
  }
}

/** One copy of a vertex's values for each index that names it. Floats come in pairs, and colours singly. */
function unindex(data: Float32Array | Uint32Array, indices: MeshData['indices']): Float32Array | Uint32Array {
  const size = data instanceof Float32Array ? 2 : 1;
  const out = size === 2 ? new Float32Array(indices.length * 2) : new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) {
    for (let part = 0; part < size; part++) out[i * size + part] = data[indices[i] * size + part];
  }
  return out;
}
