import type { RenderBackend } from '@inlay2d/render-commands';
import { checkContextOptions, openBackend } from '@inlay2d/render-gpu/webgl';
import type { Regl } from 'regl';
import { ReglDevice } from './device/regl-device';

/** Options of {@link createReglBackend}. Give exactly one of `canvas`, `gl` and `regl`. */
export interface ReglBackendOptions {
  /**
   * A canvas for the backend alone. It opens a WebGL 2 context on it, or failing that WebGL 1. After `destroy`, that
   * context is given up as soon as other backends need the room.
   */
  readonly canvas?: HTMLCanvasElement | OffscreenCanvas;
  /** A context of either WebGL version that another engine draws with too. */
  readonly gl?: WebGLRenderingContext | WebGL2RenderingContext;
  /** The instance of an application built on regl. The backend draws through it, and never destroys it. */
  readonly regl?: Regl;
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
export interface ReglFrameStats {
  /** Draw calls made, apart from those of native callbacks. */
  readonly drawCalls: number;
  /** Bytes of vertices, indices and bitmaps sent to the GPU. */
  readonly bytesUploaded: number;
}

/** The WebGL backend built on regl. While its context is lost it draws nothing; once that is restored it is `stale`. */
export interface ReglBackend extends RenderBackend {
  /** Tells it from other backends. */
  readonly name: 'regl';
  /** The context it draws with. If you change its state outside a native callback, make the backend with `{ gl }`. */
  readonly gl: WebGLRenderingContext | WebGL2RenderingContext;
  /** Counts for the last frame. The same object is updated by each `render`. */
  readonly stats: ReglFrameStats;
}

/**
 * Makes a backend that draws with WebGL 1 or 2, on a canvas of its own or as a guest in another engine's context.
 * It always draws to the canvas, whatever framebuffer is bound.
 *
 * @throws TypeError unless the options have exactly one of `canvas`, `gl` and `regl`.
 * @throws Error if WebGL is unavailable, the context is lost, or the Content Security Policy lacks `'unsafe-eval'`.
 */
export function createReglBackend(options: ReglBackendOptions): ReglBackend {
  const { canvas, gl, regl } = options ?? {};
  // regl documents `_gl` as its way to the context.
  const reglContext = regl?._gl;
  checkContextOptions(
    options,
    { canvas: Boolean(canvas?.getContext), gl: Boolean(gl?.drawElements), regl: Boolean(reglContext) },
    'canvas, gl (a WebGL context) and regl',
  );
  return openBackend(options, {
    name: 'regl',
    libraryContext: reglContext,
    createDevice: (context, repair) => new ReglDevice(context, repair, regl),
  });
}
