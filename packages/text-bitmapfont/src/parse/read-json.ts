import { JsonObject, readJson } from '@inlay2d/internal';
import type { Attributes, FontBuilder } from './font-builder';
import { readMsdfAtlas } from './read-msdf-atlas';

/** Enough for the most glyphs and kerning pairs that a font may have. */
const MAX_VALUES = 10_000_000;
/** Real records have about a dozen. The rest of a longer one is passed over, which bounds its memory. */
const MAX_ATTRIBUTES = 100;

/** Reads msdf-atlas-gen's JSON, and BMFont's dialects: nested (`info`, `common`), flat, and converted from XML. */
export function readJsonFont(font: FontBuilder, source: string): void {
  const root = readJson(source, (cause, position) => font.fail(cause, position), {
    maxValues: MAX_VALUES,
    ignoresRest: true,
  });
  if (root.has('atlas') && (root.has('glyphs') || root.has('variants'))) readMsdfAtlas(font, root);
  else {
    const record = readRecords(font, root, '');
    if (record.has('lineheight')) {
      font.add('info', record);
      font.add('common', record);
      if (record.has('file')) font.add('page', new Map([['file', record.get('file')!]]));
    }
  }
  font.position = source.trimEnd().length;
}

/** Adds all the records in an object or array whose key makes them a `tag`, and returns its own attributes. */
function readRecords(font: FontBuilder, object: JsonObject, tag: string): Attributes {
  const record: Attributes = new Map();
  for (let index = 0; index < object.length; index++) {
    // Converters from XML mark attributes with a prefix.
    const name = object.keys[index]?.toLowerCase().replace(/^[@_-]+/, '');
    const value = object.get(index);
    if (value instanceof JsonObject) {
      // Some files key their records by id in place of listing them.
      const isListed = object.isArray || /^\d+$/.test(name);
      readRecords(font, value, isListed ? tag : name.replace(/^(char|kerning|page)s$/, '$1'));
    } else if (value !== undefined && object.isArray) {
      font.position = object.positions[index];
      if (tag === 'page') font.add(tag, new Map([['file', object.path(index, String(value))]]));
    } else if (value !== undefined && record.size < MAX_ATTRIBUTES) {
      record.set(name, name === 'file' && typeof value === 'string' ? object.path(index) : String(value));
    }
  }
  font.position = object.position;
  if (record.size > (record.has('count') ? 1 : 0)) font.add(tag, record);
  return record;
}
