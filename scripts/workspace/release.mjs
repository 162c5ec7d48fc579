// Publishes each built package whose version is new. Changesets calls `pnpm publish`, which turns `workspace:^`
// into a version range, so it runs under npx with pnpm on its PATH.
import { spawnSync } from 'node:child_process';
import { root } from './packages.mjs';
import { PNPM } from './pnpm.mjs';

const args = ['-y', '--package', PNPM, '--', 'changeset', 'publish'];
const { status } = spawnSync('npx', args, {
  cwd: root,
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
process.exitCode = status ?? 1;
