import { decodeEntities } from '../html/entities';
import type { Attributes, FontBuilder } from './font-builder';
import { readAttributes } from './read-attributes';

/** Reads the XML format as a flat run of tags, since nesting carries no meaning in it. */
export function readXml(font: FontBuilder, source: string): void {
  const record: Attributes = new Map();
  const tags = /<(!--|[?!]|\/?[\w:.-]+)/g;
  const tagEnd = /\s*(\/?)>/y;
  let root = '';
  for (let match; (match = tags.exec(source));) {
    const tag = match[1].toLowerCase();
    font.position = match.index;
    if (tag[0] === '!' || tag === '?' || tag[0] === '/') {
      const end = source.indexOf(tag === '!--' ? '-->' : '>', tags.lastIndex);
      if (end < 0) font.fail('the file is cut short inside a tag');
      if (tag === `/${root}`) return;
      tags.lastIndex = end;
      continue;
    }
    if (!root) {
      root = tag;
      if (/^(html|head|body|title|h1)$/.test(tag))
        font.fail("this is an HTML page, such as a server's error page");
      if (!tag.includes('font')) font.fail(`the root element must be <font>, got <${tag.slice(0, 40)}>`);
    }
    tagEnd.lastIndex = readAttributes(font, source, tags.lastIndex, true, record);
    if (!tagEnd.test(source)) font.fail(`<${tag.slice(0, 40)}> has no closing ">": is the file cut short?`);
    tags.lastIndex = tagEnd.lastIndex;
    for (const name of ['face', 'file']) {
      if (record.has(name)) record.set(name, decodeEntities(record.get(name) as string));
    }
    font.add(tag, record);
  }
  font.fail('the file is cut short: </font> is missing', source.trimEnd().length);
}
