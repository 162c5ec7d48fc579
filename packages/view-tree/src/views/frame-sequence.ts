import { toSlice, type AtlasAnimation, type BitmapLike, type BitmapSlice } from '@inlay2d/bitmap';
import { checkLength, refuse } from '@inlay2d/internal';

/** What a {@link Sprite} plays: an animation of an atlas, or at least one frame in playing order. */
export type SpriteAnimation = AtlasAnimation | readonly BitmapLike[];

/** How a {@link Sprite} plays an animation. */
export interface SpritePlayOptions {
  /** Milliseconds for every frame, above 0. Default: the atlas's durations, or 100. */
  frameDuration?: number;
  /** How many times to play, where each way of a ping-pong counts as one. Default: the atlas's, or `Infinity`. */
  repeat?: number;
}

/** An animation, checked and ready to step through. */
export interface FrameSequence {
  readonly source: SpriteAnimation;
  readonly frames: readonly BitmapSlice[];
  readonly durations: readonly number[];
  /** Milliseconds for all of `frames` once. */
  readonly cycle: number;
  /** Frames shown from start to finish, counting repeats. */
  readonly steps: number;
}

export function toFrameSequence(source: SpriteAnimation, options: SpritePlayOptions): FrameSequence {
  const atlas = Array.isArray(source) ? undefined : (source as AtlasAnimation | undefined);
  const list = atlas ? atlas.frames : (source as readonly BitmapLike[]);
  if (!list?.length || !list.map)
    refuse('animation', 'an atlas animation or an array of at least one frame', source);
  const { frameDuration, repeat = atlas?.repeat ?? Infinity } = options;
  if (repeat !== Infinity && !(Number.isInteger(repeat) && repeat > 0))
    refuse('repeat', 'an integer of 1 or more, or Infinity', repeat);
  const frames = list.map((frame) => toSlice(frame));
  const durations = frames.map((_, i) =>
    checkLength('frameDuration', frameDuration ?? atlas?.durations[i] ?? 100),
  );
  const cycle = durations.reduce((sum, duration) => sum + duration);
  if (cycle < 1e-6) refuse('frameDuration', 'above 0', cycle);
  // A ping-pong's frames hold the way there and back, and a pass ends on the frame at which it would turn.
  const bounces = atlas?.direction.startsWith('pingpong') && frames.length > 1;
  const steps = bounces ? (repeat * frames.length) / 2 + 1 : repeat * frames.length;
  return { source, frames, durations, cycle, steps };
}

/** Whether two animations are one, or lists of the same frames. */
export function isSameAnimation(a: FrameSequence, b: FrameSequence): boolean {
  return a.frames.length === b.frames.length && a.frames.every((frame, i) => frame === b.frames[i]);
}
