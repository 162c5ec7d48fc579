import { describeValue, readXml } from '@inlay2d/internal';
import type { AtlasData } from './atlas-data';
import { failIn, toText } from './formats/atlas-file';
import { parseJsonAtlas } from './formats/json-atlas';
import { parseLibgdxAtlas } from './formats/libgdx-atlas';
import { readPlist } from './formats/plist-atlas';
import { readTextureAtlas } from './formats/xml-atlas';

/**
 * Reads an atlas file, whose format it tells from the content: the JSON of TexturePacker or Aseprite, Starling, Sparrow
 * or generic XML, a libGDX or Spine `.atlas`, or a Cocos property list. It loads no image and needs no DOM. Give the
 * result to the {@link Atlas} constructor, or use {@link loadAtlas}.
 *
 * Bytes are decoded by {@link decodeText}. Any line ends, blank lines, keys in any letter case, quoted numbers and
 * decimal commas are accepted. A file may have 64 MB, 100,000 frames and 1,000,000 frames over all its animations, and
 * the time and memory taken are linear in its size.
 *
 * @param source - The file as text or bytes, or the object that a bundler made of JSON.
 * @throws {@link AtlasError} with the line and the cause.
 */
export function parseAtlas(source: string | Uint8Array | ArrayBuffer | object): AtlasData {
  const text = toText(source);
  const fail = failIn(text);
  const start = text.search(/[^\0- \s]/);
  if (start < 0) fail('the file is empty', 0);
  if (/^(\{|\/[/*])/.test(text.slice(start, start + 2))) return parseJsonAtlas(text);
  if (text[start] === '<') {
    const root = readXml(text, fail);
    return root.is('plist') ? readPlist(root, fail) : readTextureAtlas(root);
  }
  if (text.startsWith('bplist')) fail('this is a binary property list: save it as XML', 0);
  if (/\b(size|bounds)[ \t]*:/i.test(text)) return parseLibgdxAtlas(text);
  return fail(
    `expected JSON, XML or a libGDX atlas, got ${describeValue(text.slice(start, start + 20))}`,
    start,
  );
}
