import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Absolute path of the repository. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Folder names under `packages/`, which are also the names after `@inlay2d/`. */
export const packageNames = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(root, 'packages', name, 'src/index.ts')),
);

/** Vite aliases from each package name to its source, so tests and examples need no build. */
export const sourceAliases = [
  { find: /^@inlay2d\/([\w-]+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@inlay2d\/([\w-]+)\/([\w-]+)$/, replacement: join(root, 'packages/$1/src/$2/index.ts') },
];
