import { Angle, Vector2 } from '@inlay2d/korma-geom';
import {
  addFixedUpdater,
  addInterval,
  addTimeout,
  addUpdater,
  animate,
  container,
  customMotion,
  delay,
  Easing,
  motion,
  parallel,
  pause,
  repeat,
  sequence,
  solidRect,
  Stage,
  steps,
  tween,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

const linear = (time) => ({ time, easing: Easing.LINEAR });

function setUp() {
  const stage = new Stage();
  const errors = [];
  stage.onError((error) => errors.push(error.message));
  return { stage, view: solidRect(stage), errors };
}

test('changing the tree in an updater skips and repeats nothing', () => {
  const { stage } = setUp();
  let log = '';
  const track = (name) => solidRect(stage, {}, (view) => addUpdater(view, () => (log += name)));
  const a = track('a');
  const stop = addUpdater(stage, () => {
    stop();
    for (const view of [a, b]) view.removeFromParent();
    for (const view of [b, a]) container(stage).addChild(view);
    c.removeFromParent();
    track('e');
  });
  const [b, c] = [...'bcd'].map(track);
  stage.update(1);
  log += '|';
  stage.update(1);
  expect([log, stage._phases.updaters.size]).toEqual(['abd|abde', 4]);
});

test('an exception is reported, and the rest and the next frame still run', () => {
  const { stage, view, errors } = setUp();
  addUpdater(view, () => {
    throw new Error('oops');
  });
  addUpdater(view, (time) => (view.x += time));
  stage.update(5);
  stage.update(5);
  expect([view.x, errors]).toEqual([10, ['oops', 'oops']]);
  expect(() => stage.update(NaN)).toThrow('milliseconds');
});

test('fixed steps and timers count time, not frames', () => {
  const { stage, view } = setUp();
  const counts = { fixed: 0, interval: 0, timeout: 0 };
  addFixedUpdater(view, 1000 / 60, () => counts.fixed++);
  addInterval(view, 100, () => counts.interval++);
  addTimeout(view, 1000, () => counts.timeout++);
  for (let i = 0; i < 144; i++) stage.update(1000 / 144);
  expect(counts).toEqual({ fixed: 60, interval: 10, timeout: 1 });
  stage.update(60_000);
  expect(counts).toEqual({ fixed: 76, interval: 11, timeout: 1 });
});

test('numbers, angles, colours and points are tweened, and end exactly', async () => {
  const { stage, view } = setUp();
  const body = { at: new Vector2() };
  view.rotationDegrees = 350;
  const done = tween(view, { x: [10, 0.3], rotation: Angle.fromDegrees(30), color: '#000' }, linear(100));
  animate(view, motion(body, { at: { x: 4, y: 8 } }, linear(100)));
  expect(view.x).toBe(10);
  stage.update(50);
  expect([view.x, view.rotationDegrees, view.color.r, body.at]).toEqual([
    5.15,
    expect.closeTo(370),
    128,
    new Vector2(2, 4),
  ]);
  stage.update(70);
  await done;
  expect([view.x, view.rotation.degrees, view.color.r, done.running]).toEqual([
    0.3,
    expect.closeTo(30),
    0,
    false,
  ]);
});

test('a sequence carries time over, reads starting values late, and repeats', () => {
  const { stage, view } = setUp();
  let calls = 0;
  const there = parallel(
    motion(view, { x: 100 }, linear(100)),
    motion(view, { y: 10 }, { ...linear(10), delay: 20 }),
  );
  const playback = animate(
    view,
    repeat(
      sequence(
        there,
        customMotion(() => calls++, { time: 0 }),
        pause(50),
        motion(view, { x: 0 }, linear(100)),
      ),
      2,
    ),
  );
  const after = (time) => (stage.update(time), [view.x, view.y, calls]);
  expect([after(25), after(150), after(100)]).toEqual([
    [25, 5, 0],
    [75, 10, 1],
    [25, 10, 1],
  ]);
  playback.finish();
  expect(after(0)).toEqual([0, 10, 2]);
});

test('a later tween takes a property over for good', () => {
  const { stage, view } = setUp();
  tween(view, { x: 100, y: 100 }, linear(100));
  stage.update(10);
  tween(view, { x: 0 }, linear(10));
  for (let i = 0; i < 10; i++) stage.update(10);
  expect([view.x, view.y]).toEqual([0, 100]);
});

test('cancelling, aborting and destroying reject and leave nothing; leaving the stage pauses', async () => {
  const { stage, view } = setUp();
  const controller = new AbortController();
  const cancelled = tween(view, { x: 100 }, linear(100));
  const aborted = tween(view, { y: 100 }, { ...linear(100), signal: controller.signal });
  const waiting = delay(view, 100);
  stage.update(10);
  view.removeFromParent();
  stage.update(500);
  stage.addChild(view);
  cancelled.cancel();
  controller.abort('enough');
  stage.update(10);
  view.destroy();
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  await expect(aborted).rejects.toBe('enough');
  await expect(waiting).rejects.toThrow('destroyed');
  expect([view.x, view.y, stage._phases.updaters.size]).toEqual([10, 10, 0]);
});

test('bad tweens throw at the call', () => {
  const { view } = setUp();
  expect(() => tween(view, { x: 1, nope: 1 })).toThrow('the property nope');
  expect(() => tween(view, { x: NaN }, { delay: 5 })).toThrow('x must be a finite number');
  expect(() => tween(view, { rotation: 3 })).toThrow('rotation must be an Angle');
  expect(() => tween(view, { x: 1 }, { time: -1 })).toThrow('time');
  expect(() => repeat(pause(0))).toThrow('for ever');
});

test('easings run from 0 to 1 without a jump, through their known values', () => {
  for (const [name, easing] of Object.entries(Easing)) {
    expect([name, easing(0), easing(1)]).toEqual([name, 0, 1]);
    for (let i = 0; i < 1000; i++)
      expect(Math.abs(easing((i + 1) / 1000) - easing(i / 1000))).toBeLessThan(0.02);
  }
  expect(Easing.EASE(0.5)).toBeCloseTo(0.8024, 4);
  expect(Easing.EASE_OUT_BOUNCE(0.5)).toBeCloseTo(0.765625, 9);
  expect(Easing.EASE_OUT_ELASTIC(0.2)).toBeCloseTo(1.125, 9);
  expect([0.2, 0.3, 1].map(steps(4))).toEqual([0, 0.25, 1]);
});
