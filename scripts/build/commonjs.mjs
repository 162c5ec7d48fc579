import { existsSync, readFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { entryPointsOf, packagePath } from '../workspace/packages.mjs';

const withSourceMaps = {
  name: 'with-source-maps',
  load: (file) => ({
    code: readFileSync(file, 'utf8'),
    map: existsSync(`${file}.map`) ? readFileSync(`${file}.map`, 'utf8') : null,
  }),
};

/**
 * Joins a package's built ES modules into CommonJS. Rollup does it because it keeps the names of classes, which
 * esbuild's bundles do not, and gives what two entry points share a file of its own, so each class exists once.
 */
export async function buildCommonJs(name) {
  const dist = packagePath(name, 'dist');
  const bundle = await rollup({
    input: Object.fromEntries(entryPointsOf(name).map(({ file }) => [file, `${dist}/${file}.js`])),
    external: /^@inlay2d\//,
    plugins: [withSourceMaps],
    treeshake: false,
    onwarn(warning) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: dist,
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[hash].cjs',
    generatedCode: 'es2015',
    externalLiveBindings: false,
    sourcemap: true,
  });
  await bundle.close();
}
