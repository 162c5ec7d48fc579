import { type Fail, readFlag, readXml, TextFields, type XmlElement } from '@inlay2d/internal';
import type { AtlasData, AtlasFrameData } from '../atlas-data';
import { MAX_FRAMES } from '../atlas-limits';
import { checkCount, failIn, toText } from './atlas-file';
import { MAX_NUMBER, readLength, readOffset, toFrameData } from './packed-frame';

/** A frame as Cocos has it. `offset` leads from the middle of the whole picture to that of the stored part, with y up. */
interface CocosFrame {
  readonly rectangle: number[];
  readonly offset: number[];
  readonly sourceSize: number[];
  readonly rotated: boolean;
}

/** As {@link parseAtlas}, for only a Cocos property list in XML, of format 0 to 3. Each alias is a frame of its own. */
export function parsePlistAtlas(source: string | Uint8Array | ArrayBuffer): AtlasData {
  const text = toText(source);
  const fail = failIn(text);
  return readPlist(readXml(text, fail), fail);
}

/** @internal */
export function readPlist(root: XmlElement, fail: Fail): AtlasData {
  if (!root.is('plist')) root.fail(`the root element must be <plist>, got <${root.name.slice(0, 40)}>`);
  const top = root.children[0] ?? root.fail('the property list is empty');
  const list = valueOf(top, 'frames') ?? top.fail('the property list has no "frames": it is no sprite sheet');
  const metadata = valueOf(top, 'metadata');
  const settings = metadata ? fieldsOf(metadata, fail) : new TextFields(top.position, fail);
  settings.number('format', 0, 3, 0);

  const frames: AtlasFrameData[] = [];
  for (const [name, dictionary] of entriesOf(list)) {
    const frame = readFrame(name, fieldsOf(dictionary, fail));
    const aliases = valueOf(dictionary, 'aliases')?.children ?? [];
    checkCount(dictionary, 'frames', frames.length + 1 + aliases.length, MAX_FRAMES);
    frames.push(frame);
    for (const alias of aliases) frames.push({ ...frame, name: alias.text.trim() });
  }
  const image = settings.string('textureFileName', '') || settings.string('realTextureFileName', '');
  return { images: [image], frames, animations: [], relatedPacks: [] };
}

function readFrame(name: string, fields: TextFields): AtlasFrameData {
  // The keys tell the formats apart, as some files have no metadata.
  const { rectangle, offset, sourceSize, rotated } = fields.has('x')
    ? readFormat0(fields)
    : readLaterFormat(fields);
  const [x, y, width, height] = rectangle;
  const sourceWidth = sourceSize[0] || width;
  const sourceHeight = sourceSize[1] || height;
  const trimX = (sourceWidth - width) / 2 + offset[0];
  const trimY = (sourceHeight - height) / 2 - offset[1];
  const frame = toFrameData(
    { name, imageIndex: 0, x, y, width, height, rotated, trimX, trimY, sourceWidth, sourceHeight },
    1,
  );
  if (!fields.has('anchor')) return frame;
  const [anchorX, anchorFromBottom] = fields.numbers('anchor', 2, -MAX_NUMBER, MAX_NUMBER);
  return { ...frame, anchorX, anchorY: 1 - anchorFromBottom };
}

function readFormat0(fields: TextFields): CocosFrame {
  return {
    rectangle: ['x', 'y', 'width', 'height'].map((key) => readLength(fields, key)),
    offset: ['offsetX', 'offsetY'].map((key) => readOffset(fields, key, 0)),
    // Zwoptex wrote some of these negative.
    sourceSize: ['originalWidth', 'originalHeight'].map((key) => Math.abs(readOffset(fields, key, 0))),
    rotated: false,
  };
}

/** Format 3 says what 1 and 2 say, under other keys. */
function readLaterFormat(fields: TextFields): CocosFrame {
  const [rectangle, offset, sourceSize, rotated] = fields.has('textureRect')
    ? ['textureRect', 'spriteOffset', 'spriteSourceSize', 'textureRotated']
    : ['frame', 'offset', 'sourceSize', 'rotated'];
  return {
    rectangle: fields.numbers(rectangle, 4, 0, MAX_NUMBER),
    offset: fields.numbers(offset, 2, -MAX_NUMBER, MAX_NUMBER, [0, 0]),
    sourceSize: fields.numbers(sourceSize, 2, 0, MAX_NUMBER, [0, 0]),
    rotated: readFlag(fields, rotated),
  };
}

/** A `<dict>` holds a `<key>`, then its value, and so on. */
function* entriesOf(dictionary: XmlElement): Generator<[key: string, value: XmlElement]> {
  if (!dictionary.is('dict')) dictionary.fail(`expected a <dict>, got <${dictionary.name.slice(0, 40)}>`);
  const { children } = dictionary;
  for (let i = 0; i < children.length; i += 2) {
    const key = children[i];
    const value = children[i + 1];
    if (!key.is('key') || !value || value.is('key')) key.fail('expected a <key> and then its value');
    yield [key.text.trim(), value];
  }
}

function valueOf(dictionary: XmlElement, lowerCaseKey: string): XmlElement | undefined {
  for (const [key, value] of entriesOf(dictionary)) if (key.toLowerCase() === lowerCaseKey) return value;
  return undefined;
}

function fieldsOf(dictionary: XmlElement, fail: Fail): TextFields {
  const fields = new TextFields(dictionary.position, fail);
  for (const [key, value] of entriesOf(dictionary)) {
    fields.add(key, value.is('true') || value.is('false') ? value.name : value.text.trim(), value.position);
  }
  return fields;
}
