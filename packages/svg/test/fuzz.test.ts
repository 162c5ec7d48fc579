import { test } from 'vitest';
import { fuzz } from './fuzz';

test('mutated files are drawn, or refused with a line', () => fuzz(1, 600));
