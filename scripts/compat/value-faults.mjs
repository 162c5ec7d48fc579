import ts from 'typescript';
import {
  declarationsOf,
  exportsOf,
  isAbstract,
  isExportedAsType,
  isStatic,
  isTypeOnly,
} from './declarations.mjs';

const keyOf = ({ name }) => (ts.isComputedPropertyName(name) ? Symbol[name.expression.name.text] : name.text);

/** The members that exist without an instance. A field or an optional hook does not. */
function* missingMembers(node, value) {
  const members = ts.isClassDeclaration(node) ? node.members : (node.type?.members ?? []);
  for (const member of members) {
    if (!member.name || member.questionToken || isAbstract(member)) continue;
    const isOnPrototype = ts.isClassDeclaration(node) && !isStatic(member);
    if (isOnPrototype && ts.isPropertyDeclaration(member)) continue;
    if (!(keyOf(member) in (isOnPrototype ? value.prototype : value))) yield member.name.getText();
  }
}

/** What a release declared and a loaded module lacks, as `{ label, message }`. Declarations alone could lie. */
export function findValueFaults(entryPoint, module) {
  const faults = [];
  const add = (name, message) => faults.push({ label: `${entryPoint.id}: ${name}`, message });
  for (const { exported, local } of exportsOf(entryPoint)) {
    const nodes = declarationsOf(entryPoint).filter(({ name }) => name.text === local);
    if (nodes.length > 0 && nodes.every((each) => isTypeOnly(each) || isExportedAsType(each))) continue;
    // There is no node for what is exported again from another package.
    const node = nodes.find((each) => !isTypeOnly(each));
    const value = module[exported];
    if (value === undefined) {
      add(exported, 'It is not exported at run time.');
    } else if (node && !ts.isVariableDeclaration(node) && typeof value !== 'function') {
      add(exported, 'It is not a function or a class at run time.');
    } else if (node && !ts.isFunctionDeclaration(node)) {
      for (const key of missingMembers(node, value)) add(`${exported}.${key}`, 'It is missing at run time.');
    }
  }
  return faults;
}
