import {
  addFixedUpdater,
  addTimeout,
  addUpdater,
  container,
  Easing,
  setTimeScale,
  solidRect,
  Stage,
  tween,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

test('a scale of 0 holds all below a view, and nothing beside it', () => {
  const stage = new Stage();
  const world = container(stage);
  const [ball, menu] = [solidRect(world), solidRect(stage)];
  const log = [];
  for (const view of [ball, menu]) tween(view, { x: 100 }, { time: 100, easing: Easing.LINEAR });
  addUpdater(ball, (milliseconds) => log.push(milliseconds));
  addTimeout(ball, 40, () => log.push('timeout'));
  stage.update(25);
  expect(setTimeScale(world, 0)).toBe(world);
  stage.update(50);
  expect([ball.x, menu.x, log]).toEqual([25, 75, [25]]);
  setTimeScale(world, 1);
  stage.update(25);
  expect([ball.x, log]).toEqual([50, [25, 25, 'timeout']]);
});

test('scales multiply, and follow a change of parent', () => {
  const stage = new Stage();
  const view = setTimeScale(solidRect(setTimeScale(container(stage), 0.5)), 3);
  const log = [];
  addUpdater(view, (milliseconds) => log.push(milliseconds));
  stage.update(10);
  stage.addChild(view);
  stage.update(10);
  expect(log).toEqual([15, 30]);
});

test('a fixed updater that pauses takes no further step', () => {
  const stage = new Stage();
  let steps = 0;
  addFixedUpdater(stage, 10, () => ++steps === 2 && setTimeScale(stage, 0));
  stage.update(50);
  expect(steps).toBe(2);
});

test.each([-1, NaN, Infinity, '1'])('a scale of %s is refused', (scale) => {
  expect(() => setTimeScale(new Stage(), scale)).toThrow('scale must be a finite number of 0 or more');
});
