import { build } from 'esbuild';
import { inlinedLibrariesOf, packagePath } from '../workspace/packages.mjs';

/** Where a package's copy of a library is built to. */
export const libraryPath = (name, library) => packagePath(name, 'dist/vendor', `${library}.js`);

/**
 * Copies into a package the libraries that it inlines, each as one ES module. A library is inlined when one of our
 * two formats could not load it: a browser cannot import a UMD file, and `require` cannot load an ES module.
 * It must also be a dependency of the root, as an install from git installs no other.
 */
export async function buildLibraries(name) {
  for (const { specifier, library } of inlinedLibrariesOf(name)) {
    await build({
      absWorkingDir: packagePath(name),
      entryPoints: [specifier],
      outfile: libraryPath(name, library),
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'neutral',
      mainFields: ['module', 'main'],
      target: 'es2022',
      logLevel: 'error',
      banner: { js: `// ${library}, under the licence in LICENSE-${library}.txt` },
    });
  }
}
