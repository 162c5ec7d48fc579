import { getMask, MaskPattern, maskTransition } from '@inlay2d/effects';
import { Scene, sceneContainer, solidRect } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { describeBackends, expectPixel } from './support';

const RED = [255, 0, 0];
const BLUE = [0, 0, 255];
const settle = () => new Promise((resolve) => setTimeout(resolve));

const sceneOf =
  (...rectangles) =>
  () => {
    const scene = new Scene();
    for (const options of rectangles) solidRect(scene, { width: 120, height: 120, ...options });
    return scene;
  };

/** Starts a change that takes 1,000 ms at an even pace. */
async function change(stage, from, to, transition?) {
  const scenes = sceneContainer(stage);
  await scenes.changeTo(from);
  const done = scenes.changeTo(to, { time: 1000, easing: (t) => t, transition });
  await settle();
  return { done };
}

describeBackends('scene transitions', (open) => {
  test.each([
    ['VERTICAL', [60, 50], [60, 70]],
    ['HORIZONTAL', [50, 60], [70, 60]],
    ['DIAGONAL1', [50, 50], [70, 70]],
    ['DIAGONAL2', [70, 50], [50, 70]],
    ['CIRCULAR', [60, 22], [60, 12]],
    ['SWEEP', [65, 110], [55, 110]],
  ])('the mask %s uncovers in its order, or reversed', async (name, early, late) => {
    for (const reversed of [false, true]) {
      const { stage, draw, errors } = open();
      const transition = maskTransition({ pattern: MaskPattern[name], spread: 0, reversed });
      const { done } = await change(
        stage,
        sceneOf({ color: '#f00' }),
        sceneOf({ color: '#00f' }),
        transition,
      );
      expectPixel(draw(), ...early, RED);
      stage.update(500);
      const picture = draw();
      expectPixel(picture, ...early, reversed ? RED : BLUE);
      expectPixel(picture, ...late, reversed ? BLUE : RED);
      stage.update(500);
      expect(getMask(await done)).toBe(null);
      expectPixel(draw(), ...late, BLUE);
      expect(errors).toEqual([]);
    }
  });

  test('a spread mask fades across the scene', async () => {
    const { stage, draw } = open();
    const transition = maskTransition({ pattern: MaskPattern.HORIZONTAL });
    await change(stage, sceneOf({ color: '#f00' }), sceneOf({ color: '#00f' }), transition);
    stage.update(500);
    expectPixel(draw(), 30, 60, [65, 0, 190]);
    expectPixel(draw(), 90, 60, [192, 0, 63]);
  });

  test('a blend mode still meets the background at both ends of a cross-fade', async () => {
    const { stage, draw } = open({ backgroundColor: '#ff0' });
    const shade = { width: 60, color: '#888', blendMode: 'multiply' };
    await change(stage, sceneOf(shade), sceneOf({ ...shade, x: 60 }));
    stage.update(1);
    expectPixel(draw(), 30, 60, [136, 136, 0]);
    expectPixel(draw(), 90, 60, [255, 255, 0]);
    stage.update(998);
    expectPixel(draw(), 30, 60, [255, 255, 0]);
    expectPixel(draw(), 90, 60, [136, 136, 0]);
  });

  test('a scene with a background of its own still fades as one, blend modes and all', async () => {
    const { stage, draw } = open();
    const lit = sceneOf({ color: '#00f' }, { color: '#0f0' }, { color: '#f00', blendMode: 'add' });
    await change(stage, sceneOf({ color: '#000' }), lit);
    stage.update(500);
    expectPixel(draw(), 60, 60, [128, 128, 0]);
  });
});
