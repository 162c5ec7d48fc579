import { readAttributes } from '@inlay2d/internal';
import { type FontBuilder, toRecord } from './font-builder';

const TAGS = ['info', 'common', 'page', 'chars', 'char', 'kernings', 'kerning', 'distancefield'];

/** Reads the text format: a record on each line. */
export function readTextFont(font: FontBuilder, source: string): void {
  // Records promised by the last `chars` or `kernings` line and not met yet.
  let owed = 0;
  let previousSize = 0;
  for (const match of source.matchAll(/(\S+)[^\r\n]*/g)) {
    const tag = match[1].toLowerCase();
    const unended = match.index! + match[0].length === source.length;
    font.unended = unended;
    font.position = match.index!;
    if (!TAGS.includes(tag)) {
      if (unended && TAGS.some((known) => known.startsWith(tag))) font.fail('the file is cut short');
      continue;
    }
    const record = toRecord(
      readAttributes(match[0], tag.length, false, (cause) => font.fail(cause)).attributes,
    );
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
