import type { Matrix } from '@inlay2d/korma-geom';
import { PACKED_WHITE, type MeshCommand, type MeshData } from '@inlay2d/render-commands';
import type { Buffer, Elements } from 'regl';
import { MAX_VERTICES } from '../batching/batch';
import { pointAttribute } from '../gpu/draw-props';
import { GEOMETRY_LIFE, type Gpu, type Resource } from '../gpu/gpu';
import { MESH, TEXTURE_SHIFT } from '../gpu/variant';
import type { Pen } from './pen';
import type { Region } from './region';

interface UploadedMesh extends Resource {
  /** Positions, uvs and colours. */
  readonly buffers: Buffer[];
  readonly indices: Elements;
  version: number;
}

/** Draws meshes, each from buffers of its own, so that moving one uploads nothing. */
export function createMeshPainter(
  gpu: Gpu,
  pen: Pen,
): (region: Region, command: MeshCommand, toPixels: Matrix) => void {
  const { regl } = gpu;
  const { props } = pen;
  const meshes = gpu.cache<MeshData, UploadedMesh>(GEOMETRY_LIFE);

  function create(): UploadedMesh {
    const buffers = [0, 0, 0].map(() => regl.buffer(0));
    const indices = regl.elements([]);
    const destroy = (): void => [...buffers, indices].forEach((buffer) => buffer.destroy());
    return { buffers, indices, version: NaN, usedAt: 0, destroy };
  }

  function upload(uploaded: UploadedMesh, mesh: MeshData, indexed: boolean): void {
    const { positions, uvs, indices } = mesh;
    const colors = mesh.colors ?? new Uint32Array(positions.length >> 1).fill(PACKED_WHITE);
    [positions, uvs, colors].forEach((data, i) => {
      uploaded.buffers[i]({ usage: 'dynamic', data: gpu.counted(indexed ? data : unindex(data, indices)) });
    });
    if (indexed) uploaded.indices({ usage: 'dynamic', data: gpu.counted(new Uint16Array(indices)) });
    uploaded.version = mesh.version;
  }

  return (region, { mesh, bitmap, style, color, blend }, toPixels) => {
    const count = mesh.indices.length;
    if (!count) return;
    // 32-bit indices need an extension in WebGL 1.
    const indexed = mesh.positions.length <= MAX_VERTICES * 2;
    let uploaded = meshes.get(mesh);
    if (!uploaded) meshes.set(mesh, (uploaded = create()));
    uploaded.usedAt = gpu.frame;
    if (uploaded.version !== mesh.version) upload(uploaded, mesh, indexed);
    const { buffers } = uploaded;
    pen.setGeometry(buffers[0], 0, indexed ? uploaded.indices : null, 0, count);
    pointAttribute(props.meshUv, buffers[1]);
    pointAttribute(props.color, buffers[2]);
    pen.setColor(color);
    props.texture[0] = pen.textures.get(bitmap, style.smoothing);
    pen.draw(region, MESH | (1 << TEXTURE_SHIFT), toPixels, blend, style.program);
  };
}

/** One copy of a vertex's values for each index that names it. */
function unindex(data: Float32Array | Uint32Array, indices: MeshData['indices']): Float32Array | Uint32Array {
  const size = data instanceof Float32Array ? 2 : 1;
  const out = new (size > 1 ? Float32Array : Uint32Array)(indices.length * size);
  for (let i = 0; i < out.length; i++) out[i] = data[indices[(i / size) | 0] * size + (i % size)];
  return out;
}
