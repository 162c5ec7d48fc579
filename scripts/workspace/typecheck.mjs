// Checks each package under its own tsconfig, which is what keeps the DOM out of the pure ones.
import { join } from 'node:path';
import ts from 'typescript';
import { INTERNAL, packageNames, root } from './packages.mjs';
import { report } from './report.mjs';

const configs = [
  ...[INTERNAL, ...packageNames].map((name) => `packages/${name}/tsconfig.json`),
  // Only its second entry point may use the DOM's types.
  'packages/render-gpu/tsconfig.core.json',
  'docs-site/tsconfig.json',
  'bench/tsconfig.json',
];

// Parses each file once for all projects that read it alike.
const registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, root);

function readConfig(path) {
  return ts.getParsedCommandLineOfConfigFile(join(root, path), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(messageText);
    },
  });
}

function createProgram({ fileNames, options }) {
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '',
    getScriptSnapshot: (path) =>
      ts.sys.fileExists(path) ? ts.ScriptSnapshot.fromString(ts.sys.readFile(path)) : undefined,
  };
  return ts.createLanguageService(host, registry).getProgram();
}

const projects = configs.map((path) => ({ path, config: readConfig(path) }));
const listed = new Set(projects.flatMap(({ config }) => config.fileNames));

for (const { path, config } of projects) {
  const program = createProgram(config);
  // Packages import each other's sources. Those are checked once, with the project that lists them.
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => config.fileNames.includes(fileName) || !listed.has(fileName));
  const diagnostics = [
    ...config.errors,
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...files.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ];
  const host = ts.createCompilerHost(config.options);
  report(
    path,
    diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim()),
  );
}
