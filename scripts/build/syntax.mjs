import { createRequire } from 'node:module';

/** TypeScript's compiler. It is required, because Node takes a second to find the exports of so large a file. */
export const ts = createRequire(import.meta.url)('typescript');

/** Every node of a piece of JavaScript or TypeScript, parents before their children. */
export function nodesOf(code) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true));
  return nodes;
}

/** Replaces each `{ start, end }` of the code with its `text`. The ranges must not overlap. */
export const applyEdits = (code, edits) =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
