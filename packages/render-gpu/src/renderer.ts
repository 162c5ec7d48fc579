import type { CommandList } from '@inlay2d/render-commands';
import type { GpuDevice } from './device/gpu-device';
import { DrawEncoder } from './painting/draw-encoder';
import { ListPainter } from './painting/list-painter';
import { Gpu, type FrameCounts } from './resources/gpu';

/** Draws command lists through a device, and owns all that it makes there. A lost device needs a new renderer. */
export class Renderer {
  private readonly _gpu: Gpu;
  private readonly _encoder: DrawEncoder;
  private readonly _painter: ListPainter;
  private _list: CommandList | null = null;

  /**
   * Each frame adds its costs to `counts`. With `clear`, a frame starts by clearing the canvas, and uses its stencil
   * buffer; without, it draws over what is there.
   */
  constructor(device: GpuDevice, counts: FrameCounts, { clear }: { readonly clear: boolean }) {
    this._gpu = new Gpu(device, counts);
    this._encoder = new DrawEncoder(this._gpu);
    this._painter = new ListPainter(this._encoder, clear);
  }

  /** Whether a bitmap of the last frame has changed since. */
  get stale(): boolean {
    return this._encoder.textures.stale;
  }

  /** Draws one frame. What cannot be drawn is left out, and the first such error is thrown at the end. */
  render(list: CommandList): void {
    const gpu = this._gpu;
    gpu.frame++;
    this._list = list;
    gpu.device.frame(this._paint);
    gpu.dropUnused();
    if (gpu.errors.length === 0) return;
    const [first] = gpu.errors.splice(0);
    throw first;
  }

  /** Destroys everything that it made on the device, but not the device. Do not use it afterwards. */
  destroy(): void {
    this._gpu.dropAll();
    this._encoder.destroy();
  }

  // A field, so that a frame makes no closure.
  private readonly _paint = (): void => this._painter.paint(this._list!);
}
