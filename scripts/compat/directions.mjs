import ts from 'typescript';
import { declarationsOf, isAbstract, isProtected, isReadonly, isTypeOnly } from './declarations.mjs';

/** Values that users make and hand to a package: options, backends, callbacks' results. */
export const GIVEN = 1;
/** Values that a package makes and hands to users: results, events. */
export const RECEIVED = 2;
const BOTH = GIVEN | RECEIVED;

const reversed = (direction) => (direction === BOTH ? BOTH : BOTH ^ direction);

/** A subclass both calls and overrides its hooks, and a field is both read and written. */
function goesBothWays(node) {
  if (ts.isTypeParameterDeclaration(node)) return true;
  if (ts.isPropertyDeclaration(node)) return !isReadonly(node);
  return ts.isMethodDeclaration(node) && (isProtected(node) || isAbstract(node));
}

/**
 * Which way the values of each interface and type alias travel, as a function from its name to `GIVEN`, `RECEIVED`
 * or both. A new required member breaks those who give a value, and a wider member those who receive one.
 */
export function findDirections(entryPoints) {
  const declarations = entryPoints.flatMap(declarationsOf);
  const types = declarations.filter(isTypeOnly);
  const directions = new Map();

  function reach(name, direction) {
    const known = directions.get(name) ?? 0;
    if ((known | direction) === known) return;
    directions.set(name, known | direction);
    for (const type of types) if (type.name.text === name) visit(type, direction);
  }

  function visit(node, outer) {
    let direction = ts.isParameter(node) ? reversed(outer) : outer;
    if (goesBothWays(node)) direction = BOTH;
    if (ts.isTypeReferenceNode(node)) reach(node.typeName.getText(), direction);
    if (ts.isExpressionWithTypeArguments(node)) reach(node.expression.getText(), direction);
    node.forEachChild((child) => {
      visit(child, direction);
    });
  }

  for (const node of declarations) if (!isTypeOnly(node)) visit(node, RECEIVED);
  return (name) => directions.get(name) ?? BOTH;
}
