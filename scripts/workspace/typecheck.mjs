// Checks each package under its own tsconfig, which is what keeps the DOM out of the pure ones.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { INTERNAL, packageNames, root } from './packages.mjs';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const projects = [
  ...[INTERNAL, ...packageNames].map((name) => `packages/${name}`),
  // Only its second entry point may use the DOM's types.
  'packages/render-gpu/tsconfig.core.json',
  'docs-site',
  'bench',
];
for (const project of projects) {
  const { status } = spawnSync(process.execPath, [tsc, '-p', project], { cwd: root, stdio: 'inherit' });
  console.log(`${status === 0 ? 'ok    ' : 'FAILED'} ${project}`);
  if (status !== 0) process.exitCode = 1;
}
