import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode, NativeCommand, PackedColor, ShaderProgram } from '@inlay2d/render-commands';
import { DrawCall, type PixelBox, type StencilMode } from '../device/draw-call';
import type { Pass } from '../device/gpu-device';
import type { GpuBuffer } from '../device/gpu-objects';
import { Feature, textureCount, type Variant } from '../device/variant';
import { Box } from '../planning/box';
import type { Cell } from '../planning/sheet';
import type { Gpu } from '../resources/gpu';
import { Pipelines } from '../resources/pipelines';
import { Reductions } from '../resources/reductions';
import { Textures } from '../resources/textures';

/**
 * The one way to the device's passes and draws. After `aim`, a painter sets the geometry and the colouring of `call`,
 * and draws. Coordinates here are those of the pass.
 */
export class DrawEncoder {
  readonly call = new DrawCall();
  readonly textures: Textures;
  readonly reductions: Reductions;
  private readonly _pipelines: Pipelines;
  private readonly _unitSquare: GpuBuffer;
  private readonly _squareToBox = new Matrix();
  private readonly _scissor = new Box();
  private _pass: Pass | null = null;
  private _isMasked = false;

  constructor(readonly gpu: Gpu) {
    this.textures = new Textures(gpu);
    this._pipelines = new Pipelines(gpu);
    this._unitSquare = gpu.device.createBuffer('vertices');
    this._unitSquare.replace(new Float32Array([0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1]));
    this.call.scissor = this._scissor;
    const resume = (): void => gpu.device.beginPass(this._pass!);
    this.reductions = new Reductions(gpu, this._pipelines, this._unitSquare, resume);
  }

  /** Makes the next `aim` begin a pass, wherever it goes. */
  endPass(): void {
    this._pass = null;
  }

  /**
   * Sends what follows to a box of a pass, and through a mask if there is one. The box and the mask are in a pixel
   * space that `dx` and `dy` lead from to the pass's. A pass begins if it is another than the last.
   */
  aim(pass: Pass, box: PixelBox, mask: Cell | null = null, dx = 0, dy = 0): void {
    const { call } = this;
    if (pass !== this._pass) this.gpu.device.beginPass(pass);
    this._pass = pass;
    this._scissor.setBox(box, dx, dy);
    this._isMasked = mask !== null;
    if (!mask) return;
    call.mask = mask.sheet.target.texture;
    const { width, height } = mask.sheet.surface!;
    call.maskMatrix.setTo(1 / width, 0, 0, -1 / height, (mask.dx - dx) / width, (dy - mask.dy) / height);
  }

  /** Sets triangles that are listed vertex by vertex. */
  setTriangles(positions: GpuBuffer, vertexCount: number): void {
    this.call.vertexBuffers[0] = positions;
    this.setRange(0, null, 0, vertexCount);
  }

  /** Sets the square from 0 to 1. */
  setUnitSquare(): void {
    this.setTriangles(this._unitSquare, 6);
  }

  /** Sets `count` indices from `first`, in which 0 stands for `baseVertex`. With no indices they count vertices. */
  setRange(baseVertex: number, indices: GpuBuffer | null, first: number, count: number): void {
    const { call } = this;
    call.baseVertex = baseVertex;
    call.indices = indices;
    call.first = first;
    call.count = count;
  }

  /** Draws the geometry that was set, which `toPixels` places. */
  draw(
    variant: Variant,
    toPixels: MatrixLike,
    blend: BlendMode,
    program: ShaderProgram | null = null,
    stencil: StencilMode = 'off',
  ): void {
    const { call, gpu } = this;
    if (this._isMasked) variant |= blend === 'none' ? Feature.MASK | Feature.CUTOUT : Feature.MASK;
    const used = program?.fragment ? variant : this._pipelines.choose(variant, call.count);
    const pipeline = this._pipelines.get(used, program?.fragment);
    if (used !== variant) this._fillSpareUnits(textureCount(variant), textureCount(used));
    call.variant = variant;
    call.matrix.copyFrom(toPixels);
    call.blend = blend;
    call.stencil = stencil;
    call.uniforms = program?.uniforms;
    gpu.device.draw(pipeline, call);
    if (call.count > 0) gpu.counts.drawCalls++;
  }

  /** Draws the whole box. */
  fill(variant: Variant, blend: BlendMode, stencil: StencilMode): void {
    const { left, top, width, height } = this._scissor;
    this.setUnitSquare();
    this.draw(variant, this._squareToBox.setTo(width, 0, 0, height, left, top), blend, null, stencil);
  }

  /** Sets the box to a colour, unless that is null, and with `stencil` wipes its marks. No mask applies. */
  clear(color: PackedColor | null, stencil: boolean): void {
    this.gpu.device.clear(this._scissor, color, stencil);
  }

  /** Runs a native callback within the box. No mask applies. */
  runNative({ draw, color, blend }: NativeCommand, toPixels: MatrixLike): void {
    const { call } = this;
    call.matrix.copyFrom(toPixels);
    call.blend = blend;
    call.color = color;
    // The callback may leave any target bound.
    this.endPass();
    this.gpu.device.runNative(draw, call);
  }

  destroy(): void {
    this._pipelines.destroy();
    this._unitSquare.destroy();
  }

  /** A general shader needs a texture in the units that it will not read too, and the last draw's may be the target. */
  private _fillSpareUnits(from: number, to: number): void {
    const { call } = this;
    const spare = this.textures.get(Bitmaps.white.bitmap, true);
    for (let unit = from; unit < to; unit++) call.inputs[unit].texture = spare;
    if (!this._isMasked) call.mask = spare;
  }
}
