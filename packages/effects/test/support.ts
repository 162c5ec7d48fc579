import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend } from '@inlay2d/batch-regl';
import { container, solidRect, Stage } from '@inlay2d/view-tree';
import { afterAll, describe, expect } from 'vitest';

export const BACKGROUND = '#d8e0c8';
const BACKENDS = { canvas: createCanvasBackend, webgl: createWebGLBackend, regl: createReglBackend };

/** Runs a suite once for each backend. `open` gives a new stage, and the means to draw it. */
export function describeBackends(title, suite) {
  describe.each(Object.keys(BACKENDS))(`${title} on %s`, (name) => {
    const canvas = document.createElement('canvas');
    const backend = BACKENDS[name]({ canvas });
    afterAll(() => backend.destroy());
    suite((options) => openScreen(backend, canvas, options), name);
  });
}

export function openOwnScreen(name, options, backendOptions = {}) {
  const canvas = document.createElement('canvas');
  return openScreen(BACKENDS[name]({ canvas, ...backendOptions }), canvas, options);
}

function openScreen(backend, canvas, { size = 120, pixelRatio = 1, backgroundColor = BACKGROUND } = {}) {
  const stage = new Stage({ virtualWidth: size, virtualHeight: size, backgroundColor });
  stage.resize(size, size, pixelRatio);
  const errors = [];
  stage.onError((error) => errors.push(error));
  return {
    stage,
    backend,
    canvas,
    errors,
    withNewStage: () => openScreen(backend, canvas, { size, pixelRatio, backgroundColor }),
    draw(using = backend) {
      const { backingWidth, backingHeight } = stage.viewport;
      if (canvas.width !== backingWidth || canvas.height !== backingHeight)
        Object.assign(canvas, { width: backingWidth, height: backingHeight });
      stage.render(using);
      return backend.readPixels();
    },
  };
}

/** Rectangles as x, y, width, height and colour: with a gap, a thin line and a translucent part. Edges are multiples of 4. */
export const ART = [
  [0, 0, 40, 24, '#e03020'],
  [0, 32, 16, 16, '#ffffff'],
  [24, 16, 24, 32, '#2060ff80'],
  [56, 0, 4, 48, '#000000'],
  [8, 8, 8, 8, '#10c040'],
];

export function art(parent, options = {}) {
  return container(parent, options, (view) => {
    for (const [x, y, width, height, color] of ART) solidRect(view, { x, y, width, height, color });
  });
}

/** What the browser makes of {@link ART} as elements, within one that has this style. */
export async function cssPicture(style, { size = 120, pixelRatio = 1 } = {}) {
  const pixels = size * pixelRatio;
  const boxes = ART.map(
    ([x, y, width, height, color]) =>
      `<div style="position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px;background:${color}"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}">
    <foreignObject width="${pixels}" height="${pixels}">
      <div xmlns="http://www.w3.org/1999/xhtml" style="zoom:${pixelRatio}">
        <div style="position:absolute;transform-origin:0 0;${style}">${boxes.join('')}</div>
      </div>
    </foreignObject></svg>`;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  return canvasPicture((context) => context.drawImage(image, 0, 0), pixels);
}

/** What Canvas 2D draws over the background. */
export function canvasPicture(draw, size = 120) {
  const context = new OffscreenCanvas(size, size).getContext('2d', { willReadFrequently: true });
  draw(context);
  context.resetTransform();
  Object.assign(context, { globalCompositeOperation: 'destination-over', globalAlpha: 1, filter: 'none' });
  context.fillStyle = BACKGROUND;
  context.fillRect(0, 0, size, size);
  return { width: size, height: size, pixels: context.getImageData(0, 0, size, size).data };
}

/** How much a Gaussian blur brings to pixel `at` from the pixels that run from `start` to just before `end`. */
export function blurredSpan(at, start, end, sigma) {
  let sum = 0;
  for (let from = start; from < end; from++) sum += Math.exp(-(((from - at) / sigma) ** 2) / 2);
  return sum / (sigma * Math.sqrt(2 * Math.PI));
}

export function paintArt(context, x = 0, y = 0) {
  for (const [left, top, width, height, color] of ART) {
    context.fillStyle = color;
    context.fillRect(x + left, y + top, width, height);
  }
}

export const pixelAt = ({ pixels, width }, x, y) => [
  ...pixels.subarray((y * width + x) * 4, (y * width + x) * 4 + 3),
];

/** The largest difference of any channel, and where it is. */
export function difference(actual, expected) {
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  let levels = 0;
  let worst = 0;
  for (let at = 0; at < actual.pixels.length; at++) {
    const apart = Math.abs(actual.pixels[at] - expected.pixels[at]);
    if (apart > levels) [levels, worst] = [apart, at >> 2];
  }
  const [x, y] = [worst % actual.width, Math.floor(worst / actual.width)];
  return { levels, where: `(${x}, ${y}) is ${pixelAt(actual, x, y)}, not ${pixelAt(expected, x, y)}` };
}

export function expectSame(actual, expected, tolerance, label = '') {
  const { levels, where } = difference(actual, expected);
  expect.soft(levels, `${label} ${where}`).toBeLessThanOrEqual(tolerance);
}

export function expectPixel(picture, x, y, expected, tolerance = 3) {
  const actual = pixelAt(picture, x, y);
  const levels = Math.max(...expected.map((value, i) => Math.abs(value - actual[i])));
  expect(levels, `(${x}, ${y}) is ${actual}, not ${expected}`).toBeLessThanOrEqual(tolerance);
}
