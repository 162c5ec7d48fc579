import type { BitmapSliceOptions } from '../bitmap/bitmap-slice';
import type { NinePatchBitmapOptions } from '../nine-patch/nine-patch-bitmap';

/** The order in which an Aseprite tag plays its frames. */
export type AnimationDirection = 'forward' | 'reverse' | 'pingpong' | 'pingpong_reverse';

/** A frame of an atlas file, with the atlas's scale applied: all that a {@link BitmapSlice} needs but the bitmap. */
export interface AtlasFrameData extends BitmapSliceOptions {
  /** The name as the file has it, often with an extension. A libGDX `index` is added to it, as in `walk_3`. */
  readonly name: string;
  /** Which of the file's `images` holds the pixels. */
  readonly imageIndex: number;
  /** How long the frame shows in an animation, in milliseconds, if the file says. */
  readonly duration?: number;
  /** How the frame stretches, if the file marks it as a nine-patch. */
  readonly ninePatch?: NinePatchBitmapOptions;
}

/** An animation of an atlas file: an entry of TexturePacker's `animations`, an Aseprite tag, or numbered frames of one name. */
export interface AtlasAnimationData {
  /** The name as the file has it. */
  readonly name: string;
  /** The frames in forward order: each an index into this file's `frames`, or the name of a frame in any file of the pack. */
  readonly frames: readonly (number | string)[];
  /** The order in which they play. */
  readonly direction: AnimationDirection;
  /** As {@link AtlasAnimation.repeat}. */
  readonly repeat: number;
}

/** What one atlas file says, as plain data. */
export interface AtlasData {
  /** The paths of the images, as written and relative to the file. One that the file does not name is `''`. */
  readonly images: readonly string[];
  /** The frames, in the file's order. */
  readonly frames: readonly AtlasFrameData[];
  /** The animations, in the file's order. */
  readonly animations: readonly AtlasAnimationData[];
  /** The paths of the other files of a multi-pack, as written and relative to this one. */
  readonly relatedPacks: readonly string[];
}
