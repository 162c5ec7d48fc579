import type { Bitmap } from '@inlay2d/bitmap';
import type { GpuBuffer, GpuTarget, GpuTexture, TargetUse } from '@inlay2d/render-gpu';
import { uploadBitmap, uploadRange, type WebGL } from '@inlay2d/render-gpu/webgl';
import type { Buffer, Elements, Framebuffer2D, Regl, Texture2D } from 'regl';
import { bindBuffer, bindTexture } from './regl-bindings';

/** A regl buffer, or regl's elements. Both are filled by calling them. */
export class ReglBuffer implements GpuBuffer {
  readonly handle: Buffer | Elements;

  constructor(
    regl: Regl,
    private readonly _gl: WebGL,
    use: 'vertices' | 'indices',
  ) {
    this.handle = use === 'indices' ? regl.elements([]) : regl.buffer(0);
  }

  replace(contents: Float32Array | Uint32Array | Uint16Array | number): void {
    const fill = this.handle as Buffer;
    if (typeof contents === 'number') fill({ usage: 'dynamic', length: contents });
    else fill({ usage: 'dynamic', data: contents });
  }

  write(byteOffset: number, data: Float32Array | Uint32Array, from: number, count: number): void {
    bindBuffer(this.handle as Buffer);
    uploadRange(this._gl, byteOffset, data, from, count);
  }

  destroy(): void {
    this.handle.destroy();
  }
}

/** A regl texture. It starts with clear pixels. */
export class ReglTexture implements GpuTexture {
  readonly handle: Texture2D;

  constructor(
    regl: Regl,
    private readonly _gl: WebGL,
    smoothing: boolean,
    width = 1,
    height = 1,
  ) {
    const filter = smoothing ? 'linear' : 'nearest';
    this.handle = regl.texture({ width, height, min: filter, mag: filter });
  }

  write(bitmap: Bitmap, raw: boolean): void {
    bindTexture(this._gl, this.handle);
    uploadBitmap(this._gl, bitmap, raw);
  }

  destroy(): void {
    this.handle.destroy();
  }
}

/** A regl framebuffer with its texture. */
export class ReglTarget implements GpuTarget {
  readonly texture: ReglTexture;
  readonly handle: Framebuffer2D;

  constructor(regl: Regl, gl: WebGL, width: number, height: number, use: TargetUse) {
    this.texture = new ReglTexture(regl, gl, use === 'smooth', width, height);
    // WebGL promises a stencil buffer only together with a depth buffer.
    this.handle = regl.framebuffer({
      color: this.texture.handle,
      depth: use === 'mask',
      stencil: use === 'mask',
    });
  }

  destroy(): void {
    this.handle.destroy();
    this.texture.destroy();
  }
}
