import { addUpdater, cameraContainer, setTimeScale, solidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

function nestedCameras(first: 'outer' | 'inner') {
  const stage = new Stage({ virtualWidth: 640, virtualHeight: 480 });
  const outer = cameraContainer(stage, { width: 640, height: 480, followHalfLife: 0 });
  const inner = cameraContainer(outer.content, { width: 200, height: 200, followHalfLife: 50 });
  const hero = solidRect(inner.content, { x: 100, y: 100 });
  for (const camera of first === 'outer' ? [outer, inner] : [inner, outer]) camera.follow(hero);
  return { stage, inner, hero };
}

test.each(['outer', 'inner'] as const)(
  'an outer camera never trails an inner one (%s follows first)',
  (first) => {
    const { stage, hero } = nestedCameras(first);
    addUpdater(hero, (time) => (hero.x += time));
    for (const time of [16, 33, 8, 50]) {
      stage.update(time);
      expect(hero.localToGlobal({ x: 0, y: 0 }).x).toBeCloseTo(320, 9);
    }
  },
);

test.each([
  [1, 150],
  [2, 175],
  [0, 100],
])('an inner camera with a time scale of %d moves once, by its own clock', (scale, expected) => {
  for (const first of ['outer', 'inner'] as const) {
    const { stage, inner, hero } = nestedCameras(first);
    setTimeScale(inner, scale);
    hero.x = 200;
    stage.update(50);
    expect(inner.camera.x).toBeCloseTo(expected, 9);
  }
});
