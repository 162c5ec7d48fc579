import { describeValue, type Fail, TextFields } from '@inlay2d/internal';
import type { NinePatchBitmapOptions } from '../../nine-patch/nine-patch-bitmap';
import type { AtlasData, AtlasFrameData } from '../atlas-data';
import { MAX_FRAMES, MAX_SHEETS } from '../atlas-limits';
import { checkCount, failIn, toText } from './atlas-file';
import { groupAnimations, MAX_NUMBER, type NumberedFrame, readScale, toFrameData } from './packed-frame';

/** Of one page or region. Real ones have under a dozen. */
const MAX_FIELDS = 1000;
const REGION_KEYS = ['bounds', 'xy', 'rotate', 'orig', 'offset', 'offsets', 'index', 'split', 'pad'];
const PAGE_KEYS = ['format', 'filter', 'repeat', 'pma'];
// The colon of a drive or a URL belongs to a name.
const FIELD = /^(\w+)\s*:(?![\\/])(.*)$/s;

/** A line with a name, and the `key: value` lines after it. */
interface Block {
  readonly name: string;
  readonly fields: TextFields;
}

/**
 * As {@link parseAtlas}, for only the `.atlas` text of libGDX and Spine, in the old or the new syntax. Regions of one
 * name with an `index` make an animation of that name, and each is a frame named as its source was: `walk_3`.
 */
export function parseLibgdxAtlas(source: string | Uint8Array | ArrayBuffer): AtlasData {
  const text = toText(source);
  const fail = failIn(text);
  const images: string[] = [];
  const frames: AtlasFrameData[] = [];
  const numbered: NumberedFrame[] = [];
  let scale = 1;
  for (const block of blocksOf(text, fail)) {
    const { name, fields } = block;
    if (isPage(block)) {
      checkCount(fields, 'pages', images.length + 1, MAX_SHEETS);
      images.push(name);
      scale = readScale(fields);
      continue;
    }
    if (!images.length) fields.fail(`expected the name of an image, got ${describeValue(name)}`);
    checkCount(fields, 'frames', frames.length + 1, MAX_FRAMES);
    const number = fields.number('index', -1, MAX_NUMBER, -1);
    if (number >= 0) numbered.push({ animation: name, number, place: frames.length });
    frames.push(readRegion(number < 0 ? name : `${name}_${number}`, fields, images.length - 1, scale));
  }
  if (!images.length) fail('the file is empty, or names no image', 0);
  return { images, frames, animations: groupAnimations(numbered), relatedPacks: [] };
}

function* blocksOf(text: string, fail: Fail): Generator<Block> {
  let block: Block | undefined;
  // eslint-disable-next-line no-control-regex -- some tools pad a file with zeros or end it with Ctrl-Z
  for (const { 0: line, index } of text.matchAll(/[^\s\0\x1a][^\r\n\0\x1a]*/g)) {
    const field = FIELD.exec(line);
    if (!field) {
      if (block) yield block;
      block = { name: line.trimEnd(), fields: new TextFields(index!, fail) };
    } else if (block) {
      checkCount(block.fields, 'fields', block.fields.length + 1, MAX_FIELDS);
      block.fields.add(field[1], field[2].trim(), index!);
    }
  }
  if (block) yield block;
}

/** The format puts a blank line before each page, but editors add and remove those, so the content decides. */
function isPage({ name, fields }: Block): boolean {
  if (REGION_KEYS.some((key) => fields.has(key))) return false;
  return /\.\w+$/.test(name) || PAGE_KEYS.some((key) => fields.has(key));
}

function readRegion(name: string, fields: TextFields, imageIndex: number, scale: number): AtlasFrameData {
  const lengths = (key: string, count: number, fallback?: number[]) =>
    fields.numbers(key, count, 0, MAX_NUMBER, fallback);
  const offsets = (key: string, count: number, fallback?: number[]) =>
    fields.numbers(key, count, -MAX_NUMBER, MAX_NUMBER, fallback);
  const [x, y, width, height] = fields.has('xy')
    ? [...lengths('xy', 2), ...lengths('size', 2)]
    : lengths('bounds', 4);
  const [trimX, trimFromBottom, ...original] = fields.has('offsets')
    ? offsets('offsets', 4)
    : [...offsets('offset', 2, [0, 0]), ...lengths('orig', 2, [0, 0])];
  const sourceWidth = original[0] || width;
  const sourceHeight = original[1] || height;
  const trimY = sourceHeight - height - trimFromBottom;
  const degrees = readAnticlockwiseDegrees(fields);
  const rotated = degrees === 90 || degrees === 270;
  const frame = toFrameData(
    { name, imageIndex, x, y, width, height, rotated, trimX, trimY, sourceWidth, sourceHeight },
    scale,
  );
  return {
    ...frame,
    upsideDown: degrees === 90 || degrees === 180,
    ninePatch: fields.has('split') ? readNinePatch(fields, frame, scale) : undefined,
  };
}

function readAnticlockwiseDegrees(fields: TextFields): number {
  const word = fields.string('rotate', 'false').toLowerCase();
  if (word === 'true') return 90;
  if (word === 'false') return 0;
  return /^(0|90|180|270)$/.test(word)
    ? Number(word)
    : fields.refuse('rotate', 'true, false, 0, 90, 180 or 270');
}

/** Both `split` and `pad` are distances from the left, right, top and bottom. A `pad` of -1 is one that was not marked. */
function readNinePatch(
  fields: TextFields,
  { width = 0, height = 0 }: AtlasFrameData,
  scale: number,
): NinePatchBitmapOptions {
  const [left, right, top, bottom] = fields
    .numbers('split', 4, 0, MAX_NUMBER)
    .map((length) => length / scale);
  if (left > width - right || top > height - bottom) fields.refuse('split', 'borders that fit in the region');
  const pad = fields
    .numbers('pad', 4, -1, MAX_NUMBER, [-1, -1, -1, -1])
    .map((length) => (length < 0 ? undefined : length / scale));
  return {
    stretchX: [[left, width - right]],
    stretchY: [[top, height - bottom]],
    padding: { left: pad[0], right: pad[1], top: pad[2], bottom: pad[3] },
  };
}
