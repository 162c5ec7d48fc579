// An object literal with an unknown key does not compile, but a variable with one does. So the probes, which pass
// variables, would miss an option that is gone.
import ts from 'typescript';

const partsOf = (type) => (type.isUnion() ? type.types : [type]);
const hasKeys = (type) => (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;

/** Users cannot write these as object literals. */
function isOpaque(program, type) {
  const { symbol } = type;
  if (program.getTypeChecker().isArrayLikeType(type)) return true;
  if (!symbol || type.getCallSignatures().length > 0) return false;
  if (symbol.flags & ts.SymbolFlags.Class) return true;
  const isBuiltIn = (node) => program.isSourceFileDefaultLibrary(node.getSourceFile());
  return (symbol.flags & ts.SymbolFlags.Interface) !== 0 && symbol.declarations.some(isBuiltIn);
}

function* keysMissingFrom(program, wanted, given, seen = new Set()) {
  const checker = program.getTypeChecker();
  const accepted = partsOf(wanted).filter(hasKeys);
  for (const type of partsOf(given).filter(hasKeys)) {
    if (accepted.length === 0 || accepted.includes(type) || seen.has(type) || isOpaque(program, type))
      continue;
    seen.add(type);
    for (const property of type.getProperties()) {
      const matches = accepted.flatMap((each) => each.getProperty(property.name) ?? []);
      if (matches.length === 0 && !accepted.some((each) => each.getStringIndexType())) yield property.name;
      if (matches.length !== 1) continue;
      const [now, then] = [matches[0], property].map((symbol) => checker.getTypeOfSymbol(symbol));
      for (const key of keysMissingFrom(program, now, then, seen)) yield `${property.name}.${key}`;
    }
  }
}

function valuesPassedBy(node) {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.arguments.filter(ts.isIdentifier);
  return ts.isBinaryExpression(node) && ts.isIdentifier(node.right) ? [node.right] : [];
}

/** `{ start, message }` for each key of an argument or an assigned value that its receiver does not know. */
export function findLostKeys(program, file) {
  const checker = program.getTypeChecker();
  const lost = [];
  function visit(node) {
    for (const value of valuesPassedBy(node)) {
      const wanted = checker.getContextualType(value);
      for (const key of wanted ? keysMissingFrom(program, wanted, checker.getTypeAtLocation(value)) : []) {
        lost.push({ start: value.getStart(), message: `The key '${key}' is no longer accepted.` });
      }
    }
    node.forEachChild(visit);
  }
  visit(file);
  return lost;
}
