import {
  addInterval,
  delay,
  Easing,
  onKeyDown,
  Scene,
  sceneContainer,
  solidRect,
  Stage,
  Transition,
  tween,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

const settled = () => new Promise((resolve) => setTimeout(resolve));

function setUp() {
  const stage = new Stage({ virtualWidth: 640, virtualHeight: 480 });
  const log = [];
  stage.onError((error) => log.push(`error ${error.message}`));
  const scene =
    (name, hooks = {}) =>
    () =>
      Object.assign(new Scene({ name }), hooks);
  return { stage, scenes: sceneContainer(stage), log, scene };
}

test('hooks run in order around the transition', async () => {
  const { stage, scenes, log, scene } = setUp();
  const names = ['Init', 'Main', 'AfterInit', 'BeforeLeaving', 'Destroy', 'AfterDestroy'];
  const hooks = (who) =>
    Object.fromEntries(names.map((name) => [`scene${name}`, () => void log.push(`${who}.${name}`)]));
  const a = await scenes.changeTo(scene('a', hooks('a')));
  const change = scenes.changeTo(scene('b', hooks('b')), {
    time: 100,
    easing: Easing.LINEAR,
    transition: Transition.SLIDE_LEFT,
  });
  await settled();
  stage.update(25);
  log.push(`x ${a.x} ${scenes.currentScene.x}`);
  stage.update(75);
  const b = await change;
  expect(log.join(', ')).toBe(
    'a.Init, a.Main, a.AfterInit, b.Init, b.Main, a.BeforeLeaving, x -160 480, a.Destroy, a.AfterDestroy, b.AfterInit',
  );
  stage.setResolution({ virtualWidth: 700 });
  expect([a.destroyed, b.x, b.width, b.height, scenes.numChildren, scenes.clip]).toEqual([
    true,
    0,
    700,
    480,
    1,
    false,
  ]);
});

test('leaving a scene ends its tweens, timers, listeners and main, quietly', async () => {
  const { stage, scenes, log, scene } = setUp();
  const old = await scenes.changeTo(
    scene('a', {
      async sceneMain() {
        addInterval(this, 10, () => log.push('tick'));
        onKeyDown(this, () => log.push('key'));
        tween(solidRect(this), { x: 1 });
        await delay(this, 15);
        log.push('late');
      },
    }),
  );
  const key = { type: 'keydown', key: 'a', code: 'KeyA' };
  stage.update(10);
  stage.dispatch(key);
  await scenes.changeTo(scene('b'));
  stage.update(100);
  stage.dispatch(key);
  await settled();
  expect([log, old.signal.aborted, stage._phases.updaters.size]).toEqual([['tick', 'key'], true, 0]);
});

test('history makes fresh scenes, and changes take turns', async () => {
  const { scenes, scene } = setUp();
  const results = await Promise.all([
    scenes.changeTo(scene('a')),
    scenes.pushTo(scene('b')),
    scenes.pushTo(scene('c')),
    scenes.back(),
    scenes.back(),
    scenes.back(),
    scenes.forward(),
    scenes.pushTo(scene('d')),
    scenes.forward(),
    scenes.changeTo(scene('e')),
    scenes.back(),
  ]);
  expect(results.map((result) => result?.name ?? '-').join('')).toBe('abcba-bd-eb');
  expect(new Set(results.filter(Boolean)).size).toBe(9);
  expect([scenes.canGoBack, scenes.canGoForward]).toEqual([true, true]);
});

test('a scene that fails to load changes nothing; a later failure is reported', async () => {
  const { scenes, log, scene } = setUp();
  await scenes.changeTo(scene('a'));
  await expect(
    scenes.pushTo(scene('b', { sceneInit: () => Promise.reject(new Error('no file')) })),
  ).rejects.toThrow('no file');
  await expect(scenes.pushTo(scene('b'), { time: -1 })).rejects.toThrow('time must be');
  await expect(scenes.pushTo(() => ({}))).rejects.toThrow('a new Scene');
  expect([scenes.currentScene.name, scenes.numChildren, scenes.canGoBack]).toEqual(['a', 1, false]);
  await scenes.changeTo(scene('c', { sceneMain: () => Promise.reject(new Error('bug')) }));
  expect([scenes.currentScene.name, log]).toEqual(['c', ['error bug']]);
});

test('destroying the stage in mid-transition destroys both scenes and leaves no unhandled rejection', async () => {
  const { stage, scenes, scene } = setUp();
  const a = await scenes.changeTo(scene('a'));
  void scenes.changeTo(scene('b'), { time: 100 });
  await settled();
  stage.destroy();
  await settled();
  expect([a.destroyed, scenes.currentScene.destroyed]).toEqual([true, true]);
});
