import { pathCase } from '@inlay2d/render-commands/conformance';
import { describe, test } from 'vitest';
import { runCase } from './browser-target';
import { canvasTargets } from './canvas-targets';
import { webglTargets } from './webgl-targets';

const load = async (name: string) => (await fetch(`/corpus/polygons/${name}.json`)).json();

const polygons = await Promise.all(
  Object.keys(await load('expected')).map(async (name) => {
    const rings: number[][][] = await load(name);
    return { name, path: rings.map((ring) => `M${ring.join('L')}Z`).join('') };
  }),
);

// The densest outlines are mostly edge at the default size, and edges may fall either way.
const options = { size: 512 };
const cases = [
  pathCase('corpus polygons are filled nonzero', polygons, options),
  pathCase(
    'corpus polygons are filled even-odd',
    polygons.map((polygon) => ({ ...polygon, rule: 'evenodd' })),
    options,
  ),
];

describe.each(Object.entries({ ...canvasTargets, ...webglTargets }))('%s', (name, target) => {
  for (const each of cases) test(each.name, () => runCase(name, target, each));
});
