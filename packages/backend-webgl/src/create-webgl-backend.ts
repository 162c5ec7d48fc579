import type { RenderBackend } from '@inlay2d/render-commands';
import { checkContextOptions, openBackend } from '@inlay2d/render-gpu/webgl';
import { PlainDevice } from './device/plain-device';

/** Options of {@link createWebGLBackend}. Give exactly one of `canvas` and `gl`. */
export interface WebGLBackendOptions {
  /**
   * A canvas for the backend alone. It opens a WebGL 2 context on it, or failing that WebGL 1. After `destroy`, that
   * context is given up as soon as other backends need the room.
   */
  readonly canvas?: HTMLCanvasElement | OffscreenCanvas;
  /** A context of either WebGL version that another engine draws with too. */
  readonly gl?: WebGLRenderingContext | WebGL2RenderingContext;
  /**
   * With `canvas`: whether to ask for multisampling. Default true. Paths are anti-aliased either way; without it the
   * edges of turned quads and of meshes are not, and intricate paths take more draw calls.
   */
  readonly antialias?: boolean;
  /**
   * Whether each frame starts by clearing to the list's background and border colours; the stencil buffer is then the
   * backend's too. Default true with `canvas`, and otherwise false, which draws over the host's picture.
   */
  readonly clear?: boolean;
  /**
   * With `gl`: whether to leave the context's state as it was found. Default true. Reading the state makes the
   * browser wait for its GPU process, so turn this off if the host can reset its own, as `resetState()` does in
   * three.js and PixiJS.
   */
  readonly restoreState?: boolean;
}

/** What the last frame cost. */
export interface WebGLFrameStats {
  /** Draw calls made, apart from those of native callbacks. */
  readonly drawCalls: number;
  /** Bytes of vertices, indices and bitmaps sent to the GPU. */
  readonly bytesUploaded: number;
}

/** The plain WebGL backend. While its context is lost it draws nothing; once that is restored it is `stale`. */
export interface WebGLBackend extends RenderBackend {
  /** Tells it from other backends. */
  readonly name: 'webgl';
  /** The context it draws with. If you change its state outside a native callback, make the backend with `{ gl }`. */
  readonly gl: WebGLRenderingContext | WebGL2RenderingContext;
  /** Counts for the last frame. The same object is updated by each `render`. */
  readonly stats: WebGLFrameStats;
}

/**
 * Makes a backend that draws with WebGL 1 or 2, on a canvas of its own or as a guest in another engine's context.
 * It always draws to the canvas, whatever framebuffer is bound. It works under any Content Security Policy.
 *
 * @throws TypeError unless the options have exactly one of `canvas` and `gl`.
 * @throws Error if WebGL is unavailable or the context is lost.
 */
export function createWebGLBackend(options: WebGLBackendOptions): WebGLBackend {
  const { canvas, gl } = options ?? {};
  checkContextOptions(
    options,
    { canvas: Boolean(canvas?.getContext), gl: Boolean(gl?.drawElements) },
    'canvas and gl (a WebGL context)',
  );
  return openBackend(options, {
    name: 'webgl',
    createDevice: (context, repair) => new PlainDevice(context, repair),
  });
}
