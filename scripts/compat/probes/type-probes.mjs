import ts from 'typescript';
import { byName, heritageOf, isReadonly } from '../declarations.mjs';
import { GIVEN, RECEIVED } from '../directions.mjs';
import { accessTo, functionTypeOf, typeArgumentsOf, typeParametersOf } from './signatures.mjs';

/** The released declaration under the name `Released`, with each method as a property of a function type. */
function releasedCopyOf(node) {
  const head = `Released${typeParametersOf(node)}`;
  if (ts.isTypeAliasDeclaration(node)) return `type ${head} = ${node.type.getText()};`;
  const methods = [...byName(node.members.filter(ts.isMethodSignature))].map(([key, overloads]) => {
    const types = overloads.map((overload) => `(${functionTypeOf(overload)})`);
    return `${key}${overloads[0].questionToken ? '?' : ''}: ${types.join(' & ')};`;
  });
  const others = node.members.filter((member) => !ts.isMethodSignature(member));
  const bases = heritageOf(node).map((base) => base.getText());
  return `interface ${head} ${bases.length ? `extends ${bases.join(', ')}` : ''} {
    ${[...methods, ...others.map((member) => member.getText())].join('\n')}
  }`;
}

/** Probes for an interface or a type alias, which users know as `name` and whose values travel in `direction`. */
export function* typeProbes(node, name, direction) {
  const generics = typeParametersOf(node);
  const released = `Released${typeArgumentsOf(node)}`;
  const current = node.name.text + typeArgumentsOf(node);
  const copy = releasedCopyOf(node);
  const assignment = (from, to) =>
    `${copy} function assign${generics}(from: ${from}, to: ${to}) { to = from; }`;
  const isInterface = ts.isInterfaceDeclaration(node);

  // Users may name any member of a union, even of one that they only receive.
  if (direction & GIVEN || !isInterface) yield [`giving a ${name}`, assignment(released, current)];
  if (direction & RECEIVED) {
    yield [
      `receiving a ${name}`,
      `${copy} function take${generics}(it: ${current}): ${released} { return it; }`,
    ];
  }
  const required = node.typeParameters?.filter((parameter) => !parameter.default) ?? [];
  const fewest = { typeParameters: required };
  yield [name, `type Named${typeParametersOf(fewest)} = ${node.name.text}${typeArgumentsOf(fewest)};`];
  if (!isInterface) return;

  yield [`the keys of ${name}`, assignment(`keyof ${released}`, `keyof ${current}`)];
  for (const member of node.members.filter((each) => ts.isPropertySignature(each) && !isReadonly(each))) {
    const property = `it${accessTo(member)}`;
    yield [
      `${name}.${member.name.getText()}`,
      `function write${generics}(it: ${current}) { ${property} = ${property}; }`,
    ];
  }
}
