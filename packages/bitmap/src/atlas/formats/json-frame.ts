import { type JsonObject, readFlag } from '@inlay2d/internal';
import type { AtlasFrameData } from '../atlas-data';
import { readLength, readOffset, toFrameData } from './packed-frame';

/** Reads one entry of `frames`. `scale` is bitmap pixels to a view unit. */
export function readFrame(
  entry: JsonObject,
  name: string,
  imageIndex: number,
  scale: number,
): AtlasFrameData {
  const rotated = readFlag(entry, 'rotated');
  // The file gives the upright size, even of a frame that is stored turned.
  const frame = entry.child('frame');
  const frameWidth = readLength(frame, 'w');
  const frameHeight = readLength(frame, 'h');
  const trim = entry.optionalChild('spriteSourceSize');

  // Aseprite's inner padding is counted in the frame, on every side, but not in the trim rectangle.
  const excess = frameWidth - readLength(trim, 'w', frameWidth);
  const isPadded =
    excess > 0 && excess % 2 === 0 && excess === frameHeight - readLength(trim, 'h', frameHeight);
  const padding = isPadded ? excess / 2 : 0;

  const source = entry.optionalChild('sourceSize');
  const anchorKey = ['anchor', 'pivot'].find((key) => entry.has(key));
  const anchor = anchorKey ? entry.child(anchorKey) : undefined;
  const packed = {
    name,
    imageIndex,
    x: readLength(frame, 'x') + padding,
    y: readLength(frame, 'y') + padding,
    width: frameWidth - 2 * padding,
    height: frameHeight - 2 * padding,
    rotated,
    trimX: readLength(trim, 'x', 0),
    trimY: readLength(trim, 'y', 0),
    sourceWidth: readLength(source, 'w', 0),
    sourceHeight: readLength(source, 'h', 0),
  };
  return {
    ...toFrameData(packed, scale),
    anchorX: anchor && readOffset(anchor, 'x'),
    anchorY: anchor && readOffset(anchor, 'y'),
    duration: entry.has('duration') ? readLength(entry, 'duration') : undefined,
  };
}
