import { describe, test } from 'vitest';
import { runCase } from './browser-target';
import { canvasTargets } from './canvas-targets';
import { iconCases } from './icon-cases';
import { webglTargets } from './webgl-targets';

const cases = iconCases();

describe.each(Object.entries({ ...canvasTargets, ...webglTargets }))('%s', (name, target) => {
  for (const each of cases) test(each.name, () => runCase(name, target, each));
});
