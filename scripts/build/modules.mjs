import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { build } from 'tsup';
import { filesIn, packageNames, packagePath, root } from '../workspace/packages.mjs';
import { builtPath, resolveSource, rewriteSpecifiers, specifierFrom } from './specifiers.mjs';

// Copied into batch-regl: a browser cannot import regl's UMD file, and `require` cannot load earcut.
const INLINED = { 'regl/dist/regl.min.js': 'regl', earcut: 'earcut' };
const inlinedPath = (library) => packagePath('batch-regl', 'dist/vendor', `${library}.js`);

const shared = {
  config: false,
  silent: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  splitting: false,
  tsconfig: join(root, 'tsconfig.base.json'),
  outDir: join(root, 'packages'),
  outExtension: () => ({ js: '.js' }),
};
const entryName = (file) => relative(shared.outDir, file).replace(/\.js$/, '');

/**
 * Builds one ES module for each source file. A bundler drops a whole unused file on the word of
 * `sideEffects: false`; within one file it has to keep every class that has a static member.
 */
export async function buildModules() {
  const sources = packageNames.flatMap((name) => filesIn(packagePath(name, 'src'), '.ts'));
  const sourceOf = new Map(sources.map((source) => [builtPath(source, '.js'), source]));
  const fullSpecifiers = {
    name: 'full-specifiers',
    renderChunk: (code, { path }) => ({
      code: rewriteSpecifiers(code, (specifier) => {
        if (specifier in INLINED) return specifierFrom(path, inlinedPath(INLINED[specifier]));
        if (!specifier.startsWith('.')) return specifier;
        return specifierFrom(path, builtPath(resolveSource(sourceOf.get(path), specifier), '.js'));
      }),
    }),
  };
  const { resolve } = createRequire(import.meta.url);
  await Promise.all([
    build({
      ...shared,
      entry: Object.fromEntries([...sourceOf].map(([built, source]) => [entryName(built), source])),
      bundle: false,
      sourcemap: true,
      plugins: [fullSpecifiers],
    }),
    ...Object.entries(INLINED).map(([specifier, library]) =>
      build({
        ...shared,
        entry: { [entryName(inlinedPath(library))]: resolve(specifier) },
        minify: true,
        banner: { js: `// ${library}, under the licence in LICENSE-${library}.txt` },
      }),
    ),
  ]);
}
