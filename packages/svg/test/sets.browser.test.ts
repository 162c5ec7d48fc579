import { expect, test } from 'vitest';
import { expectNoneFarOff, sweep, wrongOn } from './sets';

test('a sample of public sets is drawn as the browser draws it', async () => {
  const results = await sweep(0.05);
  expect(wrongOn('canvas', results)).toEqual([]);
  // The rate on WebGL takes the full sweep: here one file is 3%.
  expectNoneFarOff(results);
});
