// Checks each packed package with publint and attw, and for what neither of them looks at.
// Usage: node scripts/package/lint.mjs [part of a name], after a build.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { specifiersIn } from '../build/specifiers.mjs';
import {
  filesIn,
  inlinedLibrariesOf,
  manifestOf,
  packageNames,
  packagePath,
  root,
} from '../workspace/packages.mjs';
import { report } from '../workspace/report.mjs';
import { run } from './run.mjs';
import { packAll } from './tarballs.mjs';

const sameText = (a, b) => existsSync(a) && readFileSync(a, 'utf8') === readFileSync(b, 'utf8');
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

function manifestFaults(name) {
  const { description, keywords, sideEffects, dependencies = {} } = manifestOf(name);
  const imported = new Set();
  for (const file of filesIn(packagePath(name, 'dist')).filter((path) => !path.endsWith('.map'))) {
    for (const specifier of specifiersIn(readFileSync(file, 'utf8'))) imported.add(specifier);
  }
  const undeclared = [...imported].filter((id) => !id.startsWith('.') && !(packageOf(id) in dependencies));
  const notices = inlinedLibrariesOf(name).map(({ library }) => library);
  return [
    !(description && keywords?.length) && 'package.json needs a description and keywords',
    sideEffects !== false && 'package.json needs "sideEffects": false',
    !existsSync(packagePath(name, 'README.md')) && 'README.md is missing',
    !sameText(packagePath(name, 'LICENSE'), join(root, 'LICENSE')) && 'LICENSE is not a copy of the root one',
    ...notices
      .filter(
        (it) =>
          !['LICENSE', 'LICENSE.txt'].some((file) =>
            sameText(join(root, 'node_modules', it, file), packagePath(name, `LICENSE-${it}.txt`)),
          ),
      )
      .map((it) => `LICENSE-${it}.txt is not a copy of the installed ${it}'s licence`),
    ...undeclared.map((id) => `${id} is imported, but is not among the dependencies`),
  ].filter(Boolean);
}

async function publintFaults(file) {
  const tarball = new Uint8Array(readFileSync(file)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  return messages.map((message) => formatMessage(message, pkg));
}

const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
const attwFaults = (file) =>
  run(root, process.execPath, attw, file, '--no-definitely-typed').then(
    () => [],
    (error) => [error.message],
  );

const { tarballs } = await packAll();
for (const name of packageNames.filter((it) => it.includes(process.argv[2] ?? ''))) {
  const faults = await Promise.all([attwFaults(tarballs[name]), publintFaults(tarballs[name])]);
  report(`${name}: manifest, publint and attw`, [...manifestFaults(name), ...faults.flat()]);
}
