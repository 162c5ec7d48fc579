// Builds packages/*/dist: ES modules, CommonJS, declarations and source maps. It does nothing when no input has
// changed. It may use only the root's own dependencies, which are all that an install from git has.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, INTERNAL, packageNames, packagePath, root } from '../workspace/packages.mjs';

const inputs = [
  join(root, 'pnpm-lock.yaml'),
  join(root, 'tsconfig.base.json'),
  ...filesIn(join(root, 'scripts/build')),
  ...[...packageNames, INTERNAL].flatMap((name) => [
    packagePath(name, 'package.json'),
    ...filesIn(packagePath(name, 'src')),
  ]),
];
const hash = inputs
  .reduce((sum, file) => sum.update(file).update(readFileSync(file)), createHash('sha256'))
  .digest('hex');
const stamp = join(root, 'node_modules/.built-inputs');
const folders = packageNames.map((name) => packagePath(name, 'dist'));

if ([stamp, ...folders].every((path) => existsSync(path)) && readFileSync(stamp, 'utf8') === hash) {
  console.log('The build is up to date.');
} else {
  for (const path of [stamp, ...folders]) rmSync(path, { recursive: true, force: true });
  const { buildModules } = await import('./modules.mjs');
  const { buildLibraries } = await import('./libraries.mjs');
  const { buildCommonJs } = await import('./commonjs.mjs');
  const { buildDeclarations } = await import('./declarations.mjs');
  await Promise.all([...packageNames.map(buildModules), ...packageNames.map(buildLibraries)]);
  await Promise.all(packageNames.map(buildCommonJs));
  buildDeclarations();
  writeFileSync(stamp, hash);
  console.log(`Built ${packageNames.length} packages.`);
}
