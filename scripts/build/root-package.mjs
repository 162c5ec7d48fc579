import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn, packageNames, packagePath, root } from '../workspace/packages.mjs';
import { rewriteSpecifiers, specifierFrom } from './specifiers.mjs';

/**
 * Copies every built package into the root's `dist/`, which `inlay2d/<package>` names. The copies import
 * each other by path, because an install from git brings no `@inlay2d/` package.
 */
export function assembleRootPackage() {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const name of packageNames) {
    const built = packagePath(name, 'dist');
    for (const file of filesIn(built)) {
      const copy = join(dist, name, relative(built, file));
      const index = /\.c[jt]s$/.test(file) ? 'index.cjs' : 'index.js';
      const byPath = (specifier) =>
        specifier.replace(/^@inlay2d\/(.+)/, (_, id) => specifierFrom(copy, join(dist, id, index)));
      const text = readFileSync(file, 'utf8');
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, file.endsWith('.map') ? text : rewriteSpecifiers(text, byPath));
    }
    for (const notice of readdirSync(packagePath(name)).filter((file) => file.startsWith('LICENSE-'))) {
      copyFileSync(packagePath(name, notice), join(dist, name, notice));
    }
  }
}
