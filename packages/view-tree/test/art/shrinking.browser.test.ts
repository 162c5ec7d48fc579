import { Bitmap, BitmapSlice, NinePatchBitmap } from '@inlay2d/bitmap';
import { bitmapPaint, quadStyle } from '@inlay2d/render-commands';
import {
  cameraContainer,
  container,
  graphics,
  image,
  mesh,
  ninePatchEx,
  solidRect,
  View,
} from '@inlay2d/view-tree';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitmapOf, pixelAt, toCanvas } from '../views/pixels';
import { distanceFromMean } from './exact-mean';
import { describeScreens, SIZE } from './screens';

const SIDE = 91;
const [LEFT, TOP] = [13, 7];
const BLUE = [0, 0, 255, 255];

/** Red rules in both directions, green noise, and some clear pixels of a colour that must not show. There is no blue. */
function art(u, v) {
  if (u < 0 || v < 0 || u >= SIDE || v >= SIDE) return undefined;
  if (u % 23 === 5 && v % 3 === 0) return [255, 255, 255, 0];
  return [u % 17 < 3 || v % 11 === 0 ? 255 : 0, (u * u * 31 + v * v * 17 + u * v * 7) % 256, 0, 255];
}
const atlasOf = (colorAt) => bitmapOf(131, 107, (x, y) => colorAt(x - LEFT, y - TOP) ?? BLUE);
const frameOf = (atlas) => atlas.slice(LEFT, TOP, SIDE, SIDE);
const atlas = atlasOf(art);
const frame = frameOf(atlas);
const whole = bitmapOf(SIDE, SIDE, art);
const mostBlue = ({ pixels }) =>
  pixels.reduce((most, level, i) => (i % 4 === 2 ? Math.max(most, level) : most), 0);

describeScreens('shrinking', (screen, name) => {
  function expectMean(view, colorAt = art, tolerance = 20) {
    const picture = screen.draw();
    const distance = distanceFromMean(picture, colorAt, view.globalMatrix);
    expect(distance).toBeLessThanOrEqual(tolerance);
    expect(mostBlue(picture)).toBe(0);
  }

  const PLACES = [
    { x: 4, y: 3 },
    { x: 4.5, y: 3.5 },
    { x: 4.13, y: 3.81 },
  ];

  test.each([1.09, 1.12, 1.25, 1.41, 1.5, 1.87, 2, 2.6, 3, 4, 5.3, 7, 8, 9])(
    'a frame divided by %d',
    (divisor) => {
      const view = image(screen.stage(), { bitmap: frame, scale: 1 / divisor });
      for (const place of PLACES) expectMean(Object.assign(view, place));
    },
  );

  test('seeded frames at any place in an atlas, size and position', () => {
    const share = fc.integer({ min: 0, max: 999 }).map((count) => count / 1000);
    const corner = fc.integer({ min: 1, max: 16 });
    const divisor = share.map((exponent) => 1.04 * (9 / 1.04) ** exponent);
    fc.assert(
      fc.property(corner, corner, divisor, share, share, (left, top, by, x, y) => {
        const colorAt = (u, v) => (u < 37 && v < 29 ? art(u, v) : undefined);
        const sheet = bitmapOf(55, 47, (u, v) => colorAt(u - left, v - top) ?? BLUE);
        const bitmap = sheet.slice(left, top, 37, 29);
        expectMean(image(screen.stage(), { bitmap, scale: 1 / by, x, y }), colorAt);
      }),
      { seed: 15, numRuns: 20 },
    );
  });

  test('a frame that is barely shrunk is filtered like one of its own size', () => {
    // Chromium's Canvas 2D weighs two pixels in steps of a sixteenth.
    expectMean(image(screen.stage(), { bitmap: frame, scale: 1 / 1.02 }), art, name === 'canvas' ? 25 : 20);
  });

  test('a trimmed frame that is stored upside down', () => {
    const trim = { trimX: 9, trimY: 20, trimWidth: SIDE, trimHeight: SIDE, width: 140, height: 130 };
    const bitmap = new BitmapSlice(atlas, { ...frame, ...trim, upsideDown: true });
    expectMean(image(screen.stage(), { bitmap, scale: 1 / 5 }), (u, v) => art(SIDE + 8 - u, SIDE + 19 - v));
  });

  test('one atlas at very different sizes, beside crisp and flat quads', () => {
    const stage = screen.stage();
    const views = [1, 6, 2].map((by, i) =>
      image(stage, { bitmap: frame, scale: 1 / by, x: i && 93, y: i && i * 22 }),
    );
    image(stage, { bitmap: whole, smoothing: false, scale: 0.1, y: 100 });
    solidRect(stage, { x: 20, y: 100, width: 9, height: 9, color: '#f00' });
    for (const view of views) expectMean(view);
  });

  test('a camera that zooms out far never shows a neighbour, and never jumps', () => {
    const camera = cameraContainer(screen.stage(), { width: SIZE, height: SIZE });
    const large = bitmapOf(403, 403, (x, y) =>
      x > 2 && y > 2 && x < 402 && y < 402 ? [(x % 3) * 120, y % 2 ? 240 : 0, 0, 255] : BLUE,
    );
    image(camera.content, { bitmap: large.slice(3, 3, 399, 399), anchorX: 0.5, x: 60, y: 60 });
    for (let by = 6; by < 150; by *= 1.17) {
      camera.zoom = 1 / by;
      const picture = screen.draw();
      const [red, green] = pixelAt(picture, 60, 60);
      expect(Math.max(Math.abs(red - 120), Math.abs(green - 120)), `at one in ${by}`).toBeLessThan(20);
      expect(mostBlue(picture)).toBe(0);
    }
  });

  test('a sprite that only ever moved is noticed when its parent shrinks it, and when it is let go', () => {
    const parent = container(screen.stage(), { scale: 4 });
    const view = image(parent, { bitmap: frame, width: SIDE / 4, height: SIDE / 4 });
    for (const scale of [4, 4, 1, 1, 4, 1]) {
      Object.assign(parent, { scale });
      view.x++;
      expectMean({ globalMatrix: view.globalMatrix.prescaled(1 / 4, 1 / 4) });
    }
  });

  test.each([10.7, 16, 25])(
    'a frame divided by %d, for which neighbouring pixels are merged first',
    (divisor) => {
      const view = image(screen.stage(), { bitmap: frame, scale: 1 / divisor });
      for (const place of PLACES) expectMean(Object.assign(view, place), art, 45);
    },
  );

  test.each([
    { scaleX: 1 / 9, scaleY: 1 },
    { scaleX: -1 / 3, scaleY: 1 / 8 },
    { scaleX: 1 / 2, scaleY: 1 / 7, rotationDegrees: 90 },
    { scale: 1 / 4, rotationDegrees: 30 },
    { scale: 1 / 9, rotationDegrees: 45 },
    { scaleX: 1 / 3, scaleY: 1 / 8, rotationDegrees: 200 },
  ])('a frame with %o', (options) => {
    // The square that is averaged turns with the picture, so its corners are not those of the device's pixel.
    expectMean(
      image(screen.stage(), { bitmap: frame, x: 60, y: 25, ...options }),
      art,
      options.rotationDegrees % 90 ? 40 : 20,
    );
  });

  test('a decoded image, and a frame that is stored turned', async () => {
    const decoded = Bitmap.fromImage(await createImageBitmap(toCanvas(atlas)));
    const bitmap = new BitmapSlice(decoded, { ...frame, rotated: true });
    expectMean(image(screen.stage(), { bitmap, scaleX: 1 / 2, scaleY: 1 / 6 }), (u, v) =>
      art(SIDE - 1 - v, u),
    );
  });

  test('a view, a container or a camera that starts to shrink later', () => {
    const camera = cameraContainer(screen.stage(), { width: SIZE, height: SIZE });
    const inner = container(camera.content, { scale: 6 });
    const view = image(inner, { bitmap: frame, scale: 1 / 6 });
    for (const change of [
      () => (inner.scale = 1),
      () => (view.scale = 1),
      () => (camera.zoom = 1 / 5),
      () => (camera.zoom = 1),
      () => (view.scaleY = 1 / 4),
      () => Object.assign(view, { scaleY: 1, x: 1 }),
      () => Object.assign(camera, { scaleX: 1 / 7 }),
    ]) {
      screen.draw();
      change();
      expectMean(view);
    }
  });

  test.each([7, 18])(
    'a bitmap that changes, and a context that is lost, at one part in %d',
    async (divisor) => {
      const tolerance = divisor > 9 ? 45 : 20;
      const changing = atlasOf(() => [255, 0, 0, 255]);
      const view = image(screen.stage(), { bitmap: frameOf(changing), scale: 1 / divisor });
      screen.draw();
      changing.pixels.set(atlas.pixels);
      changing.invalidate();
      expect(screen.backend.stale).toBe(true);
      expectMean(view, art, tolerance);
      expect(screen.backend.stale).toBe(false);

      const loser = screen.backend.gl?.getExtension('WEBGL_lose_context');
      const after = (type) =>
        new Promise((resolve) =>
          screen.canvas.addEventListener(type, (event) => setTimeout(resolve, 0, event.preventDefault()), {
            once: true,
          }),
        );
      if (loser) {
        loser.loseContext();
        await after('webglcontextlost');
        loser.restoreContext();
        await after('webglcontextrestored');
      } else screen.canvas.dispatchEvent(new Event('contextrestored'));
      expectMean(view, art, tolerance);
    },
  );

  test.each([8, 21, 45])('16 rules of 3 pixels in 800 all show at one part in %d', (divisor) => {
    const rules = toCanvas(Bitmap.fromPixels(800, 800)).getContext('2d');
    rules.fillStyle = '#f00';
    for (let i = 0; i < 16; i++) rules.fillRect(11 + i * 49, 0, 3, 800);
    image(screen.stage(), { bitmap: Bitmap.fromImage(rules.canvas), scale: 1 / divisor });
    const picture = screen.draw();
    for (let i = 0; i < 16; i++) {
      const [first, last] = [11, 13].map((x) => Math.floor((x + i * 49) / divisor));
      const weight = pixelAt(picture, first, 5)[0] + (last > first ? pixelAt(picture, last, 5)[0] : 0);
      expect((weight * divisor) / 255).toBeGreaterThan(1.5);
    }
  });

  test('a nine-patch', () => {
    const ninePatch = new NinePatchBitmap(frame, { stretchX: [[30, 60]], stretchY: [[30, 60]] });
    expectMean(ninePatchEx(screen.stage(), { ninePatch, width: SIDE, height: SIDE, scale: 1 / 5 }));
  });

  test('a glyph whose coverage is in one channel', () => {
    class Glyph extends View {
      record(recorder) {
        recorder.quad(frame, 0, 0, SIDE, SIDE, '#f00', quadStyle({ sampling: 'alpha', channel: 1 }));
      }
    }
    expectMean(
      new Glyph({ scale: 1 / 6 }).addTo(screen.stage()),
      (u, v) => art(u, v) && [255, 0, 0, art(u, v)[1]],
    );
  });

  test('a mesh that shows a frame', () => {
    const corners = [0, 0, 1, 0, 1, 1, 0, 1];
    const view = mesh(screen.stage(), {
      bitmap: frame,
      vertices: corners.map((share) => share * SIDE),
      uvs: corners,
      indices: [0, 1, 2, 0, 2, 3],
      scaleX: 1 / 3,
      scaleY: 1 / 8,
    });
    expectMean(view);
  });

  test.each([true, false])('a bitmap paint with repeat: %s', (repeat) => {
    const view = graphics(screen.stage(), { x: 20.3, y: 20, scaleX: 1 / 3, scaleY: 1 / 7 });
    view.fill(bitmapPaint(whole, { repeat }), (path) => path.rect(-900, -900, 2000, 2000));
    const wrap = (at) => (repeat ? (at + 9 * SIDE) % SIDE : at);
    expectMean(view, (u, v) => (u < 120 && v < 120 ? (art(wrap(u), wrap(v)) ?? [0, 0, 0, 0]) : undefined));
  });

  test('without smoothing, every pixel is one of the bitmap', () => {
    image(screen.stage(), { bitmap: frame, scale: 1 / 7, smoothing: false });
    const picture = screen.draw();
    for (let x = 0; x < 13; x++)
      for (let y = 0; y < 13; y++) {
        const [red, green, , alpha] = art(x * 7 + 3, y * 7 + 3);
        expect(pixelAt(picture, x, y)).toEqual(alpha ? [red, green, 0, 255] : [0, 0, 0, 255]);
      }
  });
});
