// Holds the built packages to every release in releases/: its declarations, its values and its programs.
// Usage: node scripts/compat/check.mjs [--no-programs], after a build.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageNames, packagePath, root } from '../workspace/packages.mjs';
import { report } from '../workspace/report.mjs';
import { EXCEPTIONS } from './exceptions.mjs';
import { readReleases } from './releases.mjs';
import { findTypeFaults } from './type-faults.mjs';
import { findValueFaults } from './value-faults.mjs';

/** A project that finds the packages as a user's does, through their `exports`. */
function createProject(name) {
  const project = join(root, 'test-output/released', name);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(join(project, 'node_modules/@inlay2d'), { recursive: true });
  for (const each of packageNames) {
    symlinkSync(packagePath(each), join(project, 'node_modules/@inlay2d', each), 'junction');
  }
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  writeFileSync(join(project, 'load.js'), 'export default (specifier) => import(specifier);');
  return project;
}

async function loadedFaults(entryPoints, load) {
  const faults = [];
  for (const entryPoint of entryPoints) {
    try {
      faults.push(...findValueFaults(entryPoint, await load(`@inlay2d/${entryPoint.id}`)));
    } catch (error) {
      faults.push({ label: `${entryPoint.id}: loading it`, message: error.message });
    }
  }
  return faults;
}

const unused = new Set(Object.keys(EXCEPTIONS));

function reportFaults(title, faults) {
  for (const { label } of faults) unused.delete(label);
  const real = faults.filter(({ label }) => !(label in EXCEPTIONS));
  report(title, [...new Set(real.map(({ label, message }) => `${label}\n${message.replace(/^/gm, '  ')}`))]);
}

for (const { name, entryPoints, programs } of readReleases()) {
  const project = createProject(name);
  const loader = join(project, 'load.js');
  const { default: importThere } = await import(pathToFileURL(loader));
  reportFaults(`Types of ${name}`, findTypeFaults(entryPoints, project));
  reportFaults(`Values of ${name}, imported`, await loadedFaults(entryPoints, importThere));
  reportFaults(`Values of ${name}, required`, await loadedFaults(entryPoints, createRequire(loader)));
  if (programs && !process.argv.includes('--no-programs')) {
    const { checkPrograms } = await import('./programs.mjs');
    await checkPrograms(name, programs, project);
  }
}

for (const [label, reason] of Object.entries(EXCEPTIONS)) {
  if (unused.has(label)) report(`The exception for ${label}`, ['It is not needed: remove it.']);
  else console.log(`except ${label}. ${reason}`);
}
