import { Bitmap, type CanvasFactory } from '@inlay2d/bitmap';
import { createPlatformCanvas, describeValue, refuseType } from '@inlay2d/internal';
import type { RenderBackend } from '@inlay2d/render-commands';
import { CanvasCache } from './cache/canvas-cache';
import { MAX_SIZE } from './cache/check-size';
import type { CanvasBackendOptions } from './canvas-backend-options';
import { createListPainter } from './drawing/draw-list';
import type { Context } from './drawing/canvas-state';

/**
 * Makes a backend that draws with Canvas 2D: in a page, also under a Content Security Policy without
 * `unsafe-eval`, in a worker, or in Node. It draws every command but a style's `program`, so
 * `capabilities.shaders` is false. Setting the canvas's size is left to the caller, or to `mountStage`.
 *
 * @throws TypeError unless exactly one of `canvas` and `context` is given and leads to a 2D context.
 */
export function createCanvasBackend(options: CanvasBackendOptions): RenderBackend {
  const { canvas: own, context: shared, clear = !shared } = options ?? {};
  const context = (own ? !shared && own.getContext?.('2d') : shared) as Context | undefined;
  if (!context?.drawImage) {
    throw new TypeError(
      `options must have either a canvas that is free for 2D or a 2D context, got ${describeValue(own)} and ${describeValue(shared)}`,
    );
  }
  const { canvas } = context;
  const { createCanvas = defaultFactory(canvas) } = options;
  if (typeof createCanvas !== 'function') refuseType('createCanvas', 'a function', createCanvas);
  const cache = new CanvasCache(createCanvas);
  const paint = createListPainter(context, cache, clear);
  let width = 0;
  let height = 0;
  let outdated = false;
  let destroyed = false;

  // A browser that resets its GPU wipes every 2D canvas, the cached ones included.
  const onRestored = (): void => {
    cache.clear();
    outdated = true;
  };
  canvas.addEventListener?.('contextrestored', onRestored);

  return {
    name: 'canvas',
    capabilities: { shaders: false, maxBitmapSize: MAX_SIZE, filters: true },
    get stale() {
      return outdated || cache.changed();
    },
    render(list) {
      if (destroyed) throw new Error('The backend is destroyed');
      ({ width, height } = list);
      outdated = false;
      cache.nextFrame(false);
      paint(list);
    },
    renderOffscreen(list) {
      if (destroyed) throw new Error('The backend is destroyed');
      const target = createCanvas(list.width, list.height).getContext('2d') as Context;
      // The cache is about to forget which bitmaps the canvas shows.
      outdated = true;
      cache.nextFrame(true);
      createListPainter(target, cache, true)(list);
      return readContext(target, list.width, list.height);
    },
    readPixels: () => readContext(context, width || canvas.width, height || canvas.height),
    destroy() {
      destroyed = true;
      outdated = false;
      cache.clear();
      canvas.removeEventListener?.('contextrestored', onRestored);
    },
  };
}

function readContext(context: Context, width: number, height: number): Bitmap {
  const image = context.getImageData(0, 0, width, height);
  return Bitmap.fromPixels(image.width, image.height, image.data);
}

/** Node has no canvas of its own, so there the target's class makes more. */
function defaultFactory(target: HTMLCanvasElement): CanvasFactory {
  if (globalThis.OffscreenCanvas || (globalThis.document && target.ownerDocument))
    return createPlatformCanvas;
  const Canvas = target.constructor as typeof OffscreenCanvas;
  return (width, height) => new Canvas(width, height);
}
