import type { Bitmap } from '@inlay2d/bitmap';
import type { NativeCommand, PackedColor } from '@inlay2d/render-commands';
import type { DeviceCanvas, DeviceLimits, DrawCall, GpuPipeline, Pass, PixelBox } from '@inlay2d/render-gpu';
import type { GpuTarget, PendingPipeline, TargetUse, Variant } from '@inlay2d/render-gpu';
import {
  canvasOf,
  createNativeValues,
  limitsOf,
  readCanvas,
  readRows,
  setNativeValues,
  storedToBitmap,
} from '@inlay2d/render-gpu/webgl';
import { ShaderUniforms, startLinking, writeColor } from '@inlay2d/render-gpu/webgl';
import type { NativeValues, WebGL, WebGLDevice } from '@inlay2d/render-gpu/webgl';
import type { WebGLNativeContext } from '../native-context';
import { PlainBuffer, PlainTarget, PlainTexture } from './plain-objects';
import { PlainPipeline } from './plain-pipeline';
import { StateCache } from './state-cache';

/** A device that makes WebGL calls itself. */
export class PlainDevice implements WebGLDevice {
  readonly limits: DeviceLimits;
  readonly canvas: DeviceCanvas;
  private readonly _state: StateCache;
  private readonly _uniforms = new ShaderUniforms();
  private readonly _clearColor = new Float32Array(4);
  private readonly _nativeContext: NativeValues & WebGLNativeContext;
  private _pass!: Pass;

  constructor(
    private readonly _gl: WebGL,
    private readonly _repair: () => void,
  ) {
    this.limits = limitsOf(_gl);
    this.canvas = canvasOf(_gl);
    this._state = new StateCache(_gl);
    this._nativeContext = { backend: 'webgl', gl: _gl, ...createNativeValues() };
  }

  createBuffer(use: 'vertices' | 'indices'): PlainBuffer {
    return new PlainBuffer(this._state, use);
  }

  createTexture(smoothing: boolean): PlainTexture {
    return new PlainTexture(this._state, smoothing);
  }

  createTarget(width: number, height: number, use: TargetUse): PlainTarget {
    return new PlainTarget(this._state, width, height, use);
  }

  startPipeline(variant: Variant, fragment: string): PendingPipeline {
    return startLinking(
      this._gl,
      variant,
      fragment,
      (linked) => new PlainPipeline(this._state, this._uniforms, variant, linked),
    );
  }

  frame(paint: () => void): void {
    paint();
    this._state.vertexArrays.endFrame();
  }

  beginPass(pass: Pass): void {
    const gl = this._gl;
    this._pass = pass;
    this._uniforms.setPass(pass);
    gl.bindFramebuffer(gl.FRAMEBUFFER, (pass.target as PlainTarget | null)?.handle ?? null);
    gl.viewport(0, 0, pass.width, pass.height);
  }

  clear(box: PixelBox, color: PackedColor | null, stencil: boolean): void {
    const gl = this._gl;
    this._state.setScissor(box, this._pass);
    this._state.setStencil('off');
    if (color !== null) {
      const channels = this._clearColor;
      writeColor(channels, 0, color);
      gl.clearColor(channels[0], channels[1], channels[2], channels[3]);
    }
    gl.clear((color === null ? 0 : gl.COLOR_BUFFER_BIT) | (stencil ? gl.STENCIL_BUFFER_BIT : 0));
  }

  draw(pipeline: GpuPipeline, call: DrawCall): void {
    const gl = this._gl;
    const state = this._state;
    (pipeline as PlainPipeline).bind(call);
    state.setScissor(call.scissor, this._pass);
    state.setBlend(call.blend);
    state.setStencil(call.stencil);
    if (!call.indices) return gl.drawArrays(gl.TRIANGLES, call.first, call.count);
    gl.drawElements(gl.TRIANGLES, call.count, gl.UNSIGNED_SHORT, call.first * Uint16Array.BYTES_PER_ELEMENT);
  }

  runNative(callback: NativeCommand['draw'], call: DrawCall): void {
    const state = this._state;
    state.setScissor(call.scissor, this._pass);
    state.setBlend(call.blend);
    state.setStencil('off');
    state.vertexArrays.useShared().enable(0);
    setNativeValues(this._nativeContext, call, this._pass);
    try {
      callback(this._nativeContext);
    } finally {
      this._repair();
    }
  }

  read(width: number, height: number, target?: GpuTarget): Bitmap {
    if (!target) return readCanvas(this._gl, width, height);
    return storedToBitmap(
      readRows(this._gl, (target as PlainTarget).handle, 0, width, height),
      width,
      height,
    );
  }

  resync(): void {
    this._state.reset();
  }

  destroy(): void {
    // A program that is still current would outlive its deletion.
    this._gl.useProgram(null);
    this._state.vertexArrays.destroy();
  }
}
