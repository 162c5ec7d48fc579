import { CameraPane, cameraPane, GridPane, Pane } from '@inlay2d/layouts';
import { draggable, Easing, onClick, solidRect, SolidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

function setUp(options) {
  const stage = new Stage({ virtualWidth: 600, virtualHeight: 600 });
  const target = new Pane({ width: 1000, height: 1000 });
  const camera = cameraPane(stage, {
    x: 50,
    y: 50,
    width: 500,
    height: 500,
    target,
    interactive: true,
    ...options,
  });
  const send = (type, x, y, more) => stage.dispatch({ type, x, y, ...more });
  const drag = (from, to, steps = 5) => {
    send('pointerdown', ...from);
    for (let i = 1; i <= steps; i++) {
      stage.update(10);
      send('pointermove', ...from.map((start, axis) => start + ((to[axis] - start) * i) / steps));
    }
    send('pointerup', ...to);
  };
  return { stage, target, camera, send, drag, state: () => [camera.panX, camera.panY, camera.zoom] };
}

test.each([
  [true, 125],
  [false, 50],
])('zoom, pan and panBy apply at once (limitBounds: %s)', (limitBounds, x) => {
  const { camera, target, state } = setUp({ limitBounds });
  expect(state()).toEqual([500, 500, 1]);
  camera.zoom = 2;
  camera.pan(100, 200);
  camera.panBy(-50, 100);
  expect(state()).toEqual([x, 300, 2]);
  expect(target.localToGlobal({ x, y: 300 })).toMatchObject({ x: 300, y: 300 });
  camera.zoom = 0.2;
  expect(camera.zoom).toBe(limitBounds ? 0.5 : 0.2);
  expect(() => (camera.zoom = 0)).toThrow('zoom must be');
  expect(() => camera.pan(NaN, 0)).toThrow('x must be');
  expect(() => new CameraPane({})).toThrow('target must be a View');
});

test('with a time only the picture travels, and cancelling leaves the camera there', async () => {
  const { stage, camera, target, state } = setUp();
  const travel = camera.pan(700, 500, { time: 100, easing: Easing.LINEAR });
  stage.update(50);
  expect([camera.panX, target.globalToLocal({ x: 300, y: 300 }).x]).toEqual([700, 600]);
  travel.cancel();
  await expect(travel).rejects.toThrow('cancelled');
  expect(state()).toEqual([600, 500, 1]);
});

test('the limits follow a target that grows', () => {
  const target = new GridPane({ columns: 2, rows: 1, layoutFromCenter: false });
  const { state } = setUp({ target });
  target.set(0, 0, new SolidRect({ width: 250, height: 1000 }));
  expect(state()).toEqual([125, 500, 2]);
  target.set(1, 0, new SolidRect({ width: 750 }));
  expect(state()).toEqual([500, 500, 1]);
});

test('the wheel zooms about the pointer, also after a resize and on a turned pane', () => {
  const { stage, camera, target, send } = setUp({ rotationDegrees: 5 });
  stage.resize(1500, 1200);
  const under = () => target.globalToLocal(stage.viewport.toVirtual({ x: 500, y: 400 }));
  const before = under();
  for (let i = 0; i < 30; i++) send('wheel', 500, 400, { deltaY: -100 });
  expect([camera.zoom, under().isAlmostEquals(before, 1e-6)]).toEqual([4, true]);
});

test('a pinch zooms about the fingers', () => {
  const { target, send, state } = setUp();
  const finger = (type, pointerId, x) => send(type, x, 300, { pointerId, pointerType: 'touch' });
  finger('pointerdown', 1, 200);
  finger('pointerdown', 2, 300);
  finger('pointermove', 2, 400);
  expect(state()[2]).toBeCloseTo(2);
  expect(target.globalToLocal({ x: 200, y: 300 }).x).toBeCloseTo(400);
});

test('a fling glides as far at any frame rate, and stops dead at the edge', () => {
  const fling = (distance, frame) => {
    const { stage, camera, drag } = setUp();
    drag([300, 300], [300 - distance, 300]);
    const xs = Array.from({ length: 3000 / frame }, () => (stage.update(frame), camera.panX));
    expect(xs).toEqual(xs.toSorted((a, b) => a - b));
    expect(xs.at(-1)).toBe(xs.at(-10));
    return camera.panX;
  };
  expect(fling(20, 5)).toBeGreaterThan(600);
  expect(Math.abs(fling(20, 5) - fling(20, 50))).toBeLessThan(2);
  expect(fling(200, 10)).toBe(750);
});

test('pieces inside are still clicked and dragged, and a pan is no click', () => {
  const { camera, target, send, drag, state } = setUp({ zoom: 2, inertia: false });
  const piece = solidRect(target, { x: 500, y: 500, width: 20, height: 20 });
  const button = solidRect(target, { x: 400, y: 400, width: 50, height: 50 });
  let clicks = 0;
  draggable(piece);
  onClick(button, () => clicks++);
  drag([310, 310], [350, 310]);
  send('pointerdown', 120, 120);
  send('pointerup', 120, 120);
  expect([piece.x, clicks, state()]).toEqual([520, 1, [500, 500, 2]]);
  drag([120, 120], [160, 120]);
  expect([clicks, state()]).toEqual([1, [480, 500, 2]]);
  camera.interactive = false;
  drag([500, 120], [400, 120]);
  expect(camera.panX).toBe(480);
});
