export {
  FixedSizeContainer,
  fixedSizeContainer,
  type FixedSizeContainerOptions,
} from './fixed-size-container';
export { Image, image, type ImageOptions } from './image';
export { SizedView, type SizedViewOptions } from './sized-view';
export { SolidRect, solidRect, type SolidRectOptions } from './solid-rect';
export { DrawMode, Mesh, mesh, type MeshOptions } from './mesh';
export { NinePatch, ninePatch, type NinePatchOptions } from './nine-patch';
export { NinePatchEx, ninePatchEx, type NinePatchExOptions } from './nine-patch-ex';
export { PatchView, type PatchSource, type PatchViewOptions } from './patch-view';
export { renderCtx2d } from './render-ctx-2d';
export { RenderableView, renderableView, type RenderableViewOptions } from './renderable-view';
export { ScaleView, scaleView, type ScaleViewOptions } from './scale-view';
export type { SpriteAnimation, SpritePlayOptions } from './frame-sequence';
export { Sprite, sprite, type SpriteOptions } from './sprite';
export { TilingImage, tilingImage, type TilingImageOptions } from './tiling-image';
