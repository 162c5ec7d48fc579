import {
  cameraContainer,
  container,
  graphics,
  image,
  setCached,
  setPixelSnapping,
  solidRect,
} from '@inlay2d/view-tree';
import { text } from '@inlay2d/text-bitmapfont';
import { expect, test } from 'vitest';
import { bitmapOf, expectPicture } from '../views/pixels';
import { describeScreens, SIZE } from './screens';

const stripes = bitmapOf(8, 8, (x, y) => [(x + y) % 2 ? 255 : 0, 0, 0, 255]);
const EXACTLY = { reach: 0, tolerance: 1 };
const blends = ({ pixels }) => pixels.filter((level) => level > 1 && level < 254).length;
/** The column of the first pixel that is full in a channel. */
const columnOf = ({ pixels }, channel) =>
  (pixels.findIndex((level, i) => i % 4 === channel && level > 250) >> 2) % SIZE;

describeScreens('pixel snapping', (screen) => {
  function scene(x, y) {
    const stage = screen.stage();
    image(stage, { bitmap: stripes, x, y });
    image(stage, { bitmap: stripes, x: x + 30, y, rotationDegrees: 90 });
    graphics(stage, { x: x + 40, y }).fill('#0f0', (path) => path.rect(0, 0, 6, 6));
    image(container(stage, { x, y: y + 20, transformGroup: true }), { bitmap: stripes });
    setCached(image(stage, { bitmap: stripes, x, y: y + 40 }), true);
    return stage;
  }

  test('images, shapes and groups lie where whole positions would put them, until it is turned off', () => {
    scene(5, 8);
    const whole = screen.draw();
    const stage = scene(5.3, 7.5);
    const between = screen.draw();
    expect(blends(between)).toBeGreaterThan(100);
    setPixelSnapping(stage, true);
    expect(stage.needsRender).toBe(true);
    expectPicture(screen.draw(), whole, EXACTLY);
    expect([stage.needsRender, stage.children[0].x]).toEqual([false, 5.3]);
    expect([5.1, 13.2].map((x) => stage.hitTest({ x, y: 9 }))).toEqual([null, stage.children[0]]);
    setPixelSnapping(stage, false);
    expectPicture(screen.draw(), between, EXACTLY);
  });

  test('text looks the same wherever it lies', () => {
    const stage = setPixelSnapping(screen.stage(), true);
    const label = text(stage, { text: 'Moves: 10', textSize: 13, x: 5, y: 8 });
    const whole = screen.draw();
    expect(blends(whole)).toBeGreaterThan(100);
    // Any place gives that picture, moved by whole pixels.
    const levels = ({ pixels }) => pixels.filter((level, i) => i % 4 === 0 && level > 8);
    for (const offset of [0.3, 0.5, 0.8]) {
      Object.assign(label, { x: 5 + offset, y: 8 - offset });
      const moved = levels(screen.draw());
      expect(levels(whole).filter((level, i) => !(Math.abs(level - moved[i]) <= 1))).toHaveLength(0);
    }
  });

  test('tiles meet without seams or blends while the zoom changes', () => {
    const stage = setPixelSnapping(screen.stage(), true);
    const world = container(stage, { x: -3.3, y: -0.6, transformGroup: true });
    for (let i = 0; i < 400; i++) {
      solidRect(world, {
        x: (i % 20) * 7,
        y: Math.floor(i / 20) * 7,
        width: 7,
        height: 7,
        color: i % 3 ? '#f00' : '#ff0',
      });
    }
    for (const scale of [1, 1.13, 2.71, 0.93]) {
      world.scale = scale;
      const picture = screen.draw();
      expect(blends(picture)).toBe(0);
      expect(picture.pixels.filter((level, i) => i % 4 === 0 && level < 255)).toHaveLength(0);
    }
  });

  test.each([
    [1, 0],
    [3, 0],
    [2, 60],
  ])(
    'at a zoom of %d and a half-life of %d, a followed hero holds still and the world moves as one',
    (zoom, followHalfLife) => {
      const stage = setPixelSnapping(screen.stage(), true);
      const camera = cameraContainer(stage, { width: SIZE, height: SIZE, zoom, followHalfLife });
      solidRect(camera.content, { x: 64.4, y: 50, width: 1, height: 2, color: '#0f0' });
      solidRect(camera.content, { x: 69.7, y: 50, width: 1, height: 2, color: '#00f' });
      const hero = solidRect(camera.content, { x: 30, y: 60, width: 3, height: 3, color: '#f00' });
      camera.follow(hero, true);
      const step = () => {
        hero.x += 0.37;
        stage.update(16);
      };
      // A camera that lags has found its distance by then.
      for (let i = 0; i < 70; i++) step();
      const frames = Array.from({ length: 30 }, () => {
        step();
        const picture = screen.draw();
        expect(blends(picture)).toBe(0);
        return [0, 1, 2].map((channel) => columnOf(picture, channel));
      });
      expect(new Set(frames.map(([red]) => red)).size).toBe(1);
      expect(new Set(frames.map(([, green, blue]) => blue - green)).size).toBe(1);
      const greens = frames.map(([, green]) => green);
      expect(greens).toEqual(greens.toSorted((a, b) => b - a));
      expect(Math.abs(greens[0] - greens[29] - 29 * 0.37 * zoom)).toBeLessThan(1.1);
    },
  );

  test('it refuses what is no stage or no boolean', () => {
    expect(() => setPixelSnapping(container(screen.stage()) as never, true)).toThrow(/stage/);
    expect(() => setPixelSnapping(screen.stage(), 1 as never)).toThrow(/snapping/);
  });
});
