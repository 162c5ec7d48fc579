import type { NativeContext } from '@inlay2d/render-commands';

/**
 * What a native callback gets from the plain WebGL backend. The target, the viewport, the clip's bounding box and
 * the command's blend mode (on premultiplied colour) are set; the depth and stencil tests are off. Change any state:
 * the backend sets its own again. The object is reused, so keep no reference.
 */
export interface WebGLNativeContext extends NativeContext {
  /** Tells this backend's contexts from others'. */
  readonly backend: 'webgl';
  /** The context to draw with. What you made in it is gone after it has been lost. */
  readonly gl: WebGLRenderingContext | WebGL2RenderingContext;
  /** A column-major `mat3` from the command's coordinates to clip space. */
  readonly projection: Float32Array;
  /** The command's tint as a premultiplied `vec4`, each channel from 0 to 1. */
  readonly color: Float32Array;
}

/** Whether a native callback is being run by the plain WebGL backend. False for `batch-regl`, which has its own test. */
export function isWebGLContext(context: NativeContext): context is WebGLNativeContext {
  return context.backend === 'webgl';
}
