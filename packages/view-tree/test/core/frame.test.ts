import * as vt from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

test('a camera follows after whatever moves its target, and late updaters after that', () => {
  const stage = new vt.Stage({ virtualWidth: 640, virtualHeight: 480 });
  const view = vt.cameraContainer(stage, { width: 640, height: 480, followHalfLife: 0 });
  const hero = vt.solidRect(view.content);
  const seen = [];
  vt.addLateUpdater(stage, () => seen.push(Math.round(hero.globalMatrix.tx)));
  view.follow(hero);
  vt.addUpdater(hero, (time) => (hero.x += time / 2));
  for (const time of [16, 34, 8]) stage.update(time);
  expect(seen).toEqual([320, 320, 320]);
});

const OVERSHOOTING = Object.entries(vt.Easing).filter(([name]) => /BACK|ELASTIC/.test(name));

test.each(OVERSHOOTING)('%s ends on its target with no error, whatever it drives', async (_, easing) => {
  const stage = new vt.Stage();
  const errors = [];
  stage.onError((error) => errors.push(error));
  const [shrinking, growing, custom] = [50, 0, 50].map((radius) => vt.circle(stage, { radius }));
  const view = vt.cameraContainer(stage, { zoom: 4 });
  const box = vt.fixedSizeContainer(stage);
  const timing = { time: 400, easing };
  const playing = [
    vt.tween(shrinking, { radius: 0, strokeThickness: 0, x: 100 }, timing),
    vt.tween(growing, { radius: 50 }, timing),
    vt.tween(view, { zoom: 0.01 }, timing),
    vt.tween(box, { width: 0, tint: 'red' }, timing),
    vt.animate(
      custom,
      vt.customMotion((ratio) => (custom.radius = 50 * (1 - ratio)), timing),
    ),
  ];
  for (let time = 10; time <= 400; time += 10) {
    stage.update(10);
    // A property that accepts the overshoot gets all of it.
    expect([shrinking.x, shrinking.radius]).toEqual([
      expect.closeTo(100 * easing(time / 400)),
      expect.closeTo(Math.max(50 - 50 * easing(time / 400), 0)),
    ]);
  }
  await Promise.all(playing);
  expect([errors, shrinking.radius, growing.radius, custom.radius, view.zoom, box.width]).toEqual([
    [],
    0,
    50,
    0,
    0.01,
    0,
  ]);
});

test('a property waits close to its limit, and an error that no overshoot caused is still reported', async () => {
  const stage = new vt.Stage();
  const errors = [];
  stage.onError((error) => errors.push(error.message));
  const disc = vt.circle(stage, { radius: 50 });
  vt.tween(disc, { radius: 10 }, { time: 100, easing: () => 2 });
  vt.tween(vt.circle(stage), { radius: -16 }, { time: 10 });
  stage.update(10);
  expect(disc.radius).toBeLessThan(1);
  expect(errors).toEqual(['radius must be a finite number of 0 or more, got -16']);
});
