import { Rectangle } from '@inlay2d/korma-geom';
import type { StencilMode } from '../device/draw-call';
import type { GpuBuffer } from '../device/gpu-objects';
import type { Cached } from '../resources/cache';
import type { Gpu } from '../resources/gpu';
import type { Outline } from '../tessellation/outline';

/** The triangles that mark an outline's inside in the stencil buffer, on the GPU. */
export class StencilShape implements Cached {
  usedAt = 0;
  readonly buffer: GpuBuffer;
  readonly vertexCount: number;
  /** How the triangles are counted. */
  readonly rule: StencilMode;
  /** In the outline's coordinates. */
  readonly bounds: Rectangle;

  constructor(gpu: Gpu, { points, rings, triangles, evenOdd }: Outline) {
    const corners = triangles ?? windingTriangles(rings);
    const positions = new Float32Array(corners.length * 2);
    let [left, top] = points;
    let [right, bottom] = points;
    for (let i = 0; i < corners.length; i++) {
      const x = points[corners[i] * 2];
      const y = points[corners[i] * 2 + 1];
      positions[i * 2] = x;
      positions[i * 2 + 1] = y;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    this.bounds = new Rectangle(left, top, right - left, bottom - top);
    this.vertexCount = corners.length;
    if (triangles) this.rule = 'union';
    else this.rule = evenOdd ? 'evenodd' : 'nonzero';
    this.buffer = gpu.device.createBuffer('vertices');
    gpu.upload(this.buffer, positions);
  }

  destroy(): void {
    this.buffer.destroy();
  }
}

/** Any triangulation of a ring counts its winding. Halving it again and again covers far fewer pixels than a fan. */
function windingTriangles(rings: readonly number[][]): number[] {
  const corners: number[] = [];
  for (const ring of rings) {
    for (let step = 1; step < ring.length; step *= 2) {
      for (let i = 0; i + step < ring.length; i += step * 2) {
        corners.push(ring[i], ring[i + step], ring[i + step * 2] ?? ring[0]);
      }
    }
  }
  return corners;
}
