import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { packageNames, root } from '../workspace/packages.mjs';
import { MAY_IMPORT } from './may-import.mjs';

const eslint = new ESLint({ cwd: root });

test.each([
  ['korma-geom', '@inlay2d/bitmap', false],
  ['korma-geom', 'node:fs', false],
  ['korma-geom', './vector', true],
  ['korma-bvh', '@inlay2d/korma-geom', true],
  ['view-tree', '@inlay2d/batch-regl', false],
  ['view-tree', '../../batch-regl/src/index', false],
  ['view-tree', 'regl', false],
  ['batch-regl', 'regl', true],
  ['batch-regl', '@inlay2d/view-tree', false],
])('%s importing %s: allowed is %s', async (name, source, allowed) => {
  const filePath = `packages/${name}/src/probe.ts`;
  const [{ messages }] = await eslint.lintText(`export * from '${source}';`, { filePath });
  expect(messages.map((message) => message.ruleId)).toEqual(allowed ? [] : ['no-restricted-imports']);
});

test('every package has a row', () => {
  expect(Object.keys(MAY_IMPORT)).toEqual(expect.arrayContaining(packageNames));
});
