import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { build, type Rollup } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';

// A published package is one file, so `sideEffects: false` no longer helps: each class has to be provably pure.
const folder = fileURLToPath(new URL('../../../test-output/korma-geom/', import.meta.url));

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url));
  buildSync({
    entryPoints: [entry],
    outfile: `${folder}single.js`,
    bundle: true,
    format: 'esm',
    target: 'es2022',
  });
});

const bundlers = {
  esbuild: async (entry: string) =>
    buildSync({ entryPoints: [entry], bundle: true, format: 'esm', write: false }).outputFiles[0].text,
  rollup: async (entry: string) => {
    const results = await build({
      configFile: false,
      logLevel: 'silent',
      build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
    });
    return (results as Rollup.RollupOutput[])[0].output[0].code;
  },
};

describe.each(Object.entries(bundlers))('%s', (_, bundle) => {
  test.each([
    ['flattenPath, pathBounds, pathContains, PathVerb', []],
    ['Anchor', ['Anchor']],
    ['Vector2', ['Angle', 'Vector2']],
    ['Matrix, ScaleMode', ['Angle', 'Matrix', 'Rectangle', 'Size', 'Vector2']],
  ])('importing %s from a single file keeps only the classes %j', async (names, classes) => {
    writeFileSync(`${folder}entry.js`, `export { ${names} } from './single.js';`);
    const code = await bundle(`${folder}entry.js`);
    expect([...code.matchAll(/(\w+) = class\b/g)].map(([, name]) => name).sort()).toEqual(classes);
  });
});
