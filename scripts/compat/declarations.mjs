// Questions about parsed declarations.
import ts from 'typescript';

const modifier = (flag) => (node) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
export const isAbstract = modifier(ts.ModifierFlags.Abstract);
export const isProtected = modifier(ts.ModifierFlags.Protected);
export const isReadonly = modifier(ts.ModifierFlags.Readonly);
export const isStatic = modifier(ts.ModifierFlags.Static);
const isPrivate = modifier(ts.ModifierFlags.Private);
const isExported = modifier(ts.ModifierFlags.Export);

export const isTypeOnly = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** Whether a class is left out of the module at run time. */
export const isExportedAsType = (node) =>
  node
    .getSourceFile()
    .statements.filter((each) => ts.isExportDeclaration(each) && each.isTypeOnly)
    .some(({ exportClause }) => exportClause.elements.some(({ name }) => name.text === node.name.text));

/** Whether users can construct a class, or extend it. */
export const isOpen = (node) =>
  !isExportedAsType(node) && !node.members.filter(ts.isConstructorDeclaration).some(isPrivate);

/** The functions, classes, constants, interfaces and type aliases of an entry point. */
export const declarationsOf = ({ statements }) =>
  statements
    .flatMap((node) => (ts.isVariableStatement(node) ? node.declarationList.declarations : [node]))
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node));

/**
 * Pairs each exported name with the name that the declarations use. The two differ for a second name, and for
 * one that the DOM has too: `Image` is declared as `Image_2`.
 */
export function exportsOf(entryPoint) {
  const direct = declarationsOf(entryPoint)
    .filter(isExported)
    .map(({ name }) => [name.text, name.text]);
  const listed = entryPoint.statements
    .filter(ts.isExportDeclaration)
    .flatMap((node) => node.exportClause.elements)
    .map(({ name, propertyName }) => [name.text, (propertyName ?? name).text]);
  return [...new Map([...direct, ...listed])].map(([exported, local]) => ({ exported, local }));
}

/** What a class or an interface extends or implements. */
export const heritageOf = (node) => (node.heritageClauses ?? []).flatMap(({ types }) => types);

/** What follows `extends` in a class. */
export const extendedBy = (node) =>
  node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];

/** A class and then its ancestors, as far as the release declares them. */
export function lineageOf(node, entryPoints) {
  const name = extendedBy(node)?.expression.getText();
  const base = entryPoints
    .flatMap(declarationsOf)
    .find((each) => ts.isClassDeclaration(each) && each.name.text === name);
  return base ? [node, ...lineageOf(base, entryPoints)] : [node];
}

/** Groups named members by name, so that overloads stay together, and so do a getter and its setter. */
export function byName(members) {
  const groups = new Map();
  for (const member of members.filter(({ name }) => name)) {
    const name = member.name.getText();
    groups.set(name, [...(groups.get(name) ?? []), member]);
  }
  return groups;
}
