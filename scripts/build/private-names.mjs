// An application's minifier cannot shorten the names of members, so the build does it where nothing else can see them.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { filesIn, INTERNAL, packagePath } from '../workspace/packages.mjs';
import { nodesOf, ts } from './syntax.mjs';

/** Gives a function from the text of one of a package's files to the pattern of the names to shorten in it, if any. */
export function privateNameFinder(name) {
  const openClasses = new Set([name, INTERNAL].flatMap(openClassesOf));
  return (text) => {
    const names = sealedPrivateNames(text, openClasses);
    return names.length ? new RegExp(`^(${names.join('|')})$`) : undefined;
  };
}

/** Every word that may name a class which the package exports or extends. */
function openClassesOf(name) {
  return filesIn(packagePath(name, 'src'), '.ts').flatMap((file) => {
    const isEntry = name !== INTERNAL && basename(file) === 'index.ts';
    const words = readFileSync(file, 'utf8').matchAll(isEntry ? /(\w+)/g : /extends (\w+)/g);
    return Array.from(words, ([, word]) => word);
  });
}

/**
 * The private members, starting with `_`, of a file's classes that neither extend a class nor are among `openClasses`.
 * A name that the file also uses for anything else is left out.
 */
export function sealedPrivateNames(text, openClasses) {
  if (!text.includes('private ')) return [];
  const uses = nodesOf(text).filter((node) => ts.isIdentifier(node) && node.text.startsWith('_'));
  const declarations = uses.filter(({ parent }) => parent.modifiers?.some(isPrivate));
  return declarations
    .filter((declaration) => {
      const owner = classOf(declaration);
      const isDerived = owner.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      if (isDerived || !owner.name || openClasses.has(owner.name.text)) return false;
      return uses.every(
        (use) => use.text !== declaration.text || (classOf(use) === owner && !isOfOther(use)),
      );
    })
    .map(({ text }) => text);
}

const isPrivate = ({ kind }) => kind === ts.SyntaxKind.PrivateKeyword;
const isThis = (node) => node?.kind === ts.SyntaxKind.ThisKeyword;
const classOf = (node) => ts.findAncestor(node, ts.isClassLike);

/** Whether a name is that of a member of something other than `this`. */
function isOfOther(name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === name && !isThis(parent.expression);
  if (ts.isBindingElement(parent)) return !isThis(parent.parent.parent.initializer);
  return ts.isObjectLiteralExpression(parent.parent);
}
