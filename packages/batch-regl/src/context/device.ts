import type { Bitmap } from '@inlay2d/bitmap';
import type { CommandList } from '@inlay2d/render-commands';
import type { Regl } from 'regl';
import { Gpu, type ReglFrameStats, type WebGL } from '../gpu/gpu';
import { maxSurfaceSize } from '../gpu/surfaces';
import { createListPainter } from '../painting/list-painter';
import { createPen } from '../painting/pen';
import { readFrame } from '../painting/read-frame';
import { createStateKeeper } from './host-state';
import { startRegl } from './start-regl';

/** A backend's hold on a context, from its start until it is lost or the backend is destroyed. */
export interface Device {
  readonly maxBitmapSize: number;
  stale(): boolean;
  render(list: CommandList): void;
  read(width: number, height: number): Bitmap;
  destroy(): void;
}

/** How a context is shared. */
export interface Sharing {
  /** The host's instance, if it gave one. All state then goes through it, so its own idea of the state stays true. */
  readonly regl: Regl | undefined;
  /** Whether other code changes the context's state behind regl's back. */
  readonly foreign: boolean;
  /** Whether that code expects to find its state as it left it. */
  readonly restoreState: boolean;
  readonly clear: boolean;
}

export function openDevice(gl: WebGL, sharing: Sharing, stats: ReglFrameStats): Device {
  const keeper = createStateKeeper(gl, !sharing.regl);
  let regl = sharing.regl;
  const resetState = (): void => {
    keeper.reset();
    regl?._refresh();
  };

  function borrowing<Argument, Result>(work: (argument: Argument) => Result, argument?: Argument): Result {
    if (!sharing.foreign) return work(argument!);
    const restore = sharing.restoreState && !gl.isContextLost() ? keeper.save() : keeper.release;
    try {
      resetState();
      return work(argument!);
    } finally {
      restore();
    }
  }

  return borrowing(() => {
    try {
      if (!regl) resetState();
      regl ??= startRegl(gl);
    } catch (error) {
      keeper.destroy();
      throw error;
    }
    const gpu = new Gpu(regl, stats);
    const pen = createPen(gpu);
    const paint = createListPainter(gpu, pen, sharing.clear, resetState);
    const frame = (list: CommandList): void => {
      gpu.frame++;
      paint(list);
      gpu.sweep(false);
      if (gpu.errors.length) throw gpu.errors.splice(0)[0];
    };
    return {
      maxBitmapSize: maxSurfaceSize(gpu),
      stale: pen.textures.stale,
      render: (list) => borrowing(frame, list),
      read: (width, height) => borrowing(() => readFrame(gl, width, height)),
      destroy: () =>
        borrowing(() => {
          gpu.sweep(true);
          pen.destroy();
          if (!sharing.regl) gpu.regl.destroy();
          keeper.destroy();
        }),
    };
  });
}
