import type { Bitmap } from '@inlay2d/bitmap';

/** Something that a device made. */
export interface GpuObject {
  /** Frees its memory. It is called once, and the object is not used afterwards. */
  destroy(): void;
}

/** Vertices or indices on the GPU. */
export interface GpuBuffer extends GpuObject {
  /** Gives it a new size and a copy of `contents`. A number is a size in bytes, filled with zeros. */
  replace(contents: Float32Array | Uint32Array | Uint16Array | number): void;
  /** Copies `count` elements of `data`, from element `from`, to `byteOffset` in a buffer of vertices. They fit. */
  write(byteOffset: number, data: Float32Array | Uint32Array, from: number, count: number): void;
}

/** A picture that shaders read. */
export interface GpuTexture extends GpuObject {
  /** Takes a bitmap's size and pixels, top row first. They are multiplied by alpha unless `raw` is true. */
  write(bitmap: Bitmap, raw: boolean): void;
}

/** What a target is for. A `'mask'` has a stencil buffer, and only a `'smooth'` one is filtered when read. */
export type TargetUse = 'mask' | 'smooth' | 'sharp';

/** A texture that can be drawn into. */
export interface GpuTarget extends GpuObject {
  /** It is destroyed with the target. */
  readonly texture: GpuTexture;
}

/** Compiled shaders. What they hold is the device's own affair. */
export type GpuPipeline = GpuObject;

/** Shaders that are being compiled. It is either finished or destroyed. */
export interface PendingPipeline extends GpuObject {
  /** False while `finish` is known to have to wait. */
  readonly isReady: boolean;
  /**
   * Waits for the shaders.
   *
   * @throws Error with the compiler's log if they do not compile.
   */
  finish(): GpuPipeline;
}
