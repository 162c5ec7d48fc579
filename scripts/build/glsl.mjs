import { applyEdits, nodesOf, ts } from './syntax.mjs';

const MARK = '/* glsl */';
// Stands for each `${}` while the text around it is stripped as a whole.
const HOLE = '\0';

/**
 * Removes comments, indentation and blank lines. Every other line break stays, since a preprocessor line needs
 * its own and a `${}` may hold one.
 */
function strip(glsl) {
  const withoutComments = glsl.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => {
    if (comment.includes(HOLE)) throw new Error(`A GLSL comment cannot hold a \${}: ${comment}`);
    return ' ';
  });
  return withoutComments.replace(/\s+/g, (space, at) => {
    if (!space.includes('\n')) return ' ';
    const continuesLine = withoutComments[at - 1] === '\\';
    return continuesLine ? '\n ' : '\n';
  });
}

/** Writes `text` between the delimiters of one piece of a template, on as many lines as the piece had. */
function rewritePiece(piece, text) {
  const beforeHole = ts.isTemplateHead(piece) || ts.isTemplateMiddle(piece);
  const escaped = text.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\n', '\\n');
  const continuations = '\\\n'.repeat(piece.getText().split('\n').length - 1);
  return {
    start: piece.getStart() + 1,
    end: piece.end - (beforeHole ? 2 : 1),
    text: escaped + continuations,
  };
}

/** Strips each template literal that follows a `glsl` comment. No line moves, so source maps still hold. */
export function stripGlsl(code) {
  if (!code.includes(MARK)) return code;
  const isMarked = (node) => code.slice(node.pos, node.getStart()).trimEnd().endsWith(MARK);
  const templates = nodesOf(code).filter((node) => ts.isTemplateLiteral(node) && isMarked(node));
  const edits = templates.flatMap((template) => {
    const pieces = template.head
      ? [template.head, ...template.templateSpans.map((span) => span.literal)]
      : [template];
    const texts = strip(pieces.map(({ text }) => text).join(HOLE)).split(HOLE);
    return pieces.map((piece, i) => rewritePiece(piece, texts[i]));
  });
  return applyEdits(code, edits);
}
