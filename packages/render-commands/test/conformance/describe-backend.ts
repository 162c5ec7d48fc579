import { Bitmap, loadBitmap, toRGBA, toSlice } from '@inlay2d/bitmap';
import { CommandList, Recorder, Span } from '@inlay2d/render-commands';
import { conformanceCases, type ConformanceTarget } from '@inlay2d/render-commands/conformance';
import { describe, expect, test } from 'vitest';
import { runCase, toDataUrl } from './browser-target';
import { excuseScissorLeak } from './scissor-leak';

/** The built-in cases, and the image sources that only a browser has. */
export function describeBackend(name: string, target: ConformanceTarget) {
  describe(name, () => {
    for (const each of conformanceCases()) {
      test(each.name, (context) =>
        runCase(name, target, each).catch((error) => excuseScissorLeak(context, target, error)),
      );
    }

    test('bytes, <img>, SVG and either kind of ImageBitmap are premultiplied once and upright', async () => {
      const bytes = Bitmap.fromPixels(1, 2, [255, 0, 0, 128, 0, 0, 255, 255]);
      const img = Object.assign(new Image(), { src: toDataUrl(bytes) });
      await img.decode();
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="2">
        <rect width="1" height="1" fill="red" opacity="0.502"/><rect y="1" width="1" height="1" fill="blue"/></svg>`;
      const svgImg = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await svgImg.decode();
      const bitmaps = [
        bytes,
        Bitmap.fromImage(img),
        Bitmap.fromImage(await createImageBitmap(img, { premultiplyAlpha: 'premultiply' })),
        await loadBitmap(await createImageBitmap(img, { premultiplyAlpha: 'none' })),
        await loadBitmap(img.src),
        Bitmap.fromImage(svgImg),
        await loadBitmap(new Blob([svg], { type: 'image/svg+xml' })),
      ];
      const list = new CommandList(bitmaps.length, 2);
      list.backgroundColor = toRGBA('#000');
      const span = new Span();
      list.root.insert(span, null);
      const recorder = new Recorder().begin(list.root, span);
      bitmaps.forEach((bitmap, x) => recorder.quad(toSlice(bitmap), x, 0, 1, 2));
      recorder.end();
      const backend = target.createBackend(list.width, list.height);
      list.render(backend);
      const pixels = [...backend.readPixels().pixels!];
      backend.destroy();
      expect(pixels).toEqual([
        ...bitmaps.flatMap(() => [128, 0, 0, 255]),
        ...bitmaps.flatMap(() => [0, 0, 255, 255]),
      ]);
    });
  });
}
