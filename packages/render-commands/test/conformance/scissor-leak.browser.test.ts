import { expect, test } from 'vitest';
import { server } from 'vitest/browser';
import { paintThroughScissor } from './scissor-leak';

test('the test for the leak paints its box, and finds none without multisampling', () => {
  expect(paintThroughScissor(false)).toEqual({ inside: 16, outside: 0 });
});

test('with multisampling a driver leaks at most along two edges, and that of Chromium not at all', () => {
  const { inside, outside } = paintThroughScissor(true);
  expect(inside).toBe(16);
  expect(outside).toBeLessThanOrEqual(server.browser === 'chromium' ? 0 : 9);
});
