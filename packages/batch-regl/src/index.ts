/**
 * The WebGL backend, on a canvas of its own or in another engine's context.
 *
 * @packageDocumentation
 */
export { createReglBackend, type ReglBackend, type ReglBackendOptions } from './create-regl-backend';
export type { ReglFrameStats } from './gpu/gpu';
export { isReglContext, type ReglNativeContext } from './painting/native-context';
