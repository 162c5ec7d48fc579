import type { Bitmap } from '@inlay2d/bitmap';
import type { NativeCommand, PackedColor } from '@inlay2d/render-commands';
import type { DrawCall, PixelBox } from './draw-call';
import type {
  GpuBuffer,
  GpuPipeline,
  GpuTarget,
  GpuTexture,
  PendingPipeline,
  TargetUse,
} from './gpu-objects';
import type { Variant } from './variant';

/** What a device can hold. Fixed for its life. */
export interface DeviceLimits {
  /** The longest side of a texture, in pixels. */
  readonly textureSize: number;
  /** The longest side of a target, in pixels. */
  readonly targetSize: number;
  /** How many textures one draw can read, a mask included. At least 2. */
  readonly texturesPerDraw: number;
}

/** What a device shows its picture on. The sizes may change between frames. */
export interface DeviceCanvas {
  /** The width that it really has, in pixels. */
  readonly width: number;
  /** The height that it really has, in pixels. */
  readonly height: number;
  /** Its real width over the width that was asked for: 1, unless that was more than the GPU can hold. */
  readonly scaleX: number;
  /** The same for its height. */
  readonly scaleY: number;
  /** Whether it has several samples per pixel, and a stencil buffer. */
  readonly multisampled: boolean;
}

/**
 * Somewhere to draw, and the rectangle of pixel space that it shows. Pixel space has y down. In a target, the
 * rectangle's bottom left corner lies at the texture coordinates 0, 0.
 */
export interface Pass {
  /** Null for the canvas. */
  readonly target: GpuTarget | null;
  /** In whole pixels. */
  readonly left: number;
  /** In whole pixels. */
  readonly top: number;
  /** In whole pixels, and no more than the target has. */
  readonly width: number;
  /** In whole pixels, and no more than the target has. */
  readonly height: number;
}

/**
 * All that the renderer asks of a graphics API. The renderer reuses the objects that it passes, so a device copies
 * what it needs later. Colours are premultiplied.
 */
export interface GpuDevice {
  /** What it can hold. */
  readonly limits: DeviceLimits;
  /** What it shows its picture on. */
  readonly canvas: DeviceCanvas;
  /** An empty buffer for vertices, or for 16-bit indices. */
  createBuffer(use: 'vertices' | 'indices'): GpuBuffer;
  /** A texture with no pixels yet, clamped at its edges. Without `smoothing` it is read by nearest neighbour. */
  createTexture(smoothing: boolean): GpuTexture;
  /** A texture to draw into, with sides in pixels that are within the limits. Its contents are undefined. */
  createTarget(width: number, height: number, use: TargetUse): GpuTarget;
  /** Starts to compile a variant. `fragment` is the source of a user's `ShaderProgram`, or empty for the built-in one. */
  startPipeline(variant: Variant, fragment: string): PendingPipeline;
  /** Runs `paint`, which does not throw. Every pass of a frame lies within it. */
  frame(paint: () => void): void;
  /** Sends the clears, draws and callbacks that follow to `pass`, whose pixels are kept. It ends the pass before. */
  beginPass(pass: Pass): void;
  /** Sets a box to a colour, unless that is null. With `stencil` it also zeroes the box in the stencil buffer. */
  clear(box: PixelBox, color: PackedColor | null, stencil: boolean): void;
  /**
   * Draws triangles.
   *
   * @throws TypeError, before anything is drawn, if a user's program lacks the value of a uniform.
   */
  draw(pipeline: GpuPipeline, call: DrawCall): void;
  /**
   * Calls a user's callback with the `matrix`, `color`, `blend` and `scissor` of `call`, then repairs whatever state
   * that changed. What the callback throws is thrown after the repair.
   */
  runNative(callback: NativeCommand['draw'], call: DrawCall): void;
  /** The top left of the canvas as it was asked for, before any `scaleX` and `scaleY`, or all of `target`, in straight alpha. */
  read(width: number, height: number, target?: GpuTarget): Bitmap;
}
