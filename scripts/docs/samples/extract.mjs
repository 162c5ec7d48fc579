/**
 * The TypeScript blocks of a Markdown page. Each one's `code` begins with as many empty lines as come before it in
 * the page, so that a line number in it is a line number in the page.
 */
export function extractSamples(file, markdown) {
  const samples = [];
  let open = null;
  markdown.split(/\r?\n/).forEach((text, index) => {
    const [, fence, language] = /^\s*(`{3,}|~{3,})\s*(\w*)/.exec(text) ?? [];
    if (!open) {
      if (fence) open = { fence, language, line: index + 1, code: '\n'.repeat(index + 1) };
    } else if (fence?.startsWith(open.fence) && !language) {
      if (/^(ts|typescript)$/.test(open.language)) samples.push({ file, line: open.line, code: open.code });
      open = null;
    } else {
      open.code += `${text}\n`;
    }
  });
  if (open) throw new SyntaxError(`${file}:${open.line}: this code block is never closed`);
  return samples;
}
