import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createReglBackend } from '@inlay2d/batch-regl';
import { Bitmap } from '@inlay2d/bitmap';
import { Stage } from '@inlay2d/view-tree';
import { afterAll, describe, expect } from 'vitest';

export const BACKGROUND = '#204060';

/** Runs a suite once for each backend. `paint(build)` gives the picture of a new stage, `paint.again` redraws it. */
export function describeBackends(title, suite, size = 100) {
  describe.each([
    ['canvas', createCanvasBackend],
    ['regl', createReglBackend],
  ])(`${title} on %s`, (name, createBackend) => {
    const backend = createBackend({ canvas: new OffscreenCanvas(size, size) });
    let stage;
    const paint = (build, backgroundColor = BACKGROUND) => {
      stage = new Stage({ virtualWidth: size, virtualHeight: size, backgroundColor });
      build(stage);
      return paint.again();
    };
    paint.again = () => {
      const errors = [];
      const stop = stage.onError((error) => errors.push(error));
      stage.render(backend);
      stop();
      if (errors.length) throw errors[0];
      return backend.readPixels();
    };
    afterAll(() => backend.destroy());
    suite(paint, name);
  });
}

/** What the browser's own Canvas 2D draws. */
export function reference(draw, size = 100) {
  const context = new OffscreenCanvas(size, size).getContext('2d', { willReadFrequently: true });
  context.fillStyle = BACKGROUND;
  context.fillRect(0, 0, size, size);
  draw(context);
  return Bitmap.fromImage(context.getImageData(0, 0, size, size));
}

export function toCanvas({ width, height, pixels }) {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  return canvas;
}

export function pixelAt({ pixels, width }, x, y) {
  return [...pixels.subarray((y * width + x) * 4, (y * width + x) * 4 + 4)];
}

export function expectPixel(picture, x, y, expected, tolerance = 3) {
  const actual = pixelAt(picture, x, y);
  const error = Math.max(...expected.map((value, i) => Math.abs(value - actual[i])));
  expect(error, `(${x}, ${y}) is ${actual}, not ${expected}`).toBeLessThanOrEqual(tolerance);
}

/**
 * Every channel must lie within the range of the expected pixels up to `reach` away, give or take `tolerance`.
 * A reach of 1 forgives another way of anti-aliasing an edge, and nothing else.
 */
export function expectPicture(actual, expected, { reach = 1, tolerance = 4, label = '' } = {}) {
  const { width, height, pixels } = expected;
  const wrong = [];
  for (let at = 0; at < pixels.length && wrong.length < 4; at++) {
    const value = actual.pixels[at];
    if (Math.abs(value - pixels[at]) <= tolerance) continue;
    const [x, y] = [(at >> 2) % width, Math.floor(at / 4 / width)];
    const near = [];
    for (let j = Math.max(0, y - reach); j <= Math.min(height - 1, y + reach); j++) {
      for (let i = Math.max(0, x - reach); i <= Math.min(width - 1, x + reach); i++)
        near.push(pixels[(j * width + i) * 4 + (at & 3)]);
    }
    if (value < Math.min(...near) - tolerance || value > Math.max(...near) + tolerance)
      wrong.push(`${label} (${x}, ${y}) is ${pixelAt(actual, x, y)}, not ${pixelAt(expected, x, y)}`);
  }
  expect(wrong).toEqual([]);
}

export function bitmapOf(width, height, colorAt) {
  const pixels = [];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) pixels.push(...colorAt(x, y));
  return Bitmap.fromPixels(width, height, pixels);
}

/** Red and green above, blue and white below. */
export const QUARTERS = Bitmap.fromPixels(
  2,
  2,
  [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255],
);
