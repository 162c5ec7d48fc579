import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode, NativeCommand, PackedColor, ShaderProgram } from '@inlay2d/render-commands';
import { DrawCall, type StencilMode } from '../device/draw-call';
import type { Pass } from '../device/gpu-device';
import type { GpuBuffer, TargetUse } from '../device/gpu-objects';
import { Feature, type Variant } from '../device/variant';
import type { Gpu } from '../resources/gpu';
import { Pipelines } from '../resources/pipelines';
import { SurfacePool, type Surface } from '../resources/surfaces';
import { Textures } from '../resources/textures';
import type { Region } from './region';

/**
 * The one way to the device's passes and draws. A painter sets the geometry and the colouring of `call`, and then
 * draws into a region. A pass begins whenever that region lies in another one than the last.
 */
export class DrawEncoder {
  readonly call = new DrawCall();
  readonly textures: Textures;
  readonly surfaces: SurfacePool;
  private readonly _pipelines: Pipelines;
  private readonly _unitSquare: GpuBuffer;
  private readonly _squareToBox = new Matrix();
  private _pass: Pass | null = null;

  constructor(readonly gpu: Gpu) {
    this.textures = new Textures(gpu);
    this.surfaces = new SurfacePool(gpu);
    this._pipelines = new Pipelines(gpu);
    this._unitSquare = gpu.device.createBuffer('vertices');
    this._unitSquare.replace(new Float32Array([0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1]));
  }

  /** Makes the next draw begin a pass, wherever it goes. */
  endPass(): void {
    this._pass = null;
  }

  /** Lends a surface for a rectangle of pixel space, and clears it. */
  openSurface(
    use: TargetUse,
    left: number,
    top: number,
    width: number,
    height: number,
    into: Region,
  ): Surface {
    const surface = this.surfaces.lend(use, left, top, width, height);
    // The last pass may have been this very surface, lent for another rectangle.
    this.endPass();
    this.clear(into.reset(surface), 0, use === 'mask');
    return surface;
  }

  /** Sets triangles that are listed vertex by vertex. */
  setTriangles(positions: GpuBuffer, vertexCount: number): void {
    this.setIndexed(positions, 0, null, 0, vertexCount);
  }

  /** Sets `count` indices from `first`, in which 0 stands for `baseVertex`. */
  setIndexed(
    positions: GpuBuffer,
    baseVertex: number,
    indices: GpuBuffer | null,
    first: number,
    count: number,
  ): void {
    const { call } = this;
    call.vertexBuffers[0] = positions;
    call.baseVertex = baseVertex;
    call.indices = indices;
    call.first = first;
    call.count = count;
  }

  /** Sets the square from 0 to 1. */
  setUnitSquare(): void {
    this.setTriangles(this._unitSquare, 6);
  }

  /** Draws the geometry that was set, which `toPixels` places. */
  draw(
    region: Region,
    variant: Variant,
    toPixels: MatrixLike,
    blend: BlendMode,
    program: ShaderProgram | null = null,
    stencil: StencilMode = 'off',
  ): void {
    const { call, gpu } = this;
    const { mask } = region;
    if (mask) {
      call.mask = mask.target.texture;
      mask.toTexture(call.maskMatrix);
      variant |= blend === 'none' ? Feature.MASK | Feature.CUTOUT : Feature.MASK;
    }
    const pipeline = this._pipelines.get(variant, program?.fragment);
    this._aim(region, toPixels, blend);
    call.stencil = stencil;
    call.uniforms = program?.uniforms;
    gpu.device.draw(pipeline, call);
    if (call.count > 0) gpu.counts.drawCalls++;
  }

  /** Draws the region's whole box. */
  fill(region: Region, variant: Variant, blend: BlendMode, stencil: StencilMode): void {
    const { left, top, right, bottom } = region;
    this.setUnitSquare();
    this._squareToBox.setTo(right - left, 0, 0, bottom - top, left, top);
    this.draw(region, variant, this._squareToBox, blend, null, stencil);
  }

  /** Sets the region's box to a colour, unless that is null, and with `stencil` wipes its marks. No mask applies. */
  clear(region: Region, color: PackedColor | null, stencil: boolean): void {
    this._enter(region.pass);
    this.gpu.device.clear(region, color, stencil);
  }

  /** Runs a native callback within the region's box. No mask applies. */
  runNative(region: Region, { draw, color, blend }: NativeCommand, toPixels: MatrixLike): void {
    this._aim(region, toPixels, blend);
    this.call.color = color;
    // The callback may leave any target bound.
    this.endPass();
    this.gpu.device.runNative(draw, this.call);
  }

  destroy(): void {
    this._pipelines.destroy();
    this._unitSquare.destroy();
  }

  private _aim(region: Region, toPixels: MatrixLike, blend: BlendMode): void {
    this._enter(region.pass);
    this.call.scissor = region;
    this.call.matrix.copyFrom(toPixels);
    this.call.blend = blend;
  }

  private _enter(pass: Pass): void {
    if (pass === this._pass) return;
    this._pass = pass;
    this.gpu.device.beginPass(pass);
  }
}
