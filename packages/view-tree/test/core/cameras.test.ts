import { Angle, Matrix, Rectangle, ScaleMode } from '@inlay2d/korma-geom';
import { camera, cameraContainer, motion, solidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { drawn } from '../support/flatten';

const newStage = () => new Stage({ virtualWidth: 640, virtualHeight: 480 });
const rect = new Rectangle(100, 50, 320, 120);

test('setTo keeps the aspect ratio unless told otherwise, and is repeatable', () => {
  const lens = camera(newStage());
  const view = solidRect(lens, rect);
  lens.setTo(rect, ScaleMode.EXACT);
  expect(lens.localMatrix).toEqual(new Matrix(2, 0, 0, 4, -200, -200));
  lens.setTo(view);
  lens.setTo(view);
  expect(view.getGlobalBounds()).toEqual(new Rectangle(0, 120, 640, 240));
  expect(lens.getLocalMatrixFittingGlobalRect(view.getGlobalBounds())).toEqual(
    lens.getLocalMatrixFittingView(view),
  );
  expect(() => lens.setTo(new Rectangle())).toThrow('target.width must be above 0');
  lens.setTo(null);
  expect(lens.localMatrix).toEqual(new Matrix());
});

test('tweenTo is linear, takes other motions along and rewrites no child', () => {
  const stage = newStage();
  const lens = camera(stage);
  const view = solidRect(lens, rect);
  const hud = { level: 0 };
  drawn(stage);
  lens.tweenTo(view, { time: 100, with: [motion(hud, { level: 8 }, { time: 50 })] });
  stage.update(50);
  expect([lens.scaleX, lens.x, hud.level]).toEqual([1.5, -100, 8]);
  expect([drawn(stage)[0].corners[0], stage.stats.viewsVisited]).toEqual([50, 1]);
});

test('the camera point shows at the anchor, zoomed and turned, and hits follow', () => {
  const stage = new Stage({ virtualWidth: 800, virtualHeight: 600 });
  const window = cameraContainer(stage, { width: 800, height: 600 });
  const dot = solidRect(window.content, { x: 150, y: 100, width: 4, height: 4, anchorX: 0.5 });
  expect(window.content.localMatrix).toEqual(new Matrix());
  window.camera = { x: 100, y: 100, zoom: 2 };
  expect(dot.localToGlobal({ x: 0, y: 0 })).toMatchObject({ x: 500, y: 300 });
  window.updateCamera((state) => (state.angle = Angle.QUARTER));
  expect(stage.hitTest({ x: 400, y: 400 }) === dot).toBe(true);
  expect(() => (window.zoom = 0)).toThrow('zoom must be above 0');
  expect(window.zoom).toBe(2);
});

test('following is independent of the frame rate, falls idle, and ends with the view', () => {
  const run = (frames) => {
    const stage = newStage();
    const window = cameraContainer(stage);
    const hero = solidRect(window.content, { x: 1050, y: 50 });
    window.follow(hero);
    for (let i = 0; i < frames; i++) stage.update(220 / frames);
    return { stage, window, hero };
  };
  expect([2, 50].map((frames) => run(frames).window.camera.x)).toEqual([
    expect.closeTo(800),
    expect.closeTo(800),
  ]);
  const { stage, window, hero } = run(1);
  for (let i = 0; i < 40; i++) stage.update(100);
  drawn(stage);
  stage.update(100);
  expect([window.camera.x, stage.needsRender]).toEqual([1050, false]);
  hero.destroy();
  stage.update(1);
  expect([window.following, stage._phases.cameras.size]).toEqual([null, 0]);
});

test('bounds hold at any zoom, without jitter, also after a resize', () => {
  const window = cameraContainer(newStage(), {
    width: 300,
    height: 200,
    zoom: 1.3,
    cameraBounds: new Rectangle(100, 100, 1000, 1000),
  });
  window.camera = { x: 5000, y: -5000 };
  const once = window.camera;
  window.camera = {};
  expect(window.camera).toEqual(once);
  expect([once.x, once.y]).toEqual([expect.closeTo(1100 - 150 / 1.3), expect.closeTo(100 + 100 / 1.3)]);
  window.width = 2600;
  expect(window.camera.x).toBeCloseTo(600);
});

test('tweenCamera moves position and zoom by the same ratio, and gives way to following', async () => {
  const stage = newStage();
  const window = cameraContainer(stage);
  const travel = window.tweenCamera({ x: 250, zoom: 1.5, angle: Angle.FULL });
  stage.update(500);
  expect([window.camera.x, window.zoom, window.camera.angle.degrees]).toEqual([150, 1.25, 180]);
  window.follow(solidRect(window.content, { x: 7 }), true);
  await expect(travel).rejects.toMatchObject({ name: 'AbortError' });
  expect(window.camera.x).toBe(7);
});
