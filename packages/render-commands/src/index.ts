/**
 * A retained 2D command list, what records into it, and the interface of the backends that draw it.
 *
 * @packageDocumentation
 */
export type { BackendCapabilities, RenderBackend } from './backend/render-backend';
export { BlendMode } from './commands/blend-mode';
export type {
  Command,
  MeshCommand,
  MeshData,
  NativeCommand,
  NativeContext,
  PathCommand,
  PlacedCommand,
  QuadCommand,
} from './commands/command';
export { multiplyPacked, PACKED_WHITE, type PackedColor } from './commands/packed-color';
export { quadStyle, type QuadStyle, type ShaderProgram } from './commands/quad-style';
export type {
  BitmapPaint,
  ColorPaint,
  GradientPaint,
  GradientStop,
  Paint,
  Shape,
  StrokeStyle,
} from './commands/shape';
export { CommandGroup, type ClipPath, type Layer, type LayerFilter } from './list/command-group';
export { CommandList } from './list/command-list';
export { BLOCK_SHIFT, CommandPage } from './list/command-page';
export { Recorder, type BitmapFrame } from './list/recorder';
export { paintingOrder, Span } from './list/span';
export * from './immediate/index';
