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
    const [cos, sin] = [Math.cos(frame / 200), Math.sin(frame / 200)];
    r.matrix.setTo(cos, sin, -sin, cos, frame / 7, 0);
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
    r.quad(large, 0, 0, 700, 700, rgba(frame, 0, 0));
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
  frames(1, (r) => ['#fff', '#f00', '#0f0'].forEach((tint) => r.quad(slice, 0, 0, 300, 300, tint)));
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

test('a shrunk sprite that moves and turns has one copy, which is released, and a zoom makes few', () => {
  const { frames, made, live } = setUp();
  const large = toSlice(white(40));
  frames(100, (r, frame) => {
    const [cos, sin] = [Math.cos(frame / 50), Math.sin(frame / 50)];
    r.matrix.setTo(cos, sin, -sin, cos, 20 + frame / 7, 20);
    r.quad(large, 0, 0, 11, 11);
  });
  expect(made).toHaveLength(1);
  frames(200, (r, frame) => r.quad(large, 0, 0, 5 + frame / 10, 5 + frame / 10));
  expect(made.length).toBeLessThan(50);
  frames(120, () => {});
  expect(live()).toEqual([]);
});

test('a zoom over many large pictures filters some in each frame, and asks for frames until all are done', () => {
  const { frames, made, backend } = setUp();
  const cards = Array.from({ length: 3 }, () => toSlice(white(1000)));
  const drawAt = (side: number) => frames(1, (r) => cards.forEach((card) => r.quad(card, 0, 0, side, side)));
  const progress = [20, 40, 40, 40].map((side) => (drawAt(side), [made.length, backend.stale]));
  expect(progress).toEqual([
    [3, false],
    [4, true],
    [5, true],
    [6, false],
  ]);
});

test('a large video is left to the browser, and filtered once it stops', () => {
  const { frames, made, backend } = setUp();
  const video = Bitmap.fromImage(createCanvas(1280, 800));
  const draw = (r: Recorder) => r.quad(toSlice(video), 0, 0, 64, 40);
  const play = () => frames(10, (r) => (video.invalidate(), draw(r)));
  play();
  const { length } = made;
  play();
  expect([made.length, backend.stale]).toEqual([length, true]);
  frames(12, draw);
  expect([made.length, backend.stale]).toEqual([length + 1, false]);
});

test('a shrunk image that may not be read is still drawn', () => {
  const tainted = (width, height) => {
    const canvas = createCanvas(width, height);
    canvas.getContext('2d').getImageData = () => expect.unreachable('SecurityError');
    return canvas;
  };
  const backend = createCanvasBackend({ canvas: createCanvas(8, 8), createCanvas: tainted });
  const image = createCanvas(64, 64);
  image.getContext('2d').fillRect(0, 0, 64, 64);
  listOf(8, 8)
    .record((r) => r.quad(toSlice(Bitmap.fromImage(image)), 0, 0, 8, 8))
    .render(backend);
  expect([pixelAt(backend.readPixels(), 4, 4), backend.stale]).toEqual([[0, 0, 0, 255], false]);
});
