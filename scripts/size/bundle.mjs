import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, transform } from 'esbuild';
import { entryPointsOf, INTERNAL, packageNames, packagePath, root } from '../workspace/packages.mjs';

const output = { minify: true, format: 'esm', target: 'es2022' };

// Longest first, because Vite takes the first alias that a specifier starts with.
const aliases = (dist) =>
  Object.fromEntries(
    packageNames
      .flatMap(entryPointsOf)
      .sort((a, b) => b.id.length - a.id.length)
      .map(({ name, id, file }) => [
        `@inlay2d/${id}`,
        packagePath(name, dist ? `dist/${file}.js` : `src/${file}.ts`),
      ]),
  );

const internalAlias = { [`@inlay2d/${INTERNAL}`]: packagePath(INTERNAL, 'src/index.ts') };

const bundlers = {
  async esbuild(code, alias) {
    const { outputFiles, metafile } = await build({
      ...output,
      stdin: { contents: code, resolveDir: root },
      absWorkingDir: root,
      alias,
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
      logLevel: 'error',
      bundle: true,
      write: false,
      metafile: true,
    });
    const { inputs } = Object.values(metafile.outputs)[0];
    return [outputFiles[0].text, Object.entries(inputs).map(([path, input]) => [path, input.bytesInOutput])];
  },

  async vite(code, alias) {
    const vite = await import('vite');
    const entry = vite.normalizePath(join(root, 'application.js'));
    const { output: files } = await vite.build({
      root,
      configFile: false,
      logLevel: 'error',
      resolve: { alias },
      plugins: [
        {
          name: 'application',
          enforce: 'pre',
          resolveId: (id) => (id === entry ? id : null),
          load: (id) => (id === entry ? code : null),
        },
      ],
      build: {
        write: false,
        minify: false,
        target: output.target,
        modulePreload: false,
        rollupOptions: { input: entry, preserveEntrySignatures: 'strict' },
      },
    });
    const modules = Object.entries(files[0].modules);
    return [
      (await transform(files[0].code, output)).code,
      modules.map(([path, module]) => [relative(root, path).replaceAll('\\', '/'), module.renderedLength]),
    ];
  },
};

/** The names that `bundle` takes. Vite bundles with Rollup. */
export const bundlerNames = Object.keys(bundlers);

/**
 * Bundles `code` as an application would, from the packages' sources or their builds. `bytes` is the size
 * minified and gzipped. `inputs` lists `[path, bytes]` for each file that left something, by its source's path.
 */
export async function bundle(code, { dist = false, bundler = 'esbuild' } = {}) {
  const [text, inputs] = await bundlers[bundler](code, { ...aliases(dist), ...internalAlias });
  const sourceOf = (path) =>
    path
      .replace(/^packages\/[\w-]+\/dist\/internal\//, 'packages/internal/dist/')
      .replace(/^(packages\/[\w-]+)\/dist\/(?!vendor\/)(.*)\.js$/, '$1/src/$2.ts');
  return {
    text,
    bytes: gzipSync(text, { level: 9 }).length,
    inputs: inputs.filter(([, bytes]) => bytes).map(([path, bytes]) => [sourceOf(path), bytes]),
  };
}
