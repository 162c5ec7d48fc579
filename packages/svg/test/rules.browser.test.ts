import { afterAll, expect, test } from 'vitest';
import { openScreen, RIGHT, scoresOf } from './compare';
import { RULES } from './rules';

const NAMES = ['canvas', 'webgl', 'regl'];
const screens = NAMES.map(openScreen);
afterAll(() => screens.forEach((screen) => screen.close()));

test.each(Object.keys(RULES))('%s: every backend draws what the browser does', async (name) => {
  const scores = await scoresOf(RULES[name], screens);
  scores.forEach((score, i) => expect.soft(score, NAMES[i]).toBeLessThanOrEqual(RIGHT));
});

test('the comparison notices a shape that is two pixels out of place', async () => {
  const source = RULES['paint order'];
  const [score] = await scoresOf(source.replace('x="15"', 'x="16"'), screens.slice(0, 1), {}, source);
  expect(score).toBeGreaterThan(RIGHT);
});
