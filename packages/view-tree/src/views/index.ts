export {
  FixedSizeContainer,
  fixedSizeContainer,
  type FixedSizeContainerOptions,
} from './fixed-size-container';
export { Image, image, type ImageOptions } from './image';
export { SizedView, type SizedViewOptions } from './sized-view';
export { SolidRect, solidRect, type SolidRectOptions } from './solid-rect';
