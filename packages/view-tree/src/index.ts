export { build } from './tree/build';
export { Container, container, type ContainerOptions } from './tree/container';
export { onDestroy, whileOnStage } from './tree/lifecycle';
export { descendants, findViewByName } from './tree/search';
export { Stage, type FrameStats, type StageOptions, type StageResolution } from './tree/stage';
export { View } from './tree/view';
export type { ScaledSizeOptions, ViewOptions } from './tree/view-options';
export {
  FixedSizeContainer,
  fixedSizeContainer,
  type FixedSizeContainerOptions,
} from './views/fixed-size-container';
export { Image, image, type ImageOptions } from './views/image';
export { SizedView, type SizedViewOptions } from './views/sized-view';
export { SolidRect, solidRect, type SolidRectOptions } from './views/solid-rect';
