import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Absolute path of the repository. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of the private package, which the build copies into those that import it. */
export const INTERNAL = 'internal';

/** The published packages' folders under `packages/`, which are also their names after `@inlay2d/`. */
export const packageNames = readdirSync(join(root, 'packages')).filter(
  (name) => name !== INTERNAL && existsSync(join(root, 'packages', name, 'src/index.ts')),
);

/** Absolute path of a package's folder, or of something in it. */
export const packagePath = (name, ...parts) => join(root, 'packages', name, ...parts);

/** The parsed `package.json` of a package. */
export const manifestOf = (name) => JSON.parse(readFileSync(packagePath(name, 'package.json'), 'utf8'));

/**
 * The libraries that the build copies into a package, from `inlay.inline` in its `package.json`. `specifier` is
 * what the source imports, such as `regl/dist/regl.min.js`, and `library` is the name on npm.
 */
export const inlinedLibrariesOf = (name) =>
  (manifestOf(name).inlay?.inline ?? []).map((specifier) => ({
    specifier,
    library: specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'),
  }));

/**
 * What a package's `exports` offers. `id` is what follows `@inlay2d/` in an import, and `file` is the
 * module's path under `src/` or `dist/`, without an extension.
 */
export const entryPointsOf = (name) =>
  Object.keys(manifestOf(name).exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => ({ name, id: posix.join(name, subpath), file: posix.join(subpath, 'index') }));

/** Absolute paths of the files at any depth in a folder whose names end as given, sorted. */
export const filesIn = (folder, ending = '') =>
  readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path, ending) : path.endsWith(ending) ? [path] : [];
    })
    .sort();

/** Vite aliases from each package name to its source, so tests and examples need no build. */
export const sourceAliases = [
  { find: /^@inlay2d\/([\w-]+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@inlay2d\/([\w-]+)\/([\w-]+)$/, replacement: join(root, 'packages/$1/src/$2/index.ts') },
];
