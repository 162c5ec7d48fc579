// Pieces of source text, made from a released declaration.
import ts from 'typescript';

const list = (nodes, textOf) => nodes.map(textOf).join(', ');
const angled = (nodes, textOf) => (nodes?.length ? `<${list(nodes, textOf)}>` : '');
const passed = ({ name, dotDotDotToken }) => (dotDotDotToken ? '...' : '') + name.getText();

/** As in `<T extends View = View>`. */
export const typeParametersOf = (node) => angled(node.typeParameters, (each) => each.getText());

/** As in `<T>`. */
export const typeArgumentsOf = (node) => angled(node.typeParameters, ({ name }) => name.text);

/** As in `.x` or `[Symbol.iterator]`. */
export function accessTo({ name }) {
  if (ts.isStringLiteral(name)) return `[${name.getText()}]`;
  return ts.isIdentifier(name) ? `.${name.text}` : name.getText();
}

/** The type of a constant or a property. One that has only a value, like `const A = 1`, has that as its type. */
export const valueTypeOf = (node) => (node.type ?? node.initializer).getText();

/** As in `(x: number, y?: number)`. */
export const parametersOf = (node) => `(${list(node.parameters, (each) => each.getText())})`;

/** As in `<T>(x: T) => void`. The compiler compares such a type strictly, which it does not do for a method. */
export const functionTypeOf = (node) =>
  `${typeParametersOf(node)}${parametersOf(node)} => ${node.type.getText()}`;

/** The arguments of the longest and of the shortest call that a signature allows. */
export function argumentsOf(node) {
  const all = node.parameters.filter(({ name }) => name.getText() !== 'this');
  const required = all.filter(({ questionToken, dotDotDotToken }) => !questionToken && !dotDotDotToken);
  return { all: list(all, passed), required: list(required, passed) };
}

/** A signature and a body that calls `callee` in each way that the signature allows. It follows a name. */
export function callsTo(callee, node) {
  const { all, required } = argumentsOf(node);
  return `${typeParametersOf(node)}${parametersOf(node)} {
    ${callee}${typeArgumentsOf(node)}(${all});
    ${callee}(${required});
    const asValue: ${functionTypeOf(node)} = ${callee};
  }`;
}
