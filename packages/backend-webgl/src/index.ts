/**
 * The backend over plain WebGL 1 or 2, on a canvas of its own or in another engine's context. It needs no `eval`.
 *
 * @packageDocumentation
 */
export { createWebGLBackend } from './create-webgl-backend';
export type { WebGLBackend, WebGLBackendOptions, WebGLFrameStats } from './create-webgl-backend';
export { isWebGLContext, type WebGLNativeContext } from './native-context';
