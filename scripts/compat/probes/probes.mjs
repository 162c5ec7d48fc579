// A probe is a label and a few lines that use one released declaration as a user could have. The names in it refer
// to today's types. So each probe fails only for a change to its own subject, and private members play no part.
import ts from 'typescript';
import { declarationsOf, exportsOf, isTypeOnly, lineageOf } from '../declarations.mjs';
import { classProbes } from './class-probes.mjs';
import { callsTo, valueTypeOf } from './signatures.mjs';
import { typeProbes } from './type-probes.mjs';

const importOf = (id, exported, local) => `import { ${exported} as ${local} } from '@inlay2d/${id}';`;

/** Checks that every name is exported, and brings into scope what the declarations mention. */
function* importProbes(entryPoint, entryPoints) {
  const inScope = new Set();
  for (const node of entryPoint.statements.filter(ts.isImportDeclaration)) {
    for (const { name } of node.importClause.namedBindings.elements) inScope.add(name.text);
    yield [`importing from ${node.moduleSpecifier.text}`, node.getText()];
  }
  for (const { exported, local } of exportsOf(entryPoint)) {
    yield [exported, importOf(entryPoint.id, exported, inScope.has(local) ? `${exported}_again` : local)];
    inScope.add(local);
  }
  // The report of a second entry point mentions the main one's types without importing them.
  const main = entryPoints.find(({ id }) => entryPoint.id.startsWith(`${id}/`));
  for (const { exported, local } of main ? exportsOf(main) : []) {
    if (!inScope.has(local)) yield [exported, importOf(main.id, exported, local)];
    inScope.add(local);
  }
}

function* declarationProbes(node, name, entryPoints, directionOf) {
  const local = node.name.text;
  if (ts.isFunctionDeclaration(node)) yield [name, `function use${callsTo(local, node)}`];
  else if (ts.isVariableDeclaration(node)) yield [name, `const value: ${valueTypeOf(node)} = ${local};`];
  else if (ts.isClassDeclaration(node)) yield* classProbes(lineageOf(node, entryPoints), name);
  else if (isTypeOnly(node)) yield* typeProbes(node, name, directionOf(local));
  else throw new Error(`There is no probe for ${name}, which is a ${ts.SyntaxKind[node.kind]}`);
}

/** `[label, code]` pairs whose code, joined, is a module that uses all of a released entry point. */
export function probesFor(entryPoint, entryPoints, directionOf) {
  const probes = [...importProbes(entryPoint, entryPoints)];
  const names = exportsOf(entryPoint);
  for (const node of declarationsOf(entryPoint)) {
    const name = names.find(({ local }) => local === node.name.text)?.exported;
    if (!name) throw new Error(`${entryPoint.id} mentions ${node.name.text} without exporting it`);
    for (const [label, code] of declarationProbes(node, name, entryPoints, directionOf)) {
      probes.push([label, `namespace probe${probes.length} { ${code} }`]);
    }
  }
  return probes;
}
