import type { Fail } from '../files/fail';
import { matchAt, searchFrom } from '../files/search';
import { type Attribute, readAttributes } from './read-attributes';

/** A piece of an XML file, as it is written: no entity is decoded. */
export type XmlToken = { readonly position: number } & (
  | {
      readonly kind: 'open';
      readonly name: string;
      readonly attributes: Attribute[];
      readonly isEmpty: boolean;
    }
  | { readonly kind: 'close'; readonly name: string }
  | { readonly kind: 'text' | 'cdata'; readonly text: string }
);

const MARKUP = /<[!?/\w:\xc0-\uffff]/g;
const TAG_START = /<(\/?)([\w:.\xb7-\uffff-]*)/y;
const TAG_END = /\s*(\/?)>/y;
const DECLARATION_END = /[[>]/g;
const SUBSET_END = /\]\s*>/g;

/**
 * The tags and text of a file, in order and with no check that they nest. Comments, processing instructions and the
 * DOCTYPE are passed over wherever they stand, so no entity that a file declares is ever fetched or expanded.
 */
export function* scanXml(text: string, fail: Fail, start = 0): Generator<XmlToken, void> {
  let position = start;
  const endOf = (closer: string, from: number, what: string): number => {
    const at = text.indexOf(closer, from);
    return at < 0 ? fail(`the file is cut short inside ${what}`, position) : at + closer.length;
  };
  while (position < text.length) {
    let end = searchFrom(MARKUP, text, position);
    if (end > position) yield { kind: 'text', text: text.slice(position, end), position };
    else if (text.startsWith('<!--', position)) end = endOf('-->', position + 4, 'a comment');
    else if (text.startsWith('<![CDATA[', position)) {
      end = endOf(']]>', position, 'a CDATA section');
      yield { kind: 'cdata', text: text.slice(position + '<![CDATA['.length, end - ']]>'.length), position };
    } else if (text[position + 1] === '?') end = endOf('>', position, 'a tag');
    else if (text[position + 1] === '!') {
      const stop = searchFrom(DECLARATION_END, text, position);
      end = endOf('>', text[stop] === '[' ? searchFrom(SUBSET_END, text, stop) : stop, 'a tag');
    } else {
      const [opening, slash, name] = matchAt(TAG_START, text, position)!;
      const { attributes, end: last } = readAttributes(text, position + opening.length, true, fail);
      const closing =
        matchAt(TAG_END, text, last) ??
        fail(`${opening.slice(0, 40)}> has no closing ">": is the file cut short?`, position);
      end = last + closing[0].length;
      yield slash
        ? { kind: 'close', name, position }
        : { kind: 'open', name, attributes, isEmpty: !!closing[1], position };
    }
    position = end;
  }
}
