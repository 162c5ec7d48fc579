import { refuseType } from '@inlay2d/internal';
import { decodeText } from '../loading/decode-text';
import type { AtlasData, AtlasFrameData } from './atlas-data';
import { MAX_FILE_SIZE, MAX_FRAMES, MAX_SHEETS } from './atlas-limits';
import { AtlasError } from './atlas-error';
import type { JsonObject } from './json-object';
import { readAnimations } from './read-animations';
import { readFrame } from './read-frame';
import { readJson } from './read-json';

/**
 * Reads the JSON that TexturePacker or Aseprite exports: frames as a hash or an array, or Phaser's list of `textures`.
 * It loads no image and needs no DOM. Give the result to the {@link Atlas} constructor, or use {@link loadAtlas}.
 *
 * Bytes are decoded by {@link decodeText}. Comments, trailing commas, either quote or none, keys in any letter case,
 * quoted numbers and decimal commas are accepted. A file may have 64 MB, 100,000 frames and 1,000,000 frames over all
 * its animations, and the time taken is linear in its size.
 *
 * @param source - The file as text or bytes, or the object that a bundler made of it.
 * @throws {@link AtlasError} with the line and the cause.
 */
export function parseAtlas(source: string | Uint8Array | ArrayBuffer | object): AtlasData {
  const root = readJson(toText(source));
  const meta = root.optionalChild('meta');
  const images: string[] = [];
  const frames: AtlasFrameData[] = [];

  function readSheet(sheet: JsonObject, settings: JsonObject): void {
    const entries = sheet.child('frames');
    checkCount(entries, 'frames', frames.length + entries.values.length, MAX_FRAMES);
    const scale = settings.number('scale', 0.001, 1000, 1);
    for (let index = 0; index < entries.values.length; index++) {
      const entry = entries.child(index);
      const name = entries.keys[index] ?? entry.string('filename', String(frames.length));
      frames.push(readFrame(entry, name, images.length, scale));
    }
    images.push(settings.string('image', '').trim());
  }

  if (root.has('textures') && !root.has('frames')) {
    const sheets = root.child('textures');
    checkCount(sheets, 'textures', sheets.values.length, MAX_SHEETS);
    sheets.values.forEach((_, index) => readSheet(sheets.child(index), sheets.child(index)));
  } else readSheet(root, meta);

  const packs = meta.optionalChild('related_multi_packs');
  checkCount(packs, 'related packs', packs.values.length, MAX_SHEETS);
  return {
    images,
    frames,
    animations: readAnimations(root, frames.length),
    relatedPacks: packs.values.map((_, index) => packs.string(index).trim()),
  };
}

function toText(source: string | object): string {
  const kind = Object.prototype.toString.call(source);
  if (kind === '[object Object]' || kind === '[object Module]')
    return toText(JSON.stringify(source, null, 1));
  const content =
    kind === '[object ArrayBuffer]' ? new Uint8Array(source as ArrayBuffer) : (source as string | Uint8Array);
  if (typeof content !== 'string' && content?.BYTES_PER_ELEMENT !== 1) {
    refuseType('source', 'the text, bytes or parsed JSON of an atlas', source);
  }
  if (content.length > MAX_FILE_SIZE) {
    throw new AtlasError(1, `the file's size, ${content.length}, is over the limit of ${MAX_FILE_SIZE}`);
  }
  return typeof content === 'string' ? content : decodeText(content);
}

function checkCount(list: JsonObject, what: string, count: number, limit: number): void {
  if (count > limit) throw new AtlasError(list.line, `${count} ${what} are more than the limit of ${limit}`);
}
