export { Scene, type SceneSignal } from './scene';
export { SceneContainer, sceneContainer, type SceneChangeOptions } from './scene-container';
export { Transition } from './transition';
