import { describe } from 'vitest';
import { testBulkEdits } from './bulk-edits';
import { testRandomEdits } from './random-edits';

const seeds = Array.from({ length: 32 }, (_, index) => 8 + index);

describe('after any sequence of edits', () => testRandomEdits(seeds, [2, 3]));

describe('after edits of many views at once', () => testBulkEdits(seeds));
