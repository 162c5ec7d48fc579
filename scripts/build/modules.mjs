import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { transform } from 'esbuild';
import { filesIn, inlinedLibrariesOf, INTERNAL, packagePath, root } from '../workspace/packages.mjs';
import { stripGlsl } from './glsl.mjs';
import { libraryPath } from './libraries.mjs';
import { privateNameFinder } from './private-names.mjs';
import { builtPath, resolveSource, rewriteSpecifiers, specifierFrom } from './specifiers.mjs';
import { applyEdits, nodesOf, ts } from './syntax.mjs';

const tsconfigRaw = readFileSync(join(root, 'tsconfig.base.json'), 'utf8');
const internalName = `@inlay2d/${INTERNAL}`;
const internalFolder = packagePath(INTERNAL, 'src');
const internalIndex = join(internalFolder, 'index.ts');

/**
 * Builds one ES module for each source file of a package, and for each file of the private package that it uses.
 * A bundler drops a whole unused file on the word of `sideEffects: false`; within one file it has to keep every
 * class that has a static member.
 */
export async function buildModules(name) {
  const ownSources = filesIn(packagePath(name, 'src'), '.ts');
  const sources = new Set(ownSources);
  const namesToShorten = privateNameFinder(name);
  const libraries = new Map(inlinedLibrariesOf(name).map(({ specifier, library }) => [specifier, library]));
  const targetOf = (source) =>
    source.startsWith(internalFolder)
      ? packagePath(name, 'dist', INTERNAL, relative(internalFolder, source).replace(/\.ts$/, '.js'))
      : builtPath(source, '.js');

  function builtSpecifier(source, specifier) {
    const importer = targetOf(source);
    if (libraries.has(specifier)) return specifierFrom(importer, libraryPath(name, libraries.get(specifier)));
    if (specifier !== internalName && !specifier.startsWith('.')) return specifier;
    const imported = specifier === internalName ? internalIndex : resolveSource(source, specifier);
    sources.add(imported);
    return specifierFrom(importer, targetOf(imported));
  }

  // The set grows as imports reach into the private package.
  for (const source of sources) {
    const text = source === internalIndex ? internalIndexFor(ownSources) : readFileSync(source, 'utf8');
    const changeSpecifier = (specifier) => builtSpecifier(source, specifier);
    await writeModule(source, text, targetOf(source), changeSpecifier, { mangleProps: namesToShorten(text) });
  }
}

async function writeModule(source, text, target, changeSpecifier, options) {
  const { code, map } = await transform(stripGlsl(text), {
    ...options,
    loader: 'ts',
    format: 'esm',
    target: 'es2022',
    tsconfigRaw,
    sourcemap: true,
    sourcefile: specifierFrom(target, source),
  });
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(
    target,
    `${rewriteSpecifiers(code, changeSpecifier)}//# sourceMappingURL=${basename(target)}.map\n`,
  );
  writeFileSync(`${target}.map`, JSON.stringify({ ...JSON.parse(map), sourcesContent: [text] }));
}

/** The private package's index, without the files from which `sources` import nothing. */
function internalIndexFor(sources) {
  const used = new Set(
    sources
      .map((source) => readFileSync(source, 'utf8'))
      .filter((text) => text.includes(internalName))
      .flatMap(nodesOf)
      .filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text === internalName)
      .flatMap(({ importClause }) => importClause.namedBindings.elements)
      .map(({ propertyName, name }) => (propertyName ?? name).text),
  );
  const index = readFileSync(internalIndex, 'utf8');
  const removals = nodesOf(index)
    .filter(
      (node) =>
        ts.isExportDeclaration(node) && !node.exportClause.elements.some(({ name }) => used.has(name.text)),
    )
    .map(({ pos, end }) => ({ start: pos, end, text: '' }));
  return applyEdits(index, removals);
}
