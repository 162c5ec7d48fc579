import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { INTERNAL, packageNames, root } from '../workspace/packages.mjs';

function findCycle(graph) {
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (done.has(file)) return undefined;
    done.add(file);
    for (const { path } of graph[file]?.imports ?? []) {
      const cycle = visit(path, [...trail, file]);
      if (cycle) return cycle;
    }
    return undefined;
  };
  return Object.keys(graph).reduce((found, file) => found ?? visit(file, []), undefined);
}

test('a cycle is found', () => {
  expect(findCycle({ a: { imports: [{ path: 'b' }] }, b: { imports: [{ path: 'a' }] } })).toEqual([
    'a',
    'b',
    'a',
  ]);
});

test.each([INTERNAL, ...packageNames])('%s has no import cycle', async (name) => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [`packages/${name}/src/index.ts`],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
  });
  expect(findCycle(metafile.inputs)).toBeUndefined();
});
