import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { Bitmap, Bitmaps, rgba, toSlice } from '@inlay2d/bitmap';
import { CommandGroup, PACKED_WHITE, quadStyle, type Recorder } from '@inlay2d/render-commands';
import { createCanvas, type Canvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { listOf, pixelAt } from './recording';

function setUp() {
  const made: Canvas[] = [];
  const backend = createCanvasBackend({
    canvas: createCanvas(64, 64),
    createCanvas: (width, height) => made[made.push(createCanvas(width, height)) - 1],
  });
  const { list, record } = listOf(64, 64);
  return {
    backend,
    list,
    made,
    live: () => made.filter(({ width, height }) => width * height > 1),
    frames(count: number, draw: (recorder: Recorder, frame: number) => void) {
      for (let frame = 0; frame < count; frame++) record((r) => draw(r, frame)).render(backend);
    },
  };
}

const white = (side: number) => Bitmap.fromPixels(side, side, new Uint8Array(side * side * 4).fill(255));
const sprite = toSlice(white(8));

test('moving, turning, fading and editing a sprite make no further canvas', () => {
  const { frames, made } = setUp();
  frames(200, (r, frame) => {
    sprite.bitmap.invalidate();
    r.matrix.setTo(1, frame / 200, 0, 1, frame / 7, 0);
    r.quad(sprite, 0, 0, 8, 8, rgba(255, 255, 255, 1 - frame / 200));
  });
  expect(made).toHaveLength(1);
});

test('fading a tinted sprite through every opacity makes few canvases, and stays within three levels', () => {
  const { frames, made, backend, list } = setUp();
  list.backgroundColor = rgba(0, 0, 0);
  for (let level = 255; level > 0; level--) {
    frames(1, (r) => r.quad(sprite, 0, 0, 8, 8, rgba(119, 110, 101, level / 255)));
    const pixel = pixelAt(backend.readPixels(), 4, 4);
    [119, 110, 101].forEach((full, i) => expect(Math.abs(pixel[i] - (full * level) / 255)).toBeLessThan(3.5));
  }
  expect(made.length).toBeLessThan(20);
});

test('flat colours and quads out of sight need no canvas', () => {
  const { frames, made } = setUp();
  frames(50, (r, frame) => {
    r.quad(Bitmaps.white, 0, 0, 8, 8, rgba(frame, 0, 0));
    r.quad(sprite, 64, 0, 8, 8);
  });
  expect(made).toEqual([]);
});

test('canvases are released within 120 frames of their last use, and made again when needed', () => {
  const { frames, live, list, backend } = setUp();
  const group = new CommandGroup(list);
  group.layer = { size: null, smoothing: true, color: PACKED_WHITE, blend: 'normal' };
  const kept = (r: Recorder) => r.quad(sprite, 0, 0, 8, 8);
  const all = (r: Recorder) => {
    kept(r);
    r.quad(sprite, 10, 0, 8, 8, '#f00');
    r.group(group);
  };
  frames(1, all);
  const [first] = live();
  expect(live()).toHaveLength(3);
  frames(120, kept);
  expect(live()).toHaveLength(1);
  expect(live()[0]).toBe(first);
  frames(1, all);
  expect(pixelAt(backend.readPixels(), 12, 2)).toEqual([255, 0, 0, 255]);
});

test('an animated tint on a large bitmap levels off', () => {
  const { frames, live } = setUp();
  const large = toSlice(white(700));
  frames(45, (r, frame) => {
    r.quad(large, 0, 0, 8, 8, rgba(frame, 0, 0));
    expect(live().length).toBeLessThanOrEqual(18);
  });
});

test('zooming a distance field fourfold resolves it nine times', () => {
  const { frames, made } = setUp();
  const style = quadStyle({ sampling: 'sdf' });
  frames(49, (r, frame) => r.quad(sprite, 0, 0, 8 + frame / 2, 8 + frame / 2, undefined, style));
  expect(made).toHaveLength(9);
});

test('a thousand frames of one atlas each keep their own pixels', () => {
  const { frames, backend } = setUp();
  const bytes = Uint8Array.from({ length: 64 * 64 * 4 }, (_, i) =>
    i % 4 === 3 ? 255 : (i * i + (i >> 8)) % 251,
  );
  const atlas = Bitmap.fromPixels(64, 64, bytes);
  frames(2, (r) => {
    for (let i = 0; i < 1024; i++)
      r.quad(atlas.slice((i & 31) * 2, (i >> 5) * 2, 2, 2), (i & 31) * 2, (i >> 5) * 2, 2, 2);
  });
  expect(backend.readPixels().pixels).toEqual(bytes);
});

test('destroy releases every canvas that the backend made, and no other', () => {
  const { frames, live, made, backend } = setUp();
  const image = createCanvas(300, 300);
  const slice = toSlice(Bitmap.fromImage(image));
  frames(1, (r) => ['#fff', '#f00', '#0f0'].forEach((tint) => r.quad(slice, 0, 0, 8, 8, tint)));
  expect(live()).toHaveLength(2);
  backend.destroy();
  expect(made.length).toBeGreaterThan(0);
  expect(live()).toEqual([]);
  expect(image.width).toBe(300);
});

test('a bitmap of exactly the largest size is drawn', () => {
  const { frames, backend } = setUp();
  const side = backend.capabilities.maxBitmapSize;
  frames(1, (r) =>
    r.quad(toSlice(Bitmap.fromPixels(side, 1, new Uint8Array(side * 4).fill(255))), 0, 0, 64, 64),
  );
  expect(pixelAt(backend.readPixels(), 5, 5)).toEqual([255, 255, 255, 255]);
});
