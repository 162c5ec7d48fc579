import { Extent } from './extent';
import type { GpuBuffer } from '../device/gpu-objects';
import type { Cached } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import type { Outline } from '../tessellation/outline';

/** The ways in which triangles are counted in the stencil buffer. */
export const STENCIL_RULES = ['nonzero', 'evenodd', 'union'] as const;
export type StencilRule = (typeof STENCIL_RULES)[number];

/** The triangles that mark an outline's inside in the stencil buffer. */
export class StencilShape implements Cached {
  usedAt = 0;
  /** X and y of each corner of each triangle, in the outline's coordinates. */
  readonly corners: Float64Array;
  readonly vertexCount: number;
  readonly rule: StencilRule;
  readonly extent: Extent;
  private _buffer: GpuBuffer | null = null;

  constructor(
    private readonly _gpu: Gpu,
    { points, rings, triangles, evenOdd }: Outline,
  ) {
    const order = triangles ?? windingTriangles(rings);
    this.vertexCount = order.length;
    this.corners = new Float64Array(order.length * 2);
    for (let i = 0; i < order.length; i++) {
      this.corners[i * 2] = points[order[i] * 2];
      this.corners[i * 2 + 1] = points[order[i] * 2 + 1];
    }
    this.extent = new Extent().addPoints(this.corners, 0, order.length);
    if (triangles) this.rule = 'union';
    else this.rule = evenOdd ? 'evenodd' : 'nonzero';
  }

  /** The corners on the GPU. They are uploaded when first asked for. */
  get buffer(): GpuBuffer {
    if (!this._buffer) {
      this._buffer = this._gpu.device.createBuffer('vertices');
      this._gpu.upload(this._buffer, new Float32Array(this.corners));
    }
    return this._buffer;
  }

  destroy(): void {
    this._buffer?.destroy();
  }
}

/** Any triangulation of a ring counts its winding. Halving it again and again covers far fewer pixels than a fan. */
function windingTriangles(rings: readonly number[][]): number[] {
  const corners: number[] = [];
  for (const ring of rings) {
    for (let step = 1; step < ring.length; step *= 2) {
      for (let i = 0; i + step < ring.length; i += step * 2) {
        const last = i + step * 2;
        // At the start of the ring, that would be a triangle with no area.
        if (last < ring.length || i > 0) corners.push(ring[i], ring[i + step], ring[last] ?? ring[0]);
      }
    }
  }
  return corners;
}
