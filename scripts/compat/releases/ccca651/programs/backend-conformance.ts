// The backend passes every case, which includes those that it passed at its release and any added since.
import assert from 'node:assert/strict';
import { conformanceCases, type ConformanceTarget } from '@inlay2d/render-commands/conformance';
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { RELEASED_CASES } from './backend/released-cases.js';
import { SoftwareBackend } from './backend/software-backend.js';

const target: ConformanceTarget = { createBackend: () => new SoftwareBackend(), createCanvas, Path2D };
const cases = conformanceCases();
const faults = RELEASED_CASES.filter((name) => !cases.some((each) => each.name === name)).map(
  (name) => `${name}: the case is gone`,
);
for (const { name, run } of cases) {
  try {
    run(target);
  } catch (error) {
    faults.push(`${name}: ${error}`);
  }
}
assert.equal(faults.length, 0, faults.join('\n'));
