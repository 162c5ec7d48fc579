import { type Fields, readFlag, readXml, type XmlElement } from '@inlay2d/internal';
import type { AtlasData, AtlasFrameData } from '../atlas-data';
import { MAX_FRAMES } from '../atlas-limits';
import { checkCount, failIn, toText } from './atlas-file';
import { groupAnimations, readLength, readOffset, readScale, toFrameData } from './packed-frame';

/** Adobe Animate ends the name of each frame of a symbol with a number of this many digits. */
const SPARROW_DIGITS = 4;

/**
 * As {@link parseAtlas}, for only a `<TextureAtlas>`: Starling's and Sparrow's, with a `<SubTexture>` for each frame,
 * or TexturePacker's generic XML, with a `<sprite>`. Names that end in four digits, as `run0007` does, make animations.
 */
export function parseXmlAtlas(source: string | Uint8Array | ArrayBuffer): AtlasData {
  const text = toText(source);
  return readTextureAtlas(readXml(text, failIn(text)));
}

/** @internal */
export function readTextureAtlas(root: XmlElement): AtlasData {
  if (!root.is('textureatlas'))
    root.fail(`the root element must be <TextureAtlas>, got <${root.name.slice(0, 40)}>`);
  const settings = root.readAttributes();
  const scale = readScale(settings);
  const elements = root.children.filter((child) => child.is('subtexture') || child.is('sprite'));
  if (root.children.length && !elements.length)
    root.fail('the atlas has neither a <SubTexture> nor a <sprite>');
  checkCount(root, 'frames', elements.length, MAX_FRAMES);
  const frames = elements.map((element) =>
    (element.is('sprite') ? readSprite : readSubTexture)(element.readAttributes(), scale),
  );
  const numbered = frames.flatMap(({ name }, place) => {
    const animation = name.slice(0, -SPARROW_DIGITS).trimEnd();
    const digits = name.slice(-SPARROW_DIGITS);
    return animation && /^\d+$/.test(digits) ? { animation, number: Number(digits), place } : [];
  });
  return {
    images: [settings.string('imagePath', '').trim()],
    frames,
    animations: groupAnimations(numbered),
    relatedPacks: [],
  };
}

function readSubTexture(fields: Fields, scale: number): AtlasFrameData {
  const rotated = readFlag(fields, 'rotated');
  const packed = {
    name: fields.string('name'),
    imageIndex: 0,
    x: readLength(fields, 'x'),
    y: readLength(fields, 'y'),
    // Alone among the formats, this one gives the size as it is stored.
    width: readLength(fields, rotated ? 'height' : 'width'),
    height: readLength(fields, rotated ? 'width' : 'height'),
    rotated,
    trimX: -readOffset(fields, 'frameX', 0),
    trimY: -readOffset(fields, 'frameY', 0),
    sourceWidth: readLength(fields, 'frameWidth', 0),
    sourceHeight: readLength(fields, 'frameHeight', 0),
  };
  const frame = toFrameData(packed, scale);
  const anchor = (key: string, size = 0) =>
    fields.has(key) && size >= 1e-6 ? readOffset(fields, key) / scale / size : undefined;
  return { ...frame, anchorX: anchor('pivotX', frame.width), anchorY: anchor('pivotY', frame.height) };
}

function readSprite(fields: Fields, scale: number): AtlasFrameData {
  const packed = {
    name: fields.string('n'),
    imageIndex: 0,
    x: readLength(fields, 'x'),
    y: readLength(fields, 'y'),
    width: readLength(fields, 'w'),
    height: readLength(fields, 'h'),
    rotated: readFlag(fields, 'r'),
    trimX: readOffset(fields, 'oX', 0),
    trimY: readOffset(fields, 'oY', 0),
    sourceWidth: readLength(fields, 'oW', 0),
    sourceHeight: readLength(fields, 'oH', 0),
  };
  const anchor = (key: string) => (fields.has(key) ? readOffset(fields, key) : undefined);
  return { ...toFrameData(packed, scale), anchorX: anchor('pX'), anchorY: anchor('pY') };
}
