import { expect, test } from 'vitest';
import { expectNoneFarOff, sweep, wrongOn } from './sets';

test('of over 400 files from public sets, 99% are right on Canvas 2D and 95% on WebGL', async () => {
  const results = await sweep(1);
  expect(results.length).toBeGreaterThan(400);
  for (const [backend, share] of Object.entries({ canvas: 0.99, webgl: 0.95 })) {
    const wrong = wrongOn(backend, results);
    const worst = Math.max(...results.map((result) => result[backend])).toFixed(2);
    console.log(
      `${backend}: ${results.length - wrong.length} of ${results.length} right, at most ${worst}% astray`,
    );
    expect.soft(1 - wrong.length / results.length, wrong.join('\n')).toBeGreaterThanOrEqual(share);
  }
  expectNoneFarOff(results);
});
