import { test } from 'vitest';
import { checkRandomEdits } from './random-edits';
import { describeBackends } from './support';

describeBackends('effects follow random edits', (open, name) => {
  const seeds = Array.from({ length: name === 'canvas' ? 30 : 3 }, (_, i) => i + 2);
  test.each(seeds)('from seed %d', (seed) => checkRandomEdits(open, name, seed, 60));
});
