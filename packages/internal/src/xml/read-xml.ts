import { describeValue } from '../arguments/describe-value';
import { type Fail, lineAt } from '../files/fail';
import { TextFields } from '../files/text-fields';
import { decodeEntities } from './decode-entities';
import { scanXml, type XmlToken } from './scan-xml';

const MAX_DEPTH = 256;
/** Enough for a property list of 100,000 frames. The tree then takes some 250 MB. */
const MAX_ELEMENTS = 1_500_000;

/** An element of the tree that {@link readXml} gives. It knows its place in the file, for errors. */
export class XmlElement {
  children: XmlElement[] = [];
  /** The text directly inside it, with entities decoded. Spaces that stand alone between tags are left out. */
  text = '';

  constructor(
    /** As written, with its prefix. */
    readonly name: string,
    readonly position: number,
    private readonly _file: { readonly text: string; readonly fail: Fail },
  ) {}

  /** Whether it has this name, which must be given in lower case, in any letter case. */
  is(name: string): boolean {
    return this.name.toLowerCase() === name;
  }

  /** Reads the tag again, which spares the tree the memory of every attribute. Keep the result. */
  readAttributes(): TextFields {
    const { text, fail } = this._file;
    const [tag] = scanXml(text, fail, this.position);
    const fields = new TextFields(this.position, fail);
    for (const [name, value, position] of (tag as XmlToken & { kind: 'open' }).attributes) {
      fields.add(name, decodeEntities(value), position);
    }
    return fields;
  }

  /** Fails at its opening tag. */
  fail(cause: string): never {
    return this._file.fail(cause, this.position);
  }
}

/**
 * Reads a file's root element, in time and memory that are linear in its size. Attributes may have either quote or
 * none, and a closing tag any letter case. Only XML's five entities and character references are decoded.
 */
export function readXml(text: string, fail: Fail): XmlElement {
  const file = { text, fail };
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let count = 0;
  for (const token of scanXml(text, fail)) {
    const { position } = token;
    const parent = open.at(-1);
    if (token.kind === 'open') {
      const element = new XmlElement(token.name, position, file);
      count++;
      if (count > MAX_ELEMENTS) fail(`there are more elements than the limit of ${MAX_ELEMENTS}`, position);
      if (open.length === MAX_DEPTH)
        fail(`the XML is nested deeper than the limit of ${MAX_DEPTH} levels`, position);
      if (root && !parent) fail(`expected the end of the file, got ${tagOf(token.name)}`, position);
      if (!root && isHtmlRoot(token.name))
        fail("this is an HTML page, such as a server's error page", position);
      root ??= element;
      parent?.children.push(element);
      if (!token.isEmpty) open.push(element);
    } else if (token.kind === 'close') {
      const got = tagOf(`/${token.name}`);
      if (!parent) return fail(`${got} closes nothing`, position);
      if (!parent.is(token.name.toLowerCase())) {
        fail(
          `${tagOf(parent.name)} of line ${lineAt(text, parent.position)} is not closed before ${got}`,
          position,
        );
      }
      // A copy has none of the spare room that pushing leaves.
      parent.children = parent.children.slice();
      open.pop();
    } else if (parent && token.text.trim()) {
      parent.text += token.kind === 'text' ? decodeEntities(token.text) : token.text;
    }
  }
  if (open.length)
    fail(`the file is cut short: ${tagOf(`/${open.at(-1)!.name}`)} is missing`, text.trimEnd().length);
  return (
    root ?? fail(`the file is cut short, or is no XML: it has no element in ${describeValue(text.trim())}`, 0)
  );
}

/** Whether a file that starts with this element is a page, which servers send in place of a missing file. */
export function isHtmlRoot(name: string): boolean {
  return /^(html|head|body|title|h1)$/i.test(name);
}

function tagOf(name: string): string {
  return `<${name.slice(0, 40)}>`;
}
