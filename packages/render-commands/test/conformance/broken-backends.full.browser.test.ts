import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { Bitmap } from '@inlay2d/bitmap';
import type { RenderBackend } from '@inlay2d/render-commands';
import { conformanceCases, ConformanceError, pathCase } from '@inlay2d/render-commands/conformance';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { browserTarget, runCase } from './browser-target';

const caseNamed = (start: string) => conformanceCases().find(({ name }) => name.startsWith(start))!;

const withBackend = (change: (backend: RenderBackend) => Partial<RenderBackend>) =>
  browserTarget((canvas) => {
    const backend = createCanvasBackend({ canvas });
    return { ...backend, ...change(backend) };
  });

const withPixels = (change: (pixels: Uint8Array, at: number) => void) =>
  withBackend((backend) => ({
    readPixels() {
      const frame = backend.readPixels();
      for (let at = 0; at < frame.pixels!.length; at += 4) change(frame.pixels!, at);
      return frame;
    },
  }));

/** The canvas backend on a context with some methods replaced, or with one property that cannot be set. */
const withContext = (change: (context: CanvasRenderingContext2D) => object, stuck?: string) =>
  browserTarget(({ width, height }) => {
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    Object.assign(context, change(context));
    if (stuck) Object.defineProperty(context, stuck, { set() {} });
    return createCanvasBackend({ canvas });
  });

const real = CanvasRenderingContext2D.prototype;
const nonzeroOnly = withContext((c) => ({ fill: (path: Path2D) => real.fill.call(c, path) }));

test.each([
  ['ignores the fill rule', 'fills follow', nonzeroOnly],
  ['ignores the miter limit', 'strokes have', withContext(() => ({}), 'miterLimit')],
  ['ignores caps', 'random polylines', withContext(() => ({}), 'lineCap')],
  ['ignores the dash offset', 'strokes are dashed', withContext(() => ({}), 'lineDashOffset')],
  ['ignores blend modes', 'the blend mode screen', withContext(() => ({}), 'globalCompositeOperation')],
  ['ignores opacity', 'a layer without', withContext(() => ({}), 'globalAlpha')],
  ['always smooths', 'quads are filtered', withContext(() => ({}), 'imageSmoothingEnabled')],
  ['ignores clips', 'nested clips', withContext(() => ({ clip() {} }))],
  [
    'blends strokes twice',
    'strokes blend',
    withContext((c) => ({ stroke: (path: Path2D) => [1, 2].forEach(() => real.stroke.call(c, path)) })),
  ],
  [
    'leaves faint seams',
    'quads that share',
    withContext((c) => ({
      fillRect: (x: number, y: number, w: number, h: number) =>
        real.fillRect.call(c, x, y, w < 99 ? w - 0.2 : w, h),
    })),
  ],
  [
    'draws curves half a pixel off',
    'curves stay',
    withContext((c) => ({
      setTransform: (...m: number[]) => Reflect.apply(real.setTransform, c, [...m.slice(0, 5), m[5] + 0.5]),
    })),
  ],
  ['has jagged edges', 'paths are anti', withPixels((p, at) => p.fill(p[at] > 127 ? 255 : 0, at, at + 3))],
  ['bleeds a little', 'quads take nothing', withPixels((p, at) => (p[at + 1] = p[at] && p[at + 2] ? 9 : 0))],
  ['reads back premultiplied', 'pixels are read', withPixels((p, at) => p.fill(p[at + 3], at, at + 3))],
  [
    'misses edits',
    'random edits between',
    withBackend((b) => ({ render: (list) => list.version < 3 && b.render(list) })),
  ],
])('a backend that %s fails', (_fault, name, target) => {
  expect(() => caseNamed(name).run(target)).toThrow(ConformanceError);
});

test('a backend that is never stale fails', () => {
  const target = withBackend(() => ({ stale: false }));
  expect(() => caseNamed('a bitmap is read again').run(target)).toThrow('stale must be true');
});

test('a backend that draws nothing fails every case', () => {
  const target = browserTarget(({ width, height }) => ({
    name: 'blank',
    capabilities: { shaders: true, filters: true, maxBitmapSize: 4096 },
    stale: false,
    render() {},
    readPixels: () => Bitmap.fromPixels(width, height, new Uint8Array(width * height * 4).fill(255)),
    destroy() {},
  }));
  for (const { name, run } of conformanceCases()) expect(() => run(target), name).toThrow();
});

test('a failure names only the samples at fault, on any picture, and writes three pictures', async () => {
  const ring = 'M0 0h9v9h-9zM3 3h3v3h-3z';
  const samples = Array.from({ length: 20 }, (_, i) => ({
    name: `ring ${i}`,
    path: ring,
    rule: i === 2 || i === 18 ? ('evenodd' as const) : ('nonzero' as const),
  }));
  const { message } = await runCase('broken', nonzeroOnly, pathCase('rings', samples)).catch(
    (error) => error,
  );
  expect(message.match(/ring \d+/g)).toEqual(['ring 2', 'ring 18']);

  const inHole: Record<string, number[]> = {};
  for (const picture of ['expected', 'actual', 'difference']) {
    const file = `test-output/conformance/broken/rings.${picture}.png`;
    const image = Object.assign(new Image(), {
      src: `data:image/png;base64,${await commands.readFile(file, 'base64')}`,
    });
    await commands.removeFile(file);
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    inHole[picture] = [...context.getImageData(320, 64, 1, 1).data];
  }
  expect(inHole).toEqual({
    expected: [255, 255, 255, 255],
    actual: [102, 120, 174, 255],
    difference: [255, 0, 0, 255],
  });
});

test('pathCase refuses what it could not judge', () => {
  expect(() => pathCase('none', [])).toThrow('samples must hold at least one path');
  expect(() => pathCase('bad', [{ name: 'a', path: 'M0 0L' }])).toThrow(SyntaxError);
  expect(() => pathCase('odd', [{ name: 'a', path: 'M0 0' }], { size: 100.5 })).toThrow('got 100.5');
});

test('case names are unique', () => {
  const names = conformanceCases().map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
});
