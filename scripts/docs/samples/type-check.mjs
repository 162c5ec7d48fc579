import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../workspace/packages.mjs';

const slashes = (path) => path.replaceAll('\\', '/');

function compilerOptions() {
  const config = {
    extends: './tsconfig.base.json',
    compilerOptions: {
      lib: ['ES2022', 'DOM', 'DOM.Iterable'],
      types: ['node', 'vite/client'],
      moduleDetection: 'force',
    },
    files: ['none.ts'],
  };
  const { options } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    root,
    undefined,
    join(root, 'tsconfig.json'),
  );
  return { ...options, paths: { ...options.paths, '@napi-rs/*': ['./scripts/node_modules/@napi-rs/*'] } };
}

/** Checks each sample as a module of its own. Returns `{ file, line, message }` for each error. */
export function typeCheckSamples(samples) {
  // The files exist only in memory. They are named as if in docs-site, whose dependencies they may import.
  const byPath = new Map(
    samples.map((sample, i) => [slashes(join(root, `docs-site/sample-${i}.ts`)), sample]),
  );
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => byPath.get(path)?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...byPath.keys()], options, host);

  return [...byPath].flatMap(([path, { file }]) => {
    const source = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      (error) => ({
        file,
        line: source.getLineAndCharacterOfPosition(error.start).line + 1,
        message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
      }),
    );
  });
}
