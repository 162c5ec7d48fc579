import { transform } from 'esbuild';
import { parseAst } from 'rollup/parseAst';

/** The variables that a syntax tree mentions. */
function namesIn(node, names = new Set()) {
  if (node?.type === 'Identifier') names.add(node.name);
  else if (node && typeof node === 'object') {
    for (const [key, child] of Object.entries(node)) {
      if (node.computed || (key !== 'property' && key !== 'key')) namesIn(child, names);
    }
  }
  return names;
}

/** Whether an expression only does sums on names and numbers, which a minifier folds into a number. */
const isArithmetic = (node) =>
  node?.type === 'BinaryExpression' &&
  [node.left, node.right].every(
    (side) => ['Identifier', 'Literal'].includes(side.type) || isArithmetic(side),
  );

/** Each top-level name of a module, with the names that its declaration mentions. */
function declarationsIn({ body }) {
  const declarations = body
    .flatMap((statement) => statement.declarations ?? statement)
    .filter(({ id, init }) => id && !isArithmetic(init));
  return new Map(declarations.flatMap((it) => [...namesIn(it.id)].map((name) => [name, namesIn(it)])));
}

/**
 * Finds what a built module forces on those who import one of its exports: declarations that a bundler cannot
 * prove harmless, and that the export does not use. Returns `{ name, pinned }` for each export that has some.
 */
export async function findPinned(code) {
  const program = parseAst(code);
  const lists = program.body.filter(({ type, source }) => type === 'ExportNamedDeclaration' && !source);
  const unexported = lists.reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end),
    code,
  );
  const shaken = await transform(unexported, { format: 'esm', treeShaking: true });
  const kept = [...declarationsIn(parseAst(shaken.code)).keys()];
  const declarations = declarationsIn(program);
  return lists
    .flatMap(({ specifiers }) => specifiers)
    .map(({ local, exported }) => {
      const needed = new Set([local.name]);
      for (const name of needed) for (const other of declarations.get(name) ?? []) needed.add(other);
      return { name: exported.name, pinned: kept.filter((name) => !needed.has(name)) };
    })
    .filter(({ pinned }) => pinned.length);
}
