/**
 * The WebGL backend built on regl, on a canvas of its own or in another engine's context.
 *
 * @packageDocumentation
 */
export { createReglBackend } from './create-regl-backend';
export type { ReglBackend, ReglBackendOptions, ReglFrameStats } from './create-regl-backend';
export { isReglContext, type ReglNativeContext } from './native-context';
