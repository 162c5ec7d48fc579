import type { AtlasFrameData } from './atlas-data';
import type { JsonObject } from './json-object';

const MAX_NUMBER = 1e9;

/** Reads one entry of `frames`. `scale` is bitmap pixels to a view unit. */
export function readFrame(
  entry: JsonObject,
  name: string,
  imageIndex: number,
  scale: number,
): AtlasFrameData {
  const rotated = entry.boolean('rotated');
  // The file gives the upright size, even of a frame that is stored turned.
  const frame = entry.child('frame');
  const frameWidth = readLength(frame, 'w');
  const frameHeight = readLength(frame, 'h');
  const trim = entry.optionalChild('spriteSourceSize');
  const trimX = readLength(trim, 'x', 0);
  const trimY = readLength(trim, 'y', 0);

  // Aseprite's inner padding is counted in the frame, on every side, but not in the trim rectangle.
  const excess = frameWidth - readLength(trim, 'w', frameWidth);
  const isPadded =
    excess > 0 && excess % 2 === 0 && excess === frameHeight - readLength(trim, 'h', frameHeight);
  const padding = isPadded ? excess / 2 : 0;
  const width = frameWidth - 2 * padding;
  const height = frameHeight - 2 * padding;
  const left = readLength(frame, 'x') + padding;
  const top = readLength(frame, 'y') + padding;

  const source = entry.optionalChild('sourceSize');
  const anchorKey = ['anchor', 'pivot'].find((key) => entry.has(key));
  const anchor = anchorKey ? entry.child(anchorKey) : undefined;
  return {
    name,
    imageIndex,
    left,
    top,
    right: left + (rotated ? height : width),
    bottom: top + (rotated ? width : height),
    rotated,
    trimX: trimX / scale,
    trimY: trimY / scale,
    trimWidth: width / scale,
    trimHeight: height / scale,
    // A packer that scales rounds each size apart, so the trim rectangle can stick out of the source size.
    width: Math.max(readLength(source, 'w', 0) / scale, trimX / scale + width / scale),
    height: Math.max(readLength(source, 'h', 0) / scale, trimY / scale + height / scale),
    anchorX: anchor?.number('x', -MAX_NUMBER, MAX_NUMBER),
    anchorY: anchor?.number('y', -MAX_NUMBER, MAX_NUMBER),
    duration: entry.has('duration') ? readLength(entry, 'duration') : undefined,
  };
}

function readLength(object: JsonObject, key: string, fallback?: number): number {
  return object.number(key, 0, MAX_NUMBER, fallback);
}
