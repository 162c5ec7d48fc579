import type { Bitmap } from '@inlay2d/bitmap';
import type { GpuBuffer, GpuTarget, GpuTexture, TargetUse } from '@inlay2d/render-gpu';
import { uploadBitmap, uploadRange } from '@inlay2d/render-gpu/webgl';
import type { StateCache } from './state-cache';

/** A WebGL buffer. */
export class PlainBuffer implements GpuBuffer {
  readonly handle: WebGLBuffer;

  constructor(
    private readonly _state: StateCache,
    private readonly _use: 'vertices' | 'indices',
  ) {
    this.handle = _state.gl.createBuffer();
  }

  replace(contents: Float32Array | Uint32Array | Uint16Array | number): void {
    const { gl } = this._state;
    const target = this._use === 'indices' ? gl.ELEMENT_ARRAY_BUFFER : gl.ARRAY_BUFFER;
    if (this._use === 'indices') this._state.vertexArrays.useShared().bindIndices(this.handle);
    else this._state.bindVertices(this.handle);
    // The call takes a size or an array, but its overloads do not take their union.
    gl.bufferData(target, contents as number, gl.DYNAMIC_DRAW);
  }

  write(byteOffset: number, data: Float32Array | Uint32Array, from: number, count: number): void {
    this._state.bindVertices(this.handle);
    uploadRange(this._state.gl, byteOffset, data, from, count);
  }

  destroy(): void {
    this._state.gl.deleteBuffer(this.handle);
  }
}

/** A WebGL texture. */
export class PlainTexture implements GpuTexture {
  readonly handle: WebGLTexture;

  constructor(
    private readonly _state: StateCache,
    smoothing: boolean,
  ) {
    const { gl } = _state;
    const filter = smoothing ? gl.LINEAR : gl.NEAREST;
    this.handle = gl.createTexture();
    _state.selectTexture(0, this.handle);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    // One with no pixels would read as opaque black, should its first upload fail.
    this.allocate(1, 1);
  }

  /** Gives it a size, and clear pixels. */
  allocate(width: number, height: number): void {
    const { gl } = this._state;
    this._state.selectTexture(0, this.handle);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  }

  write(bitmap: Bitmap, raw: boolean): void {
    this._state.selectTexture(0, this.handle);
    uploadBitmap(this._state.gl, bitmap, raw);
  }

  destroy(): void {
    this._state.gl.deleteTexture(this.handle);
  }
}

/** A WebGL framebuffer with its attachments. */
export class PlainTarget implements GpuTarget {
  readonly texture: PlainTexture;
  readonly handle: WebGLFramebuffer;
  private readonly _stencil: WebGLRenderbuffer | null = null;

  constructor(
    private readonly _state: StateCache,
    width: number,
    height: number,
    use: TargetUse,
  ) {
    const { gl } = _state;
    const bound = gl.getParameter(gl.FRAMEBUFFER_BINDING);
    this.texture = new PlainTexture(_state, use === 'smooth');
    this.texture.allocate(width, height);
    this.handle = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.handle);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture.handle, 0);
    if (use === 'mask') {
      // WebGL promises a stencil buffer only together with a depth buffer.
      this._stencil = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, this._stencil);
      gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_STENCIL, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, this._stencil);
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, bound);
  }

  destroy(): void {
    const { gl } = this._state;
    gl.deleteFramebuffer(this.handle);
    gl.deleteRenderbuffer(this._stencil);
    this.texture.destroy();
  }
}
