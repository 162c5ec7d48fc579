import type { Bitmap } from '@inlay2d/bitmap';
import type { NativeCommand, PackedColor } from '@inlay2d/render-commands';
import type { DeviceCanvas, DeviceLimits, DrawCall, GpuPipeline, Pass, PixelBox } from '@inlay2d/render-gpu';
import type { GpuTarget, PendingPipeline, TargetUse, Variant } from '@inlay2d/render-gpu';
import {
  canvasOf,
  createNativeValues,
  limitsOf,
  readCanvas,
  setNativeValues,
  storedToBitmap,
} from '@inlay2d/render-gpu/webgl';
import { ShaderUniforms, startLinking, writeColor } from '@inlay2d/render-gpu/webgl';
import type { NativeValues, WebGL, WebGLDevice } from '@inlay2d/render-gpu/webgl';
import type { ClearOptions, DrawCommand, DrawConfig, Regl, Vec4 } from 'regl';
import type { ReglNativeContext } from '../native-context';
import { CommandProps, targetConfig } from './command-props';
import { ReglBuffer, ReglTarget, ReglTexture } from './regl-objects';
import { ReglPipeline, type Command } from './regl-pipeline';
import { startRegl } from './start-regl';

/** A device that draws through regl, so that an application's own regl commands can run between its draws. */
export class ReglDevice implements WebGLDevice {
  readonly limits: DeviceLimits;
  readonly canvas: DeviceCanvas;
  private readonly _regl: Regl;
  /** Runs a function on the target of the props, in a state that owes nothing to the scopes of a host. */
  private readonly _scope: DrawCommand;
  private readonly _props = new CommandProps();
  private readonly _uniforms = new ShaderUniforms();
  private readonly _nativeContext: NativeValues & ReglNativeContext;
  private readonly _clearColor = new Float32Array(4);
  private readonly _clears: Record<'color' | 'stencil' | 'both', () => void>;
  private _drawNothing: Command | null = null;
  private _pass!: Pass;

  /** Without `_hostRegl` it makes an instance of its own. */
  constructor(
    private readonly _gl: WebGL,
    private readonly _repair: () => void,
    private readonly _hostRegl: Regl | undefined,
  ) {
    const regl = _hostRegl ?? startRegl(_gl);
    this._regl = regl;
    this.limits = limitsOf(_gl);
    this.canvas = canvasOf(_gl);
    this._scope = regl(scopeConfig(regl));
    this._nativeContext = { backend: 'regl', regl, gl: _gl, ...createNativeValues() };
    const color = this._clearColor as unknown as Vec4;
    const clearing = (options: ClearOptions) => (): void => regl.clear(options);
    this._clears = {
      color: clearing({ color }),
      stencil: clearing({ stencil: 0 }),
      both: clearing({ color, stencil: 0 }),
    };
  }

  createBuffer(use: 'vertices' | 'indices'): ReglBuffer {
    return new ReglBuffer(this._regl, this._gl, use);
  }

  createTexture(smoothing: boolean): ReglTexture {
    return new ReglTexture(this._regl, this._gl, smoothing);
  }

  createTarget(width: number, height: number, use: TargetUse): ReglTarget {
    return new ReglTarget(this._regl, this._gl, width, height, use);
  }

  /** regl links at once, and its small build reports no errors. So that is done by hand first, and browsers cache the work. */
  startPipeline(variant: Variant, fragment: string): PendingPipeline {
    return startLinking(this._gl, variant, fragment, ({ program, ...sources }) => {
      this._gl.deleteProgram(program);
      return new ReglPipeline(this._regl, this._uniforms, variant, sources);
    });
  }

  frame(paint: () => void): void {
    // The last pass's target may have been destroyed since.
    this._props.framebuffer = null;
    this._scope(this._props, paint);
  }

  beginPass(pass: Pass): void {
    const props = this._props;
    this._pass = pass;
    this._uniforms.setPass(pass);
    props.framebuffer = (pass.target as ReglTarget | null)?.handle ?? null;
    props.viewport.width = pass.width;
    props.viewport.height = pass.height;
  }

  clear(box: PixelBox, color: PackedColor | null, stencil: boolean): void {
    this._props.scissor.set(box, this._pass);
    if (color === null) return this._scope(this._props, this._clears.stencil);
    writeColor(this._clearColor, 0, color);
    this._scope(this._props, stencil ? this._clears.both : this._clears.color);
  }

  draw(pipeline: GpuPipeline, call: DrawCall): void {
    (pipeline as ReglPipeline).draw(this._propsFor(call));
  }

  runNative(callback: NativeCommand['draw'], call: DrawCall): void {
    const errors: unknown[] = [];
    setNativeValues(this._nativeContext, call, this._pass);
    this._scope(this._propsFor(call), () => {
      // An exception that passed through a scope would leave regl inside it for good.
      try {
        this._applyScope();
        callback(this._nativeContext);
      } catch (error) {
        errors.push(error);
      }
    });
    this._repair();
    if (errors.length > 0) throw errors[0];
  }

  read(width: number, height: number, target?: GpuTarget): Bitmap {
    if (!target) return readCanvas(this._gl, width, height);
    const framebuffer = (target as ReglTarget).handle;
    return storedToBitmap(this._regl.read({ framebuffer, x: 0, y: 0, width, height }), width, height);
  }

  resync(): void {
    // regl documents this for use after others have changed the state.
    this._regl._refresh();
  }

  destroy(): void {
    this._drawNothing?.destroy();
    if (!this._hostRegl) this._regl.destroy();
  }

  private _propsFor(call: DrawCall): CommandProps {
    const props = this._props;
    props.call = call;
    props.scissor.set(call.scissor, this._pass);
    props.setBlend(call.blend);
    return props;
  }

  /** regl sets a scope's state only when it draws, so a draw of nothing sets it for a callback's raw calls. */
  private _applyScope(): void {
    this._drawNothing ??= this._regl({
      vert: /* glsl */ `void main() { gl_Position = vec4(0.0); }`,
      frag: /* glsl */ `void main() { gl_FragColor = vec4(0.0); }`,
      count: 0,
    }) as Command;
    this._drawNothing();
  }
}

function scopeConfig(regl: Regl): DrawConfig {
  const target = targetConfig(regl);
  return {
    ...target,
    scissor: { ...target.scissor, enable: true },
    blend: { ...target.blend, enable: true, equation: 'add' },
    colorMask: [true, true, true, true],
    depth: { enable: false },
    stencil: { enable: false, mask: 0xff },
    cull: { enable: false },
    sample: { enable: false, alpha: false },
    dither: false,
    // This is regl's value for a draw without instancing.
    instances: -1,
  } as DrawConfig;
}
