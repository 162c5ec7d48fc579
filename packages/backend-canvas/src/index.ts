export { createCanvasBackend } from './create-canvas-backend';
export type { CanvasBackendOptions, CanvasLike, CanvasNativeContext } from './canvas-backend-options';
