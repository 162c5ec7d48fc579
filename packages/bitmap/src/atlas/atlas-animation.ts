import type { BitmapSlice } from '../bitmap/bitmap-slice';
import type { AnimationDirection } from './atlas-data';

/** Frames to play in a loop, and how long each shows. */
export interface AtlasAnimation {
  /** The name of the animation or tag, or the prefix that it was made from. */
  readonly name: string;
  /**
   * One cycle, in playing order: the direction is applied already. Ping-pong over a, b, c gives a, b, c, b, so no
   * frame shows twice in a row when it loops.
   */
  readonly frames: readonly BitmapSlice[];
  /** How long each of `frames` shows, in milliseconds: the file's duration, or 100 where it has none. */
  readonly durations: readonly number[];
  /** The direction that the file gave. */
  readonly direction: AnimationDirection;
  /**
   * How many times the artist meant it to play: `Infinity` unless an Aseprite tag says otherwise. Aseprite counts each
   * one-way pass of a ping-pong, so 2 is there and back.
   */
  readonly repeat: number;
}

/** A frame with the duration that its file gave. */
export interface TimedFrame {
  readonly slice: BitmapSlice;
  readonly duration: number | undefined;
}

const DEFAULT_DURATION = 100;

/** Makes an animation from its frames in forward order. */
export function createAnimation(
  name: string,
  forward: readonly TimedFrame[],
  direction: AnimationDirection,
  repeat: number,
): AtlasAnimation {
  const pass = direction.endsWith('reverse') ? [...forward].reverse() : forward;
  const cycle = direction.startsWith('pingpong') ? pass.concat(pass.slice(1, -1).reverse()) : pass;
  return Object.freeze({
    name,
    frames: Object.freeze(cycle.map((frame) => frame.slice)),
    durations: Object.freeze(cycle.map((frame) => frame.duration ?? DEFAULT_DURATION)),
    direction,
    repeat,
  });
}
