import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend, type ReglBackendOptions } from '@inlay2d/batch-regl';
import type { Bitmap } from '@inlay2d/bitmap';
import { onTestFinished } from 'vitest';
import { SIZE } from '../scenes';

export const createCanvas = () =>
  Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });

/** Both WebGL backends. `openBackend` makes one that lasts for the current test, by default on a new canvas. */
export const BACKENDS = Object.entries({
  'batch-regl': createReglBackend,
  'backend-webgl': createWebGLBackend,
}).map(([name, createBackend]) => ({
  name,
  createBackend,
  openBackend(options: ReglBackendOptions = { canvas: createCanvas() }) {
    const backend = createBackend(options);
    onTestFinished(() => {
      backend.destroy();
      backend.gl.getExtension('WEBGL_lose_context')?.loseContext();
    });
    return backend;
  },
}));

/** Resolves once an event has come and gone. */
export const settled = (target: EventTarget, type: string) =>
  new Promise((resolve) => target.addEventListener(type, () => setTimeout(resolve), { once: true }));

/** The canvas as stored: premultiplied, bottom row first. */
export function readCanvas(gl: WebGLRenderingContext | WebGL2RenderingContext): Uint8Array {
  const pixels = new Uint8Array(SIZE * SIZE * 4);
  gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

export const pixelAt = ({ pixels, width }: Bitmap, x: number, y: number) => [
  ...pixels!.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

export const largestDifference = (a: Uint8Array, b: Uint8Array) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
