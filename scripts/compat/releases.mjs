import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { filesIn, root } from '../workspace/packages.mjs';

/** Holds a folder for each release, with its declarations in `api/` and programs written for it in `programs/`. */
export const releasesFolder = join(root, 'scripts/compat/releases');

/** Parses the declarations of one entry point. `id` is what follows `@inlay2d/` in an import. */
export const parseEntryPoint = (id, text) => ({
  id,
  statements: ts.createSourceFile(`${id}.d.ts`, text, ts.ScriptTarget.Latest, true).statements,
});

/** Every release, with its parsed entry points and the folder of its programs, if it has any. */
export function readReleases() {
  return readdirSync(releasesFolder).map((name) => {
    const [api, programs] = ['api', 'programs'].map((part) => join(releasesFolder, name, part));
    const entryPoints = filesIn(api, '.d.ts').map((file) => {
      const id = relative(api, file).replaceAll(sep, '/').slice(0, -'.d.ts'.length);
      return parseEntryPoint(id, readFileSync(file, 'utf8'));
    });
    return { name, entryPoints, programs: existsSync(programs) ? programs : null };
  });
}
