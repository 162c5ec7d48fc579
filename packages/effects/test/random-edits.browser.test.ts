import { test } from 'vitest';
import { checkRandomEdits } from './random-edits';
import { describeBackends } from './support';

describeBackends('effects follow random edits', (open, name) => {
  test('of one scene', () => checkRandomEdits(open, name, 1, 25));
});
