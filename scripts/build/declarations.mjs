import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { entryPointsOf, INTERNAL, packageNames, packagePath, root } from '../workspace/packages.mjs';
import { builtPath, resolveSource, rewriteSpecifiers, specifierFrom } from './specifiers.mjs';
import { ts } from './syntax.mjs';

const FORMATS = [
  ['.d.ts', '.js'],
  ['.d.cts', '.cjs'],
];

/**
 * Writes the declarations that the entry points reach, without internal members. One program serves every
 * package, so none waits for its dependencies. Finding type errors is left to `npm run typecheck`.
 */
export function buildDeclarations() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const overrides = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const lib = ['ES2022', 'DOM', 'DOM.Iterable'];
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, ...overrides, lib },
    root,
  );
  const entriesOf = (name) => entryPointsOf(name).map(({ file }) => packagePath(name, 'src', `${file}.ts`));
  const program = ts.createProgram(packageNames.flatMap(entriesOf), { ...options, baseUrl: root });

  function declarationOf(source) {
    let text;
    const { diagnostics } = program.emit(program.getSourceFile(source), (_, written) => (text = written));
    if (diagnostics.length)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    return text;
  }

  for (const name of packageNames) {
    const reached = new Set(entriesOf(name));
    for (const source of reached) {
      const text = declarationOf(source);
      for (const [extension, importedAs] of FORMATS) {
        const file = builtPath(source, extension);
        const code = rewriteSpecifiers(text, (specifier) => {
          if (specifier === `@inlay2d/${INTERNAL}`) {
            throw new Error(`An export of ${source} names a type from ${specifier}: mark it @internal`);
          }
          if (!specifier.startsWith('.') && !specifier.startsWith('packages/')) return specifier;
          const imported = specifier.startsWith('.') && resolveSource(source, specifier);
          if (!imported || !imported.startsWith(packagePath(name) + sep)) {
            throw new Error(`A type inferred in ${source} names '${specifier}': annotate it`);
          }
          reached.add(imported);
          return specifierFrom(file, builtPath(imported, importedAs));
        });
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, code);
      }
    }
  }
}
