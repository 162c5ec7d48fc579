import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { applyEdits, nodesOf, ts } from './syntax.mjs';

/** The node that names a module, if `node` imports or re-exports one. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const { kind, text } = node.expression;
  return kind === ts.SyntaxKind.ImportKeyword || text === 'require' ? node.arguments[0] : undefined;
}

const specifierNodes = (code) =>
  nodesOf(code)
    .map(specifierOf)
    .filter((node) => node && ts.isStringLiteral(node));

/** The modules that a piece of code or declarations imports or re-exports. */
export const specifiersIn = (code) => specifierNodes(code).map(({ text }) => text);

/** Passes each module specifier of code or declarations through `change`. No line moves. */
export function rewriteSpecifiers(code, change) {
  const insideQuotes = (node) => ({ start: node.getStart() + 1, end: node.end - 1, text: change(node.text) });
  return applyEdits(code, specifierNodes(code).map(insideQuotes));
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
