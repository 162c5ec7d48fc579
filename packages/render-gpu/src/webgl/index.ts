/**
 * What the devices over WebGL share: the shaders, the life of a context, a host's state, uploads and reading back.
 * It is not yet a stable API, and any release may change it.
 *
 * @packageDocumentation
 */
export { checkContextOptions } from './backend/check-context-options';
export {
  openBackend,
  type BackendKind,
  type ContextBackend,
  type ContextOptions,
} from './backend/open-backend';
export type { DeviceFactory, WebGLDevice } from './backend/webgl-device';
export type { AnyCanvas } from './context/context-lease';
export { canvasOf, limitsOf } from './context/describe-context';
export { VERTEX_ARRAY_BINDING, vertexArraysOf, type VertexArrays } from './context/versioned-calls';
export type { WebGL } from './context/webgl';
export { BLEND_FACTORS, ScissorBox, STENCIL_OPERATIONS } from './drawing/fixed-state';
export type { BlendFactor, StencilOperation } from './drawing/fixed-state';
export { createNativeValues, setNativeValues, type NativeValues } from './drawing/native-values';
export { startLinking, type LinkedProgram } from './shaders/link-program';
export { ShaderUniforms, writeColor } from './shaders/shader-uniforms';
export { checkUserUniforms, type UserUniform } from './shaders/user-uniforms';
export { readCanvas, readRows, storedToBitmap } from './transfer/read-canvas';
export { uploadBitmap, uploadRange } from './transfer/upload';
