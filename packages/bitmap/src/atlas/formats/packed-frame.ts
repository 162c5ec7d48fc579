import type { Fields } from '@inlay2d/internal';
import type { AtlasAnimationData, AtlasFrameData } from '../atlas-data';

/** The largest length or offset in a file. */
export const MAX_NUMBER = 1e9;

/** What every format says of a frame, in its own way. Lengths are in bitmap pixels. */
export interface PackedFrame {
  readonly name: string;
  readonly imageIndex: number;
  /** The top left corner of the stored rectangle. */
  readonly x: number;
  readonly y: number;
  /** The size of the stored pixels when they are upright. */
  readonly width: number;
  readonly height: number;
  readonly rotated: boolean;
  /** The margins that were trimmed off the left and the top. */
  readonly trimX: number;
  readonly trimY: number;
  /** The size with all margins. */
  readonly sourceWidth: number;
  readonly sourceHeight: number;
}

/** `scale` is bitmap pixels to a view unit. */
export function toFrameData(frame: PackedFrame, scale: number): AtlasFrameData {
  const { name, imageIndex, x, y, width, height, rotated } = frame;
  // A packer that scales rounds each size apart, so the trim rectangle can stick out of the source size.
  const trimX = Math.max(frame.trimX, 0) / scale;
  const trimY = Math.max(frame.trimY, 0) / scale;
  return {
    name,
    imageIndex,
    left: x,
    top: y,
    right: x + (rotated ? height : width),
    bottom: y + (rotated ? width : height),
    rotated,
    trimX,
    trimY,
    trimWidth: width / scale,
    trimHeight: height / scale,
    width: Math.max(frame.sourceWidth / scale, trimX + width / scale),
    height: Math.max(frame.sourceHeight / scale, trimY + height / scale),
  };
}

/** Reads pixels, 0 or more. Without a fallback the key is required. */
export function readLength(fields: Fields, key: string, fallback?: number): number {
  return fields.number(key, 0, MAX_NUMBER, fallback);
}

/** Reads pixels of either sign. Without a fallback the key is required. */
export function readOffset(fields: Fields, key: string, fallback?: number): number {
  return fields.number(key, -MAX_NUMBER, MAX_NUMBER, fallback);
}

/** Reads the scale at which a sheet was exported. Default 1. */
export function readScale(fields: Fields): number {
  return fields.number('scale', 0.001, 1000, 1);
}

/** A frame's part in an animation that only the frames tell of. */
export interface NumberedFrame {
  readonly animation: string;
  readonly number: number;
  /** Its place among the file's frames. */
  readonly place: number;
}

/** One forward animation for each name, with its frames in the order of their numbers. */
export function groupAnimations(numbered: readonly NumberedFrame[]): AtlasAnimationData[] {
  const groups = new Map<string, NumberedFrame[]>();
  for (const frame of numbered) {
    if (!groups.has(frame.animation)) groups.set(frame.animation, []);
    groups.get(frame.animation)!.push(frame);
  }
  return [...groups].map(([name, frames]) => ({
    name,
    frames: frames.sort((a, b) => a.number - b.number).map(({ place }) => place),
    direction: 'forward',
    repeat: Infinity,
  }));
}
