import type { Bitmap } from '@inlay2d/bitmap';
import type { CommandList } from '@inlay2d/render-commands';
import type { GpuDevice } from './device/gpu-device';
import { DrawEncoder } from './painting/draw-encoder';
import { PlanPainter } from './painting/plan-painter';
import { StencilPainter } from './painting/stencil-painter';
import { FramePlan } from './planning/frame-plan';
import { LayerQuads } from './planning/layer-quads';
import { ListPlanner } from './planning/list-planner';
import { MaskPlanner } from './planning/mask-planner';
import { checkSize } from './resources/check-size';
import { Gpu, type FrameCounts, type Output } from './resources/gpu';
import { SurfacePool } from './resources/surfaces';

/** Draws command lists through a device, and owns all that it makes there. A lost device needs a new renderer. */
export class Renderer {
  private readonly _gpu: Gpu;
  private readonly _encoder: DrawEncoder;
  private readonly _layerQuads: LayerQuads;
  private readonly _planner: ListPlanner;
  private readonly _onCanvas: Output;
  private _list: CommandList | null = null;

  /**
   * Each frame adds its costs to `counts`. With `clear`, a frame starts by clearing the canvas, and uses its stencil
   * buffer; without, it draws over what is there.
   */
  constructor(device: GpuDevice, counts: FrameCounts, { clear }: { readonly clear: boolean }) {
    const gpu = new Gpu(device, counts);
    const encoder = new DrawEncoder(gpu);
    const layerQuads = new LayerQuads(gpu);
    const surfaces = new SurfacePool(gpu);
    const plan = new FramePlan(gpu, surfaces, (sheets, canvas) => {
      layerQuads.send();
      painter.paint(sheets, canvas);
    });
    const masks = new MaskPlanner(gpu, plan);
    const painter = new PlanPainter(encoder, new StencilPainter(encoder, masks.shapes), surfaces);
    this._onCanvas = { target: null, canvas: device.canvas, clears: clear };
    this._gpu = gpu;
    this._encoder = encoder;
    this._layerQuads = layerQuads;
    this._planner = new ListPlanner(gpu, { plan, masks, layerQuads, marksCanvas: false });
  }

  /** Whether a bitmap that the canvas shows may have changed. After an offscreen frame, which those are is not known. */
  get stale(): boolean {
    return Boolean(this._gpu.output?.target) || this._encoder.textures.stale;
  }

  /** Draws one frame. What cannot be drawn is left out, and the first such error is thrown at the end. */
  render(list: CommandList): void {
    this._draw(list, this._onCanvas);
  }

  /** As `render`, into a new bitmap of the list's size. */
  renderOffscreen(list: CommandList): Bitmap {
    const { width, height } = list;
    const { device } = this._gpu;
    checkSize('bitmap', width, height, device.limits.targetSize);
    const target = device.createTarget(width, height, 'sharp');
    const canvas = { width, height, scaleX: 1, scaleY: 1, multisampled: false };
    try {
      this._draw(list, { target, canvas, clears: true });
      return device.read(width, height, target);
    } finally {
      target.destroy();
    }
  }

  /** Destroys everything that it made on the device, but not the device. Do not use it afterwards. */
  destroy(): void {
    this._gpu.dropAll();
    this._layerQuads.destroy();
    this._encoder.destroy();
  }

  private _draw(list: CommandList, output: Output): void {
    const gpu = this._gpu;
    gpu.frame++;
    gpu.output = output;
    this._list = list;
    this._encoder.endPass();
    gpu.device.frame(this._paint);
    gpu.dropUnused();
    gpu.throwReported();
  }

  // A field, so that a frame makes no closure.
  private readonly _paint = (): void => this._planner.run(this._list!);
}
