/**
 * Tessellation, batching and pass planning for Inlay's GPU backends, over a small device interface. The backends
 * share it; it is not yet a stable API, and any release may change it.
 *
 * @packageDocumentation
 */
export { Channel, DrawCall, TextureInput, type PixelBox, type StencilMode } from './device/draw-call';
export type { DeviceCanvas, DeviceLimits, GpuDevice, Pass } from './device/gpu-device';
export type {
  GpuBuffer,
  GpuObject,
  GpuPipeline,
  GpuTarget,
  GpuTexture,
  PendingPipeline,
  TargetUse,
} from './device/gpu-objects';
export { Feature, textureCount, withTextures, type Variant } from './device/variant';
export { attributesOf, type VertexAttribute } from './device/vertex-layout';
export { Cache, GEOMETRY_LIFE, type Cached } from './resources/cache';
export { Renderer } from './renderer';
export type { FrameCounts } from './resources/gpu';
