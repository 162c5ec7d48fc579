import { Bitmap, Bitmaps, toSlice } from '@inlay2d/bitmap';
import { quadStyle, type Recorder } from '@inlay2d/render-commands';
import { describe, expect, test } from 'vitest';
import { DISC, everything, Scene, shape, solid, STAR } from '../scenes';
import { BACKENDS, pixelAt } from './backends';

const QUAD_POSITION_BYTES = 32;

describe.each(BACKENDS)('$name', ({ openBackend }) => {
  function sprites(count: number, bitmaps: number) {
    const slices = Array.from({ length: bitmaps }, (_, i) => solid(i * 6, 255, 0));
    const scene = new Scene();
    const sprite =
      (i: number, x = i % 128) =>
      (r: Recorder) =>
        r.quad(slices[i % bitmaps], x, (i >> 7) % 128, 1, 1);
    const spans = Array.from({ length: count }, (_, i) => scene.add(sprite(i)));
    const backend = openBackend();
    const frame = () => (scene.list.render(backend), { ...backend.stats });
    frame();
    return { scene, sprite, spans, backend, frame };
  }

  test('50,000 sprites over 8 bitmaps take a draw call per page, and uploads follow what changed', () => {
    const { scene, sprite, spans, frame } = sprites(50_000, 8);
    expect(frame()).toEqual({ drawCalls: 4, bytesUploaded: 0 });

    scene.list.root.matrix.setTo(2, 0, 0, 2, -5, 3);
    expect(frame().bytesUploaded).toBe(0);

    scene.redo(spans[25_000], sprite(25_000, -1));
    expect(frame().bytesUploaded).toBe(8 * QUAD_POSITION_BYTES);

    spans.forEach((span, i) => scene.redo(span, sprite(i, -2)));
    expect(frame().bytesUploaded).toBe(50_000 * QUAD_POSITION_BYTES);

    // The first sprite decides the order in which the page meets its bitmaps.
    scene.list.root.remove(spans[0]);
    expect(frame().bytesUploaded).toBeLessThanOrEqual(8 * (QUAD_POSITION_BYTES + 80));
  });

  test('more bitmaps than texture units each show their own colour', () => {
    const { backend } = sprites(120, 40);
    const picture = backend.readPixels();
    for (let x = 0; x < 120; x++) expect(pixelAt(picture, x, 0)).toEqual([(x % 40) * 6, 255, 0, 255]);
    expect(backend.stats.drawCalls).toBeLessThanOrEqual(8);
  });

  test('cards of shapes and text share draw calls, and changing one uploads only its neighbourhood', () => {
    const backend = openBackend();
    const scene = new Scene();
    const font = Bitmap.fromPixels(8, 8);
    const style = quadStyle({ sampling: 'sdf' });
    const [face, rim] = [shape(DISC), shape(DISC, '#0008', { thickness: 2 })];
    const card = (x: number) => (r: Recorder) => {
      r.matrix.setTo(1, 0, 0, 1, x, 0);
      r.path(face);
      r.path(rim);
      for (let glyph = 0; glyph < 6; glyph++)
        r.quad(font.slice(glyph, 0, 2, 2), glyph, 0, 2, 2, '#000', style);
    };
    const spans = Array.from({ length: 640 }, (_, i) => scene.add(card(i % 100)));
    scene.list.render(backend);
    const { drawCalls, bytesUploaded } = backend.stats;
    expect(drawCalls).toBe(20);
    scene.list.root.matrix.setTo(0.8, 0.6, -0.6, 0.8, 10, 10);
    scene.list.render(backend);
    expect(backend.stats.bytesUploaded).toBe(0);
    scene.redo(spans[300], card(-1));
    scene.list.render(backend);
    // A card lies in two blocks at most.
    expect(backend.stats.bytesUploaded).toBeLessThan((bytesUploaded / 640) * 2);
  });

  test('a steady frame of every kind of command uploads nothing', () => {
    const backend = openBackend();
    const { list } = everything();
    for (let frame = 0; frame < 70; frame++) {
      list.render(backend);
      expect(backend.stats.bytesUploaded > 0).toBe(frame === 0);
    }
  });

  test('a bitmap is uploaded again only after it changed, which makes the backend stale', () => {
    const backend = openBackend();
    const scene = new Scene();
    const bitmap = Bitmap.fromPixels(16, 16);
    scene.add((r) => r.quad(toSlice(bitmap), 0, 0, 16, 16));
    scene.list.render(backend);
    bitmap.invalidate();
    expect(backend.stale).toBe(true);
    scene.list.render(backend);
    expect([backend.stale, backend.stats.bytesUploaded]).toEqual([false, 16 * 16 * 4]);
  });

  test('40,000 rectangles in one span are all drawn, as quads and as paths', () => {
    const backend = openBackend();
    const square = shape('M0 0h1v1h-1z');
    for (const draw of [
      (r: Recorder) => r.quad(Bitmaps.white, 0, 0, 1, 1),
      (r: Recorder) => r.path(square),
    ]) {
      const scene = new Scene();
      scene.add((r) => {
        // Only the last 1,024 are on the canvas.
        for (let i = 39_999; i >= 0; i--) draw((r.matrix.setTo(2, 0, 0, 2, (i % 32) * 4, (i >> 5) * 4), r));
      });
      scene.list.render(backend);
      expect(backend.readPixels().pixels!.filter((value, i) => i % 4 === 3 && value > 200)).toHaveLength(
        1024 * 4,
      );
    }
  });

  test.each([DISC, STAR])('the path %s follows its span in a culled group', (path) => {
    const backend = openBackend();
    const scene = new Scene();
    const figure = shape(path);
    const span = scene.add((r) => r.path(figure, '#f00'));
    for (const [color, expected] of [
      ['#0f0', [0, 255, 0, 255]],
      ['#00f', [0, 0, 255, 255]],
    ] as const) {
      scene.redo(
        span,
        (r) => (
          r.matrix.setTo(3, 0, 0, 3, path === DISC ? 0 : -60, path === DISC ? 0 : -60),
          r.path(figure, color)
        ),
      );
      scene.list.root.showOnly([span]);
      scene.list.render(backend);
      expect(pixelAt(backend.readPixels(), 30, 30)).toEqual(expected);
    }
  });
});
