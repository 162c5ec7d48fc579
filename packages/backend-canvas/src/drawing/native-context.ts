import type { NativeContext } from '@inlay2d/render-commands';

/** What a native callback is given by the Canvas 2D backend. */
export interface CanvasNativeContext extends NativeContext {
  /** Tells this backend from others. */
  readonly backend: 'canvas';
  /**
   * The current target, with the command's transform, opacity, blend mode and clips in force. Change any
   * state, but match each `save` with a `restore`.
   */
  readonly context: CanvasRenderingContext2D;
}

/** Whether a native callback is being run by the Canvas 2D backend, which gives it `context`. */
export function isCanvasContext(context: NativeContext): context is CanvasNativeContext {
  return context.backend === 'canvas';
}
