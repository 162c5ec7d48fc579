import ts from 'typescript';

/** The numbers of the lines that end in `// => value`. */
export const statedLines = (code) =>
  code.split('\n').flatMap((text, i) => (/\/\/\s*=>/.test(text) ? [i + 1] : []));

/** Rewrites each `expression; // => value` as `__stated(line, expression, value);`. */
export function instrument(code) {
  const source = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const value = ts.isExpressionStatement(node) && /^ *\/\/\s*=>(.*)/.exec(code.slice(node.end))?.[1];
    if (value) {
      const line = source.getLineAndCharacterOfPosition(node.end).line + 1;
      edits.push([node.getStart(), `__stated(${line}, (`], [node.expression.end, `), (${value}))`]);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  edits.sort(([a], [b]) => b - a);
  return edits.reduce((text, [at, insert]) => text.slice(0, at) + insert + text.slice(at), code);
}
