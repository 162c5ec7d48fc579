import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { Bitmap, toSlice } from '@inlay2d/bitmap';
import { conformanceCases, type ConformanceTarget } from '@inlay2d/render-commands/conformance';
import { createCanvas, loadImage, Path2D } from '@napi-rs/canvas';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { createScene, SCENE_COLORS } from './pages/scene';
import { listOf, pixelAt } from './recording';

test('a stage becomes a PNG', async () => {
  const canvas = createCanvas(90, 30);
  createScene().render(createCanvasBackend({ canvas }));
  const { width, data: pixels } = PNG.sync.read(await canvas.encode('png'));
  expect(SCENE_COLORS.map(([x]) => [x, pixelAt({ width, pixels }, x, 15)])).toEqual(SCENE_COLORS);
});

test('a decoded PNG is drawn plain and tinted', async () => {
  const png = Object.assign(new PNG({ width: 2, height: 1 }), {
    data: Buffer.from([255, 255, 0, 255, 0, 0, 255, 255]),
  });
  const slice = toSlice(Bitmap.fromImage(await loadImage(PNG.sync.write(png))));
  const backend = createCanvasBackend({ canvas: createCanvas(4, 1) });
  listOf(4, 1)
    .record((r) => {
      r.quad(slice, 0, 0, 2, 1);
      r.quad(slice, 2, 0, 2, 1, '#f00');
    })
    .render(backend);
  expect([...backend.readPixels().pixels!]).toEqual([...png.data, 255, 0, 0, 255, 0, 0, 0, 255]);
});

describe('conformance on @napi-rs/canvas', () => {
  const target: ConformanceTarget = {
    createBackend: (width, height) => createCanvasBackend({ canvas: createCanvas(width, height) }),
    createCanvas,
    Path2D,
  };
  for (const { name, run } of conformanceCases()) test(name, () => run(target));
});
