import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

// Only generated files are read, where a statement starts its line and a doc comment's sample does not.
const STATEMENT = /^((?:import|export|\})[^'"\n]*?\bfrom |import )(['"])([^'"\n]+)\2/gm;
const CALL = /^(?!\s*(?:\/?\*|\/\/)).*\b(?:import|require)\(.*$/gm;
const ARGUMENT = /\b((?:import|require)\()(['"])([^'"\n]+)\2/g;

/** Passes each module specifier of built code or declarations through `change`. No line moves. */
export function rewriteSpecifiers(code, change) {
  const replace = (_, before, quote, specifier) => before + quote + change(specifier) + quote;
  return code.replace(STATEMENT, replace).replace(CALL, (line) => line.replace(ARGUMENT, replace));
}

/** The specifier by which one file imports another. */
export function specifierFrom(importer, file) {
  const path = relative(dirname(importer), file).replaceAll('\\', '/');
  return path.startsWith('../') ? path : `./${path}`;
}

/** The source file that a relative, extensionless import in a source file means. */
export function resolveSource(importer, specifier) {
  const path = resolve(dirname(importer), specifier).replace(/\.js$/, '');
  const file = [`${path}.ts`, resolve(path, 'index.ts')].find((candidate) => existsSync(candidate));
  if (!file) throw new Error(`${importer} imports '${specifier}', which does not exist`);
  return file;
}

/** Where a source file is built to. */
export const builtPath = (source, extension) =>
  source.replace(/^(.*[\\/]packages[\\/][\w-]+[\\/])src(?=[\\/])/, '$1dist').replace(/\.ts$/, extension);
