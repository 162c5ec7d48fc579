import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from './run.mjs';

const tsc = createRequire(import.meta.url).resolve('../../node_modules/typescript/bin/tsc');

/** The text of a file in `fixtures/`. */
export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** Makes an empty npm project, as a user's would start. */
export function createProject(folder) {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const node = (...args) => run(folder, process.execPath, ...args);
  mkdirSync(folder);
  write('package.json', JSON.stringify({ private: true, type: 'module' }));
  return {
    folder,
    write,
    node,
    install: (...args) => run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...args),
    /** Compiles strictly, checking the packages' own declarations too. */
    compile(files, options) {
      const compilerOptions = {
        strict: true,
        target: 'ES2022',
        types: [],
        skipDefaultLibCheck: true,
        ...options,
      };
      write('tsconfig.json', JSON.stringify({ files, compilerOptions }));
      return node(tsc, '-p', '.');
    },
  };
}
