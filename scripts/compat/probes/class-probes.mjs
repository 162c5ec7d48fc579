import ts from 'typescript';
import {
  byName,
  extendedBy,
  heritageOf,
  isAbstract,
  isOpen,
  isProtected,
  isReadonly,
  isStatic,
} from '../declarations.mjs';
import {
  accessTo,
  argumentsOf,
  callsTo,
  parametersOf,
  typeArgumentsOf,
  typeParametersOf,
  valueTypeOf,
} from './signatures.mjs';

const selfOf = (node) => node.name.text + typeArgumentsOf(node);

/** Methods that call, read and write a member of `owner`, as far as its declarations allowed. */
function usesOf(owner, declarations) {
  const uses = declarations.map((node) => {
    const member = owner + accessTo(node);
    if (ts.isMethodDeclaration(node)) return callsTo(node.questionToken ? `${member}!` : member, node);
    if (ts.isSetAccessor(node)) return `(value: ${valueTypeOf(node.parameters[0])}) { ${member} = value; }`;
    const type = `(${valueTypeOf(node)})${node.questionToken ? ' | undefined' : ''}`;
    const write = ts.isGetAccessor(node) || isReadonly(node) ? '' : `${member} = value;`;
    return `(value: ${type}): ${type} { ${write} return ${member}; }`;
  });
  return uses.map((use, index) => `use${index}${use}`).join('\n');
}

/** A member as a subclass would declare it to override it. */
const overrideOf = (node) =>
  node
    .getText()
    .replace(/^((?:protected )?)abstract /, '$1')
    .replace(/^((?:protected )?\w+)\?/, '$1');

/** Uses members from a subclass. `aliases` are statements that give meaning to a base class's type parameters. */
const fromSubclass = (node, declarations, aliases = '') => `
  function scope${typeParametersOf(node)}() {
    ${aliases}
    abstract class Subclass extends ${selfOf(node)} { ${usesOf('this', declarations)} }
  }`;

/** Uses members of a class that cannot be extended. */
function fromOutside(node, declarations) {
  const uses = usesOf('it', declarations).replace(/\bthis\b/g, selfOf(node));
  return `function scope${typeParametersOf(node)}(it: ${selfOf(node)}) { class User { ${uses} } }`;
}

function* memberProbes(node, name) {
  const generics = typeParametersOf(node);
  for (const [key, declarations] of byName(node.members.filter(isStatic))) {
    yield [`${name}.${key}`, `class User { ${usesOf(node.name.text, declarations)} }`];
  }
  for (const [key, declarations] of byName(node.members.filter((member) => !isStatic(member)))) {
    const [first] = declarations;
    if (!isOpen(node)) {
      if (!isProtected(first)) yield [`${name}.${key}`, fromOutside(node, declarations)];
      continue;
    }
    yield [`${name}.${key}`, fromSubclass(node, declarations)];
    if (!isProtected(first)) {
      yield [`${name}.${key}`, `function outside${generics}(it: ${selfOf(node)}) { it${accessTo(first)}; }`];
    }
    if (!ts.isPropertyDeclaration(first)) {
      const overrides = declarations.map(overrideOf).join('\n');
      yield [
        `overriding ${name}.${key}`,
        `declare abstract class Subclass${generics} extends ${selfOf(node)} { ${overrides} }`,
      ];
    }
  }
}

/** What a member of a generic base class accepts depends on the type arguments that this class gives it. */
function* inheritedProbes([node, base], name) {
  const given = extendedBy(node)?.typeArguments ?? [];
  const aliases = (base?.typeParameters ?? [])
    .map((parameter, index) => [parameter.name.text, (given[index] ?? parameter.default).getText()])
    .filter(([parameter, argument]) => parameter !== argument)
    .map(([parameter, argument]) => `type ${parameter} = ${argument};`);
  if (aliases.length === 0) return;
  for (const [key, declarations] of byName(base.members.filter((member) => !isStatic(member)))) {
    yield [`${name}.${key}`, fromSubclass(node, declarations, aliases.join('\n'))];
  }
}

/** A subclass implements what was abstract then and nothing else, so a new abstract member fails. */
function* constructionProbes(lineage, name) {
  const [node] = lineage;
  const members = lineage.flatMap((each) => each.members);
  const implemented = [...byName(members).values()]
    .map(([nearest]) => nearest)
    .filter(isAbstract)
    .map(overrideOf);
  const generics = typeParametersOf(node);
  const label = `constructing ${name}`;
  yield [label, `declare class Subclass${generics} extends ${selfOf(node)} { ${implemented.join('\n')} }`];

  const declared = lineage.map((each) => each.members.filter(ts.isConstructorDeclaration));
  for (const constructor of declared.find(({ length }) => length) ?? [{ parameters: [] }]) {
    const parameters = parametersOf(constructor);
    const isDirect = !isAbstract(node) && !(constructor.modifiers && isProtected(constructor));
    for (const passed of Object.values(argumentsOf(constructor))) {
      const body = `constructor${parameters} { super(${passed}); }`;
      yield [label, `abstract class Subclass${generics} extends ${selfOf(node)} { ${body} }`];
      if (isDirect)
        yield [label, `function make${generics}${parameters} { new ${selfOf(node)}(${passed}); }`];
    }
  }
}

/** Probes for the first class of a lineage, which users know as `name`. */
export function* classProbes(lineage, name) {
  const [node] = lineage;
  for (const base of heritageOf(node)) {
    yield [
      `${name} as a ${base.expression.getText()}`,
      `function widen${typeParametersOf(node)}(it: ${selfOf(node)}): ${base.getText()} { return it; }`,
    ];
  }
  if (isOpen(node)) yield* constructionProbes(lineage, name);
  yield* memberProbes(node, name);
  yield* inheritedProbes(lineage, name);
}
