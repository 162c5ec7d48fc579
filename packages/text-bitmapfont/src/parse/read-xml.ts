import { isHtmlRoot, scanXml } from '@inlay2d/internal';
import { decodeHtmlEntities } from '../html/entities';
import { type FontBuilder, toRecord } from './font-builder';

/** Reads the XML format as a flat run of tags, since nesting carries no meaning in it. */
export function readXmlFont(font: FontBuilder, source: string): void {
  let root = '';
  for (const token of scanXml(source, (cause, position) => font.fail(cause, position))) {
    font.position = token.position;
    if (token.kind === 'close' && token.name.toLowerCase() === root) return;
    if (token.kind !== 'open') continue;
    const tag = token.name.toLowerCase();
    if (!root) {
      root = tag;
      if (isHtmlRoot(tag)) font.fail("this is an HTML page, such as a server's error page");
      if (!tag.includes('font')) font.fail(`the root element must be <font>, got <${tag.slice(0, 40)}>`);
    }
    const record = toRecord(token.attributes);
    for (const name of ['face', 'file']) {
      if (record.has(name)) record.set(name, decodeHtmlEntities(record.get(name) as string));
    }
    font.add(tag, record);
  }
  font.fail('the file is cut short: </font> is missing', source.trimEnd().length);
}
