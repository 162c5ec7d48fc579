import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from '../workspace/packages.mjs';
import { readabilityRules } from './readability.mjs';

const eslint = new ESLint({ cwd: root });

test.each([
  ['a = 1;', true],
  ['for (a = 0, b = 1; a < b; a += 2, b -= 1) f();', true],
  ["f(a[0], a['aria-label'], a[b]);", true],
  ['f((a = 1));', false],
  ['a = b = 1;', false],
  ['f(() => (a += 1));', false],
  ['const c = (a ??= []);', false],
  ['while ((a = f())) g();', false],
  ["f(view['_node']);", false],
  ['void view.width;', false],
])('%s is allowed: %s', async (code, allowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: 'packages/bitmap/src/probe.ts' });
  expect(messages.filter(({ fatal, ruleId }) => fatal || ruleId in readabilityRules)).toHaveLength(
    allowed ? 0 : 1,
  );
});
