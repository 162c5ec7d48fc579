import type { Attributes, FontBuilder } from './font-builder';
import { readAttributes } from './read-attributes';

const TAGS = ['info', 'common', 'page', 'chars', 'char', 'kernings', 'kerning', 'distancefield'];

/** Reads the text format: a record on each line. */
export function readText(font: FontBuilder, source: string): void {
  const record: Attributes = new Map();
  const lines = /([^\s]+)[^\r\n]*/g;
  // Records promised by the last `chars` or `kernings` line and not met yet.
  let owed = 0;
  let previousSize = 0;
  for (let match; (match = lines.exec(source));) {
    const tag = match[1].toLowerCase();
    const unended = (font.unended = lines.lastIndex === source.length);
    font.position = match.index;
    if (!TAGS.includes(tag)) {
      if (unended && TAGS.some((known) => known.startsWith(tag))) font.fail('the file is cut short');
      continue;
    }
    readAttributes(font, match[0], tag.length, false, record);
    const opensList = tag === 'chars' || tag === 'kernings';
    owed = opensList ? Number(record.get('count') || (unended ? Infinity : 0)) : owed - 1;
    // A count proves nothing alone, as exporters and hand edits get it wrong. With a broken-off line it does.
    if (unended && (owed > 1 || (owed > 0 && record.size < previousSize))) {
      font.fail('the file is cut short: it stops inside a line, before all the records it declares');
    }
    previousSize = record.size;
    font.add(tag, record);
  }
}
