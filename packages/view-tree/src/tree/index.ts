export { build } from './build';
export { Container, container, type ContainerOptions } from './container';
export { onDestroy, whileOnStage } from './lifecycle';
export { descendants, findViewByName } from './search';
export { Stage, type FrameStats, type StageOptions, type StageResolution } from './stage';
export { View } from './view';
export type { ScaledSizeOptions, ViewOptions } from './view-options';
