import type { Bitmap } from '@inlay2d/bitmap';
import type { RenderBackend } from '@inlay2d/render-commands';
import type { FrameCounts } from '../../resources/gpu';
import { leaseContext, type AnyCanvas } from '../context/context-lease';
import type { WebGL } from '../context/webgl';
import { Connection, type SharedWith } from './connection';
import type { DeviceFactory } from './webgl-device';

/** The options that every WebGL backend takes. They are described on each backend's own options. */
export interface ContextOptions {
  /** A canvas to open a context on. */
  readonly canvas?: AnyCanvas;
  /** A host's context. */
  readonly gl?: WebGL;
  /** Default true. */
  readonly antialias?: boolean;
  /** Default true with `canvas`. */
  readonly clear?: boolean;
  /** Default true. */
  readonly restoreState?: boolean;
}

/** What sets one WebGL backend apart from another. */
export interface BackendKind<Name extends string> {
  /** The backend's `name`. */
  readonly name: Name;
  /** Called at the start, and again after each loss of the context. */
  readonly createDevice: DeviceFactory;
  /** In place of `canvas` and `gl`: the context of a host that draws through the same library as the device. */
  readonly libraryContext?: WebGL;
}

/** A backend over a WebGL context. */
export interface ContextBackend<Name extends string> extends RenderBackend {
  /** Its kind's name. */
  readonly name: Name;
  /** The context that it draws with. */
  readonly gl: WebGL;
  /** The last frame's counts. */
  readonly stats: Readonly<FrameCounts>;
}

/**
 * Makes a backend that outlives the loss of its context. The options must name exactly one context.
 *
 * @throws Error if WebGL is unavailable or the context is lost, and whatever making the device throws.
 */
export function openBackend<Name extends string>(
  options: ContextOptions,
  { name, createDevice, libraryContext }: BackendKind<Name>,
): ContextBackend<Name> {
  const { canvas, antialias = true, clear = Boolean(canvas) } = options;
  const lease = canvas ? leaseContext(canvas, antialias) : null;
  const gl = lease?.gl ?? options.gl ?? libraryContext!;
  const settings = { sharedWith: sharingOf(options), clear, createDevice };
  const stats = { drawCalls: 0, bytesUploaded: 0 };
  let connection: Connection | null = null;
  let destroyed = false;
  // The size of the last list.
  let { width, height } = gl.canvas;

  /** Null while the context is lost. */
  function connect(): Connection | null {
    if (destroyed) throw new Error('The backend is destroyed');
    if (gl.isContextLost()) return null;
    try {
      connection ??= new Connection(gl, settings, stats);
    } catch (error) {
      throwUnlessLost(error);
    }
    return gl.isContextLost() ? null : connection;
  }

  /** A context can be lost between any two calls, and then answers null to everything, which fails in many ways. */
  function throwUnlessLost(error: unknown): void {
    if (!gl.isContextLost()) throw error;
  }

  function unlessLost(picture: Bitmap | undefined): Bitmap {
    if (!picture || gl.isContextLost()) throw new Error('The WebGL context is lost');
    return picture;
  }

  function disconnect(): void {
    const ending = connection;
    connection = null;
    ending?.destroy();
  }

  // Everything on the GPU is derived from the list, so a lost context only has to be forgotten.
  function onLost(event: Event): void {
    event.preventDefault();
    disconnect();
  }

  function destroy(): void {
    if (destroyed) return;
    destroyed = true;
    gl.canvas.removeEventListener('webglcontextlost', onLost);
    lease?.end();
    disconnect();
  }

  function start(): number {
    try {
      const maxBitmapSize = connect()?.device.limits.targetSize ?? lease?.formerTargetSize;
      if (!maxBitmapSize) throw new Error('The WebGL context is lost: wait for webglcontextrestored');
      gl.canvas.addEventListener('webglcontextlost', onLost);
      return maxBitmapSize;
    } catch (error) {
      destroy();
      throw error;
    }
  }

  return {
    name,
    capabilities: { shaders: true, maxBitmapSize: start(), filters: true },
    gl,
    stats,
    get stale() {
      return connection ? connection.renderer.stale : !destroyed && !gl.isContextLost();
    },
    render(list) {
      stats.drawCalls = 0;
      stats.bytesUploaded = 0;
      width = list.width;
      height = list.height;
      const current = connect();
      try {
        current?.render(list);
      } catch (error) {
        throwUnlessLost(error);
      }
    },
    renderOffscreen: (list) => unlessLost(connect()?.renderOffscreen(list)),
    readPixels: () => unlessLost(connect()?.read(Math.round(width) || 1, Math.round(height) || 1)),
    destroy,
  };
}

function sharingOf({ canvas, gl, restoreState = true }: ContextOptions): SharedWith {
  if (canvas) return 'nobody';
  if (!gl) return 'same library';
  return restoreState ? 'unaware host' : 'resetting host';
}
