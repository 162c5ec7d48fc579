// A download address in the lockfile would tie every install to the registry of whoever wrote it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './packages.mjs';
import { report } from './report.mjs';

const lines = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').split('\n');
report(
  'the lockfile holds no download address',
  // A deprecation notice is prose, and may link anywhere.
  lines.filter((line) => /\btarball:|:\/\//.test(line) && !/^\s*deprecated:/.test(line)),
);
