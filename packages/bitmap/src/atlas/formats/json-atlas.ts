import { type JsonObject, readJson } from '@inlay2d/internal';
import type { AtlasData, AtlasFrameData } from '../atlas-data';
import { MAX_FRAMES, MAX_SHEETS, MAX_VALUES } from '../atlas-limits';
import { checkCount, failIn, toText } from './atlas-file';
import { readAnimations } from './json-animations';
import { readFrame } from './json-frame';
import { readScale } from './packed-frame';

/**
 * As {@link parseAtlas}, for only the JSON that TexturePacker or Aseprite exports: frames as a hash or an array, or
 * Phaser's list of `textures`. Comments, trailing commas and either quote or none are accepted.
 */
export function parseJsonAtlas(source: string | Uint8Array | ArrayBuffer | object): AtlasData {
  const text = toText(source);
  const root = readJson(text, failIn(text), { maxValues: MAX_VALUES });
  const meta = root.optionalChild('meta');
  const images: string[] = [];
  const frames: AtlasFrameData[] = [];

  function readSheet(sheet: JsonObject, settings = sheet): void {
    const entries = sheet.child('frames');
    checkCount(entries, 'frames', frames.length + entries.length, MAX_FRAMES);
    const scale = readScale(settings);
    for (let index = 0; index < entries.length; index++) {
      const entry = entries.child(index);
      const name = entries.keys[index] ?? entry.string('filename', String(frames.length));
      frames.push(readFrame(entry, name, images.length, scale));
    }
    images.push(settings.path('image', '').trim());
  }

  if (root.has('textures') && !root.has('frames')) {
    const sheets = root.child('textures');
    checkCount(sheets, 'textures', sheets.length, MAX_SHEETS);
    for (let index = 0; index < sheets.length; index++) readSheet(sheets.child(index));
  } else readSheet(root, meta);

  const packs = meta.optionalChild('related_multi_packs');
  checkCount(packs, 'related packs', packs.length, MAX_SHEETS);
  return {
    images,
    frames,
    animations: readAnimations(root, meta, frames),
    relatedPacks: packs.positions.map((_, index) => packs.path(index).trim()),
  };
}
