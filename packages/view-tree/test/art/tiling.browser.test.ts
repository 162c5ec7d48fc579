import { Bitmap, BitmapSlice } from '@inlay2d/bitmap';
import { container, tilingImage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { bitmapOf, pixelAt, toCanvas } from '../views/pixels';
import { distanceFromMean } from './exact-mean';
import { describeScreens } from './screens';

const wrap = (at, length) => ((at % length) + length) % length;
/** A tile of 7 by 5 with no blue, which surrounds it in the atlas. */
const tile = (u, v) => [wrap(u, 7) * 40, wrap(v, 5) * 60, 0, 255];
const atlasOf = (colorAt) =>
  bitmapOf(12, 9, (x, y) => (x >= 3 && x < 10 && y >= 2 && y < 7 ? colorAt(x - 3, y - 2) : [0, 0, 255, 255]));
const frameOf = (atlas) => atlas.slice(3, 2, 7, 5);
const frame = frameOf(atlasOf(tile));
const SIZE = { width: 40, height: 30 };

describeScreens('tilingImage', (screen) => {
  function expectPixels(colorAt, tolerance = 1) {
    const picture = screen.draw();
    const places = Array.from({ length: 42 * 32 }, (_, i) => [i % 42, Math.floor(i / 42)]);
    const expected = (x, y) => (x < SIZE.width && y < SIZE.height ? colorAt(x, y) : [0, 0, 0, 255]);
    const isWrong = ([x, y]) =>
      pixelAt(picture, x, y).some((level, i) => Math.abs(level - expected(x, y)[i]) > tolerance);
    expect(
      places
        .filter(isWrong)
        .slice(0, 3)
        .map(([x, y]) => `${x}, ${y}: ${pixelAt(picture, x, y)}`),
    ).toEqual([]);
  }

  test.each([true, false])('repeats a frame, and scrolls it however far, with smoothing: %s', (smoothing) => {
    const view = tilingImage(screen.stage(), { bitmap: frame, ...SIZE, smoothing });
    expectPixels(tile);
    Object.assign(view, { offsetX: 7e9 + 2, offsetY: -13 });
    expectPixels((x, y) => tile(x - 2, y + 13));
  });

  test('scales and mirrors its tiles', () => {
    tilingImage(screen.stage(), { bitmap: frame, ...SIZE, tileScaleX: -3, tileScaleY: 2, smoothing: false });
    expectPixels((x, y) => tile(Math.floor(-(x + 0.5) / 3), y >> 1));
  });

  test('a crisp tile on a half pixel is as on a whole one', () => {
    tilingImage(screen.stage(), { bitmap: frame, ...SIZE, offsetX: 0.5, offsetY: 2.5, smoothing: false });
    expectPixels((x, y) => tile(x - 1, y - 3));
  });

  test('blends across the seam as within a tile', () => {
    tilingImage(screen.stage(), { bitmap: frame, ...SIZE, offsetX: 0.5 });
    // Chromium's Canvas 2D weighs two pixels in steps of a sixteenth.
    expectPixels((x, y) => tile(x, y).map((level, i) => (level + tile(x - 1, y)[i]) / 2), 16);
  });

  test.each([2, 4.4, 30])('takes the mean across seams when divided by %d', (by) => {
    tilingImage(screen.stage(), { bitmap: frame, width: 120, height: 120, tileScale: 1 / by });
    const toPixels = { a: 1 / by, b: 0, c: 0, d: 1 / by, tx: 0, ty: 0 };
    const colorAt = (u, v) => (u < by * 20 && v < by * 9 ? tile(u, v) : undefined);
    expect(distanceFromMean(screen.draw(), colorAt, toPixels)).toBeLessThan(20);
  });

  test('has no seam when it is turned and scaled unevenly', () => {
    const bitmap = frameOf(atlasOf(() => [200, 90, 0, 255]));
    const turned = container(screen.stage(), { x: 60, y: 60, rotationDegrees: 17, scaleX: 1.37 });
    tilingImage(turned, { bitmap, width: 300, height: 300, anchorX: 0.5, tileScale: 1.21, offsetX: 0.3 });
    const { pixels } = screen.draw();
    expect(pixels.filter((level, i) => Math.abs(level - [200, 90, 0, 255][i % 4]) > 1)).toHaveLength(0);
  });

  test('shows a turned, trimmed frame of a decoded image upright and with its margins', async () => {
    const decoded = Bitmap.fromImage(await createImageBitmap(toCanvas(frame.bitmap)));
    const trim = { trimX: 1, trimY: 2, trimWidth: 5, trimHeight: 7, width: 8, height: 10 };
    tilingImage(screen.stage(), {
      bitmap: new BitmapSlice(decoded, { ...frame, ...trim, rotated: true }),
      ...SIZE,
    });
    expectPixels((x, y) => {
      const [u, v] = [(x % 8) - 1, (y % 10) - 2];
      return u >= 0 && u < 5 && v >= 0 && v < 7 ? tile(6 - v, u) : [0, 0, 0, 255];
    });
  });

  test('follows its atlas, and wakes an idle stage for it', () => {
    const atlas = atlasOf(() => [9, 9, 9, 255]);
    const stage = screen.stage();
    tilingImage(stage, { bitmap: frameOf(atlas), ...SIZE });
    screen.draw();
    expect(stage.needsRender).toBe(false);
    atlas.pixels.set(frame.bitmap.pixels);
    atlas.invalidate();
    expect(stage.needsRender).toBe(true);
    expectPixels(tile);
  });

  test('refuses what is not finite, draws nothing at a scale of 0, and is hit within its rectangle', () => {
    const stage = screen.stage();
    const view = tilingImage(stage, { bitmap: frame, ...SIZE });
    expect(() => (view.offsetX = NaN)).toThrow(/offsetX/);
    expect(() => (view.tileScale = Infinity)).toThrow(/tileScale/);
    expect(() => tilingImage(stage, {} as never)).toThrow(TypeError);
    expectPixels(tile);
    expect([39, 41].map((x) => stage.hitTest({ x, y: 5 }))).toEqual([view, null]);
    view.tileScale = 0;
    expectPixels(() => [0, 0, 0, 255]);
  });
});
