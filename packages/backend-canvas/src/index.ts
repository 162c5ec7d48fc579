/**
 * The Canvas 2D backend, for a strict CSP, no GPU, workers and Node.
 *
 * @packageDocumentation
 */
export { createCanvasBackend } from './create-canvas-backend';
export type { CanvasBackendOptions, CanvasLike } from './canvas-backend-options';
export { isCanvasContext, type CanvasNativeContext } from './drawing/native-context';
