import type { RenderBackend } from '@inlay2d/render-commands';
import type { Regl } from 'regl';
import { openDevice, type Device } from './context/device';
import { openContext } from './context/start-regl';
import type { ReglFrameStats } from './gpu/gpu';

/** Options of {@link createReglBackend}. Give exactly one of `canvas`, `gl` and `regl`. */
export interface ReglBackendOptions {
  /** A canvas for the backend alone. It opens a WebGL 2 context on it, or failing that WebGL 1. */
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

/** The WebGL backend. While its context is lost it draws nothing; once that is restored it is `stale`. */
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
 * @throws Error if WebGL is unavailable, the context is lost, or the Content Security Policy lacks `'unsafe-eval'`.
 */
export function createReglBackend(options: ReglBackendOptions): ReglBackend {
  const { canvas, gl: hostGl, regl, antialias = true, clear = !!canvas, restoreState = true } = options ?? {};
  if (+!!canvas + +!!hostGl + +!!regl !== 1 || !(canvas?.getContext ?? (hostGl ?? regl?._gl)?.drawElements)) {
    const given = Object.entries(options ?? {}).map(
      ([name, value]) => `${name}: ${value?.constructor.name ?? value}`,
    );
    throw new TypeError(
      `options must have one of canvas, gl (a WebGL context) and regl, got { ${given.join(', ')} }`,
    );
  }
  const gl = canvas ? openContext(canvas, antialias) : (hostGl ?? regl!._gl);
  if (gl.isContextLost()) throw new Error('The WebGL context is lost: wait for webglcontextrestored');
  const stats = { drawCalls: 0, bytesUploaded: 0 };
  const open = (): Device => openDevice(gl, { regl, foreign: !!hostGl, restoreState, clear }, stats);
  let device: Device | null = open();
  let destroyed = false;
  let width = gl.drawingBufferWidth;
  let height = gl.drawingBufferHeight;

  const close = (): void => {
    device?.destroy();
    device = null;
  };
  // Everything on the GPU is derived from the list, so a lost context only has to be forgotten.
  const onLost = (event: Event): void => {
    event.preventDefault();
    close();
  };
  gl.canvas.addEventListener('webglcontextlost', onLost);

  const current = (): Device | null => {
    if (destroyed) throw new Error('The backend is destroyed');
    return gl.isContextLost() ? null : (device ??= open());
  };

  return {
    name: 'regl',
    capabilities: { shaders: true, maxBitmapSize: device.maxBitmapSize },
    gl,
    stats,
    get stale() {
      return device ? device.stale() : !destroyed && !gl.isContextLost();
    },
    render(list) {
      stats.drawCalls = stats.bytesUploaded = 0;
      ({ width, height } = list);
      current()?.render(list);
    },
    readPixels() {
      const reader = current();
      if (!reader) throw new Error('The WebGL context is lost');
      return reader.read(Math.round(width) || 1, Math.round(height) || 1);
    },
    destroy() {
      destroyed = true;
      gl.canvas.removeEventListener('webglcontextlost', onLost);
      close();
    },
  };
}
