import {
  addUpdater,
  delay,
  Scene,
  sceneContainer,
  SolidRect,
  solidRect,
  Stage,
  tween,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

test.each([
  ['options must be an object, got 640', () => new Stage(640, 480)],
  ['options must be an object, got 100', (stage) => solidRect(stage, 100, 50)],
  ['parent must be a Container', () => solidRect({ width: 5 })],
  ['parent must be a Container', () => solidRect(new SolidRect())],
  ['options must be an object, such as { time: 300 }, got 100', (stage) => tween(stage, { x: 1 }, 100)],
  ['duration must be given as time, got 100', (stage) => tween(stage, { x: 1 }, { duration: 100 })],
  ['view must be a View (for other objects, animate a motion)', () => tween({ x: 0 }, { x: 1 })],
  ['view must be a View', () => addUpdater({}, () => {})],
  ['view must be a View', () => delay({}, 1)],
])('a slip is named: %s', (message, slip) => {
  const stage = new Stage();
  expect(() => slip(stage)).toThrow(message);
  expect(stage.numChildren).toBe(0);
});

test('a scene may have a field named _container', async () => {
  class Level extends Scene {
    _container = 'own';
  }
  const scenes = sceneContainer(new Stage());
  const level = await scenes.changeTo(() => new Level());
  expect(level.sceneContainer).toBe(scenes);
  expect(level._container).toBe('own');
});
