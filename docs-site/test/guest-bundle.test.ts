import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The folders that an example's bundle draws on. */
async function foldersOf(example: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: [`docs-site/examples/${example}/main.ts`],
    tsconfig: 'tsconfig.base.json',
    external: ['pixi.js', 'clipper2-ts', 'earcut'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
  const folders = new Set(inputs.map((path) => path.split('/').slice(0, 2).join('/')));
  return [...folders].sort();
}

test('the PixiJS example with the index and the viewport bundles those two and their geometry, and nothing else', async () => {
  expect(await foldersOf('guest-pixi-bvh')).toEqual([
    'docs-site/examples',
    'packages/internal',
    'packages/korma-bvh',
    'packages/korma-geom',
    'packages/resolution',
  ]);
});

test('the vector editor bundles the three geometry packages, and nothing else', async () => {
  expect(await foldersOf('vector-editor')).toEqual([
    'docs-site/examples',
    'packages/internal',
    'packages/korma-bvh',
    'packages/korma-geom',
    'packages/korma-shape',
  ]);
});
