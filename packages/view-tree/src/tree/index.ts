export { build } from './build';
export { Container, container, type ContainerOptions, type TransformChange } from './container';
export { onDestroy, onReparent, whileOnStage } from './lifecycle';
export { raiseView, type RaisedView, type RaiseOptions } from './raise';
export { descendants, findViewByName } from './search';
export { Stage, type FrameStats, type StageOptions, type StageResolution } from './stage';
export { View } from './view';
export { viewOfSpan } from './view-of-span';
export type { ScaledSizeOptions, ViewOptions } from './view-options';
