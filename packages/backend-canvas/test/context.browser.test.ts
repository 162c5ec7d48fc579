import { createCanvasBackend, type CanvasNativeContext } from '@inlay2d/backend-canvas';
import { Bitmap, Bitmaps, readPixels, rgba, toSlice } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import { bitmapPaint } from '@inlay2d/render-commands';
import { createCssFont, text } from '@inlay2d/text-bitmapfont';
import { Stage, circle, graphics } from '@inlay2d/view-tree';
import { afterEach, expect, test, vi } from 'vitest';
import { createScene } from './pages/scene';
import { listOf, pixelAt } from './recording';

const newContext = () =>
  Object.assign(document.createElement('canvas'), { width: 90, height: 30 }).getContext('2d', {
    willReadFrequently: true,
  })!;
const sprite = toSlice(Bitmap.fromPixels(4, 4, new Uint8Array(64).fill(255)));

test("a host's state neither changes the picture nor is changed by it", () => {
  const stage = createScene();
  graphics(stage, {}, (g) => g.stroke('#0008', (p) => p.rect(5, 5, 70, 20), { thickness: 3 }));
  circle(stage, { radius: 9, color: '#0ff', blendMode: 'multiply' });
  const alone = createCanvasBackend({ context: newContext(), clear: true });
  stage.render(alone);

  const context = newContext();
  const state = {
    globalAlpha: 0.25,
    globalCompositeOperation: 'xor',
    fillStyle: '#123456',
    strokeStyle: '#654321',
    lineWidth: 9,
    lineJoin: 'round',
    lineDashOffset: 2,
    shadowColor: '#ff0000',
    shadowOffsetX: 3,
    filter: 'blur(2px)',
    imageSmoothingEnabled: false,
    imageSmoothingQuality: 'high',
  };
  Object.assign(context, state);
  context.rect(0, 0, 4, 4);
  context.setLineDash([1, 2]);
  context.setTransform(2, 1, 0, 2, 5, 5);
  const guest = createCanvasBackend({ context, clear: true });
  for (let frame = 0; frame < 2; frame++) {
    stage.render(guest);
    expect(guest.readPixels().pixels).toEqual(alone.readPixels().pixels);
  }
  expect(context).toMatchObject(state);
  expect(context.getLineDash()).toEqual([1, 2]);
  expect(`${context.getTransform()}`).toBe('matrix(2, 1, 0, 2, 5, 5)');
  expect([context.isPointInPath(2, 2), context.isPointInPath(20, 20)]).toEqual([true, false]);
});

test('a native callback draws in place, and what it sets does not last', () => {
  const backend = createCanvasBackend({ canvas: newContext().canvas });
  listOf(90, 30)
    .record((r) => {
      r.quad(sprite, 0, 0, 4, 4);
      r.matrix.tx = 10;
      r.color = rgba(255, 255, 255, 0.2).premultiplied;
      r.native((native) => {
        const { context } = native as CanvasNativeContext;
        context.fillStyle = '#f00';
        context.fillRect(0, 0, 4, 4);
        context.globalAlpha = 0;
        context.translate(50, 50);
      });
      r.quad(sprite, 10, 0, 4, 4);
    })
    .render(backend);
  expect([2, 12, 22].map((x) => pixelAt(backend.readPixels(), x, 2))).toEqual([
    [255, 255, 255, 255],
    [255, 0, 0, 51],
    [255, 255, 255, 51],
  ]);
});

test('an upright sprite costs one call, and one out of sight none', () => {
  const context = newContext();
  const backend = createCanvasBackend({ context });
  const methods = ['drawImage', 'setTransform', 'resetTransform', 'save', 'restore'] as const;
  const spies = methods.map((method) => vi.spyOn(context, method));
  const count = (sprites: number) => {
    spies.forEach((spy) => spy.mockClear());
    listOf(90, 30)
      .record((r) => {
        for (let i = 0; i < sprites; i++) for (const y of [3.3, 31, -7]) r.quad(sprite, i * 0.7, y, 5.5, 6);
      })
      .render(backend);
    return spies.map((spy) => spy.mock.calls.length);
  };
  const [, ...overhead] = count(1);
  expect(count(100)).toEqual([100, ...overhead]);
});

test('a line thinner than a pixel never vanishes', () => {
  const backend = createCanvasBackend({ canvas: newContext().canvas });
  const { record } = listOf(90, 30);
  for (let step = 0; step < 10; step++) {
    record((r) => r.quad(Bitmaps.white, 5 + step / 10, 0, 0.4, 30)).render(backend);
    const [left, right] = [5, 6].map((x) => pixelAt(backend.readPixels(), x, 9)[3]);
    expect(Math.abs(left + right - 102)).toBeLessThan(8);
  }
});

test('after the browser has wiped its canvases, the same picture returns', () => {
  const made: OffscreenCanvas[] = [];
  const { canvas } = newContext();
  const backend = createCanvasBackend({
    canvas,
    createCanvas: (width, height) => made[made.push(new OffscreenCanvas(width, height)) - 1],
  });
  const stage = createScene();
  stage.render(backend);
  const before = backend.readPixels().pixels;
  // No API loses a 2D context on demand, so this does what the browser would.
  for (const each of [canvas, ...made]) each.getContext('2d')!.reset();
  canvas.dispatchEvent(new Event('contextrestored'));
  expect(stage.needsRender).toBe(true);
  stage.render(backend);
  expect(stage.needsRender).toBe(false);
  expect(backend.readPixels().pixels).toEqual(before);

  backend.destroy();
  canvas.dispatchEvent(new Event('contextrestored'));
  expect(backend.stale).toBe(false);
});

afterEach(() => vi.unstubAllGlobals());

test("a host's context gets no property that the browser lacks", () => {
  const context = newContext();
  const { prototype } = CanvasRenderingContext2D;
  const descriptors = Object.getOwnPropertyDescriptors(prototype);
  delete prototype.filter;
  delete prototype.imageSmoothingQuality;
  try {
    createScene().render(createCanvasBackend({ context }));
    expect(Object.keys(context)).toEqual([]);
  } finally {
    Object.defineProperties(prototype, descriptors);
  }
});

test('text, and the pixels of an image, need no OffscreenCanvas', () => {
  vi.stubGlobal('OffscreenCanvas', undefined);
  for (const font of [undefined, createCssFont('bold 24px sans-serif')]) {
    const stage = new Stage({ virtualWidth: 90, virtualHeight: 30 });
    text(stage, { text: 'HHH', textSize: 24, color: '#f00', font });
    const backend = createCanvasBackend({ canvas: newContext().canvas });
    stage.render(backend);
    expect(
      backend.readPixels().pixels.filter((level, i) => i % 4 === 0 && level > 200).length,
    ).toBeGreaterThan(100);
  }
  expect(readPixels(Bitmap.fromImage(newContext().canvas))).toHaveLength(90 * 30 * 4);
});

test.each([2, 1, 0.1])(
  'a bitmap paint that does not repeat is clear beyond the bitmap, at a scale of %f',
  (scale) => {
    const side = 10 / scale;
    const bitmap = Bitmap.fromPixels(side, side, new Uint8Array(side * side * 4).fill(255));
    const paint = bitmapPaint(bitmap, { repeat: false, matrix: new Matrix(scale, 0, 0, scale, 40, 10) });
    const stage = new Stage({ virtualWidth: 90, virtualHeight: 30 });
    graphics(stage, {}, (g) => g.fill(paint, (p) => p.circle(45, 15, 40)));
    const backend = createCanvasBackend({ context: newContext() });
    stage.render(backend);
    const alphas = [
      [45, 15],
      [37, 15],
      [53, 15],
      [45, 7],
      [45, 23],
      [70, 25],
    ].map(([x, y]) => pixelAt(backend.readPixels(), x, y)[3]);
    expect(alphas).toEqual([255, 0, 0, 0, 0, 0]);
  },
);
