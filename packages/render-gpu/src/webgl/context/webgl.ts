/** A context of either WebGL version. */
export type WebGL = WebGLRenderingContext | WebGL2RenderingContext;

/** Tells the versions apart, also for a context of another window, or where the WebGL 2 class does not exist. */
export function isWebGL2(gl: WebGL): gl is WebGL2RenderingContext {
  return 'texStorage2D' in gl;
}
