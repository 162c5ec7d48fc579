import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifestOf, packageNames, root } from '../workspace/packages.mjs';
import { PNPM } from '../workspace/pnpm.mjs';
import { run } from './run.mjs';

/**
 * Packs the built packages as a release would, into a folder outside the checkout that is removed
 * when the process ends. `tarballs` maps each package's name to its file.
 */
export async function packAll() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'inlay-packed-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
  await run(root, 'npx', '-y', PNPM, '--filter', './packages/*', 'pack', '--pack-destination', folder);
  const tarballOf = (name) => join(folder, `inlay2d-${name}-${manifestOf(name).version}.tgz`);
  return { folder, tarballs: Object.fromEntries(packageNames.map((name) => [name, tarballOf(name)])) };
}
