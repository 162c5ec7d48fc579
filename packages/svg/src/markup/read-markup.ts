import { describeValue, isHtmlRoot, lineAt, scanXml, type Attribute, type Fail } from '@inlay2d/internal';
import { SvgError } from '../svg-error';
import type { Element, Omit } from './element';
import { entityDecoder } from './entities';

/** Of elements in the file, and of those that references nest. */
export const MAX_DEPTH = 256;
const MAX_ELEMENTS = 500_000;
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const HOLDS_TEXT = /^(text|tspan|textPath|a|style)$/;

interface OpenTag {
  readonly element: Element;
  readonly tag: string;
  readonly outer: OpenTag | undefined;
}

/** A file's elements in the order written, so the root `<svg>` comes first. */
export function readMarkup(text: string, omit: Omit): Element[] {
  const fail: Fail = (cause, position) => {
    throw new SvgError(lineAt(text, position), cause);
  };
  const lineOf = lineCounter(text);
  const elements: Element[] = [];
  let decode: ReturnType<typeof entityDecoder> | undefined;
  let open: OpenTag | undefined;
  let depth = 0;

  for (const token of scanXml(text, fail)) {
    const { position } = token;
    if (token.kind === 'open') {
      if (elements.length > 0 && !open)
        fail(`expected the end of the file, got ${tagOf(token.name)}`, position);
      if (depth === MAX_DEPTH) fail(`elements are nested deeper than the limit of ${MAX_DEPTH}`, position);
      if (elements.length === MAX_ELEMENTS)
        fail(`there are more elements than the limit of ${MAX_ELEMENTS}`, position);
      decode ??= entityDecoder(text.slice(0, position), fail);
      const attributes = toMap(token.attributes, decode);
      const element = addElement(token.name, lineOf(position), attributes, open?.element ?? null);
      if (!open && element.name !== 'svg') fail(describeWrongRoot(token.name), position);
      elements.push(element);
      if (token.isEmpty) continue;
      open = { element, tag: token.name, outer: open };
      depth++;
    } else if (token.kind === 'close') {
      const got = tagOf(`/${token.name}`);
      if (!open) return fail(`${got} closes nothing`, position);
      if (open.tag !== token.name)
        fail(`${tagOf(open.tag)} of line ${open.element.line} is not closed before ${got}`, position);
      open = open.outer;
      depth--;
    } else if (open && HOLDS_TEXT.test(open.element.name)) {
      open.element.content.push(token.kind === 'text' ? decode!(token.text, position) : token.text);
    } else if (open && /^(svg|g)$/.test(open.element.name) && /&[a-z]/i.test(token.text)) {
      omit(open.element, 'an entity that stands for elements is not expanded');
    }
  }
  if (open) fail(`the file is cut short: ${tagOf(`/${open.tag}`)} is missing`, text.trimEnd().length);
  if (elements.length === 0) fail(`expected the text of an SVG file, got ${describeValue(text.trim())}`, 0);
  return elements;
}

function toMap(
  attributes: readonly Attribute[],
  decode: (text: string, position: number) => string,
): Map<string, string> {
  const map = new Map<string, string>();
  for (const [name, value, position] of attributes) {
    const isOldHref = name.endsWith(':href');
    if (!isOldHref || !map.has('href')) map.set(isOldHref ? 'href' : name, decode(value, position));
  }
  return map;
}

function addElement(
  tag: string,
  line: number,
  attributes: Map<string, string>,
  parent: Element | null,
): Element {
  const colon = tag.indexOf(':');
  const prefix = tag.slice(0, Math.max(colon, 0));
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  let namespace = attributes.get(declaration);
  for (let at = parent; at && namespace === undefined; at = at.parent)
    namespace = at.attributes.get(declaration);
  // Markup that was copied out of an HTML page declares no namespace.
  const isSvg = namespace ? namespace === SVG_NAMESPACE : !prefix;
  const localName = tag.slice(colon + 1);
  const element: Element = {
    name: isSvg ? localName : `${prefix}:${localName}`,
    line,
    attributes,
    parent,
    previous: parent?.children.at(-1) ?? null,
    children: [],
    content: [],
    declarations: [],
  };
  parent?.children.push(element);
  if (parent && HOLDS_TEXT.test(parent.name)) parent.content.push(element);
  return element;
}

/** Gives the lines of positions that never go back, in one pass over the text. */
function lineCounter(text: string): (position: number) => number {
  const breaks = text.matchAll(/\r\n?|\n/g);
  let next = breaks.next().value;
  let line = 1;
  return (position) => {
    for (; next && next.index < position; next = breaks.next().value) line++;
    return line;
  };
}

function describeWrongRoot(tag: string): string {
  if (isHtmlRoot(tag)) return "this is an HTML page, such as a server's error page";
  return tag.endsWith('svg')
    ? `the namespace of ${tagOf(tag)} must be ${SVG_NAMESPACE}`
    : `expected <svg>, got ${tagOf(tag)}`;
}

function tagOf(name: string): string {
  return `<${name.slice(0, 40)}>`;
}
