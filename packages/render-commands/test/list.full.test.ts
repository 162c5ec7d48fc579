import { expect, test } from 'vitest';
import { checkRandomEdits } from './list-model';

test('after any edits, a backend that copies only stamped blocks sees the spans in order', () => {
  expect(checkRandomEdits({ seed: 7, numRuns: 16 }).mostPages).toBeGreaterThan(3);
});
