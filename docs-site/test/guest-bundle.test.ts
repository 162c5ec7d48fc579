import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('the PixiJS example with the index and the viewport bundles those two and their geometry, and nothing else', async () => {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: ['docs-site/examples/guest-pixi-bvh/main.ts'],
    tsconfig: 'tsconfig.base.json',
    external: ['pixi.js'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
  const folders = new Set(inputs.map((path) => path.split('/').slice(0, 2).join('/')));
  expect([...folders].sort()).toEqual([
    'docs-site/examples',
    'packages/internal',
    'packages/korma-bvh',
    'packages/korma-geom',
    'packages/resolution',
  ]);
});
