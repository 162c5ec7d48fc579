// Usage: npm run bench [-- <suite> [arguments for the suite]]
// Each suite is bundled and then run in a process of its own, so none warms or litters another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/workspace/packages.mjs';

const bench = join(root, 'bench');
const suites = readdirSync(join(bench, 'suites'));
const [chosen, ...args] = process.argv.slice(2);
if (chosen && !suites.includes(chosen)) {
  console.error(`No suite is named "${chosen}". There are: ${suites.join(', ')}`);
  process.exit(1);
}

for (const suite of chosen ? [chosen] : suites) {
  const outfile = join(bench, 'dist', `${suite}.mjs`);
  await build({
    entryPoints: [join(bench, 'suites', suite, 'main.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['esbuild', 'playwright', '@sparticuz/chromium'],
  });
  const flags = ['--expose-gc', '--max-old-space-size=8192'];
  const { status } = spawnSync(process.execPath, [...flags, outfile, ...args], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
