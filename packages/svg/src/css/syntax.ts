import type { Declaration } from '../markup/element';

/** The declarations of one rule or `style` attribute. */
export interface Block {
  readonly normal: Declaration[];
  readonly important: Declaration[];
}

/** What stands before a pair of braces, and within. An at-rule may have no braces, and then has an empty body. */
export interface RawRule {
  readonly prelude: string;
  readonly body: string;
}

export function withoutComments(css: string): string {
  return css.replace(/\/\*[^]*?(?:\*\/|$)/g, ' ');
}

/** Splits at any of `separators` that stands outside all quotes and brackets. A `}` stays with what it closes. */
export function splitOutside(css: string, separators: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let quote = '';
  for (let i = 0; i < css.length; i++) {
    const character = css[i];
    if (character === '\\') i++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else {
      if ('([{'.includes(character)) depth++;
      else if (depth > 0 && ')]}'.includes(character)) depth--;
      if (depth > 0 || !separators.includes(character)) continue;
      parts.push(css.slice(start, character === '}' ? i + 1 : i).trim());
      start = i + 1;
    }
  }
  parts.push(css.slice(start).trim());
  return parts.filter((part) => part !== '');
}

/** The outermost rules of a sheet that has no comments. */
export function readRules(css: string): RawRule[] {
  return splitOutside(css.replace(/<!--|-->/g, ' '), '};').map((rule) => {
    const brace = rule.indexOf('{');
    return brace < 0
      ? { prelude: rule, body: '' }
      : { prelude: rule.slice(0, brace).trim(), body: rule.slice(brace + 1).replace(/\}$/, '') };
  });
}

/** Reads `name: value` pairs that have no comments between them. */
export function readBlock(css: string): Block {
  const block: Block = { normal: [], important: [] };
  for (const declaration of splitOutside(css, ';')) {
    const colon = declaration.indexOf(':');
    if (colon < 0) continue;
    const name = declaration.slice(0, colon).trim();
    const written = declaration.slice(colon + 1);
    const value = written.replace(/!\s*important$/i, '');
    const list = value === written ? block.normal : block.important;
    list.push([name.startsWith('--') ? name : name.toLowerCase(), value.trim()]);
  }
  return block;
}
