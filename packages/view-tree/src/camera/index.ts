export { Camera, camera, type CameraTarget, type CameraTweenOptions } from './camera';
export { CameraContainer, cameraContainer, type CameraContainerOptions } from './camera-container';
export type { CameraState } from './camera-state';
