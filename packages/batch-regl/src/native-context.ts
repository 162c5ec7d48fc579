import type { NativeContext } from '@inlay2d/render-commands';
import type { Regl } from 'regl';

/**
 * What a native callback gets from the regl backend. The target, the viewport, the clip's bounding box and the
 * command's blend mode (on premultiplied colour) are set, for regl commands and raw calls alike; the depth and
 * stencil tests are off. Change any state: the backend sets its own again. The object is reused, so keep no reference.
 */
export interface ReglNativeContext extends NativeContext {
  /** Tells this backend's contexts from others'. */
  readonly backend: 'regl';
  /**
   * The host's instance if the backend was given one. Otherwise it is the backend's own, which checks no arguments
   * and is replaced after a lost context: make your commands anew when it is not the one you saw last.
   */
  readonly regl: Regl;
  /** The context that `regl` draws with. */
  readonly gl: WebGLRenderingContext | WebGL2RenderingContext;
  /** A column-major `mat3` from the command's coordinates to clip space. */
  readonly projection: Float32Array;
  /** The command's tint as a premultiplied `vec4`, each channel from 0 to 1. */
  readonly color: Float32Array;
}

/** Whether a native callback is being run by the regl backend, which gives it `regl` and `gl`. */
export function isReglContext(context: NativeContext): context is ReglNativeContext {
  return context.backend === 'regl';
}
