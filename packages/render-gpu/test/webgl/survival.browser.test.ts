import type { ReglBackendOptions } from '@inlay2d/batch-regl';
import { Bitmap, Bitmaps, toSlice } from '@inlay2d/bitmap';
import { PACKED_WHITE } from '@inlay2d/render-commands';
import createRegl from 'regl';
import { describe, expect, test, vi } from 'vitest';
import { everything, Scene, SIZE, solid } from '../scenes';
import { BACKENDS, settled, createCanvas, largestDifference, pixelAt } from './backends';

describe.each(BACKENDS)('$name', ({ name, createBackend, openBackend }) => {
  const takesRegl = name === 'batch-regl';

  describe.each<[string, (canvas: HTMLCanvasElement) => ReglBackendOptions]>([
    ['its own canvas', (canvas) => ({ canvas })],
    ["a host's WebGL 1 context", (canvas) => ({ gl: canvas.getContext('webgl')!, clear: true })],
    ...(takesRegl ? [["a host's regl", (canvas) => ({ regl: createRegl({ canvas }), clear: true })]] : []),
  ])('on %s', (_, optionsFor) => {
    test('the same picture returns after each loss of the context', async () => {
      const canvas = createCanvas();
      const backend = openBackend(optionsFor(canvas));
      const { list } = everything();
      list.render(backend);
      const expected = backend.readPixels().pixels!;
      expect(new Set(expected).size).toBeGreaterThan(50);
      const loser = backend.gl.getExtension('WEBGL_lose_context')!;
      for (let round = 0; round < 3; round++) {
        loser.loseContext();
        list.render(backend);
        await settled(canvas, 'webglcontextlost');
        list.render(backend);
        expect(backend.stale).toBe(false);
        expect(() => backend.readPixels()).toThrow('lost');
        loser.restoreContext();
        await settled(canvas, 'webglcontextrestored');
        expect(backend.stale).toBe(true);
        list.render(backend);
        expect(backend.stale).toBe(false);
        expect(largestDifference(backend.readPixels().pixels!, expected)).toBe(0);
        expect(backend.gl.getError()).toBe(0);
      }
    });
  });

  test('a bitmap or a layer that is too large is reported with both sizes, and the rest is drawn', () => {
    const backend = openBackend();
    const limit = backend.capabilities.maxBitmapSize;
    for (const name of ['bitmap', 'layer']) {
      const scene = new Scene();
      const size = { width: limit + 1, height: 2 };
      const layer =
        name === 'layer' ? { size, smoothing: true, color: PACKED_WHITE, blend: 'normal' as const } : null;
      const picture = layer ? Bitmaps.white : toSlice(Bitmap.fromPixels(size.width, size.height));
      scene.add((r) => r.quad(picture, 0, 0, 10, 10), scene.group({ layer }));
      scene.add((r) => r.quad(solid(0, 255, 0), 10, 0, 10, 10));
      expect(() => scene.list.render(backend)).toThrow(
        new RangeError(`${name} must be at most ${limit}x${limit} pixels on this GPU, got ${limit + 1}x2`),
      );
      expect([5, 15].map((x) => pixelAt(backend.readPixels(), x, 1))).toEqual([
        [0, 0, 0, 0],
        [0, 255, 0, 255],
      ]);
    }
  });

  test('groups nest 20,000 deep', () => {
    const backend = openBackend();
    const scene = new Scene();
    let group = scene.list.root;
    for (let depth = 0; depth < 20_000; depth++) group = scene.group({}, group);
    scene.add((r) => r.quad(solid(255, 0, 0), 0, 0, 4, 4), group);
    scene.list.render(backend);
    expect(pixelAt(backend.readPixels(), 2, 2)).toEqual([255, 0, 0, 255]);
  });

  test('a canvas without WebGL, and options that name no context or two, are refused', () => {
    const taken = createCanvas();
    taken.getContext('2d');
    expect(() => createBackend({ canvas: taken })).toThrow(/WebGL is not available.*createCanvasBackend/);
    const gl = createCanvas().getContext('webgl')!;
    for (const options of [
      undefined,
      {},
      { canvas: null },
      { canvas: '#game' },
      { gl: taken.getContext('2d') },
      { gl, canvas: taken },
    ]) {
      expect(() => createBackend(options as never)).toThrow(/options must have one of canvas(,| and) gl/);
    }
  });

  test('a canvas that has only WebGL 1 draws the same picture, and so does an OffscreenCanvas', () => {
    const old = createCanvas();
    const getContext = old.getContext.bind(old);
    vi.spyOn(old, 'getContext').mockImplementation((type, options) =>
      type === 'webgl' ? getContext(type, options) : null,
    );
    const { list } = everything();
    const [expected, ...others] = [createCanvas(), old, new OffscreenCanvas(SIZE, SIZE)].map((canvas) => {
      const backend = openBackend({ canvas });
      list.render(backend);
      return backend.readPixels().pixels!;
    });
    for (const pixels of others) expect(largestDifference(pixels, expected)).toBe(0);
  });
});
