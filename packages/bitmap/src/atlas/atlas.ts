import { describeValue, refuseType } from '@inlay2d/internal';
import { Bitmap } from '../bitmap/bitmap';
import { BitmapSlice } from '../bitmap/bitmap-slice';
import { NinePatchBitmap } from '../nine-patch/nine-patch-bitmap';
import { type AtlasAnimation, createAnimation, type TimedFrame } from './atlas-animation';
import type { AtlasData, AtlasFrameData } from './atlas-data';

/** Named frames and animations, packed in one or more bitmaps. {@link loadAtlas} makes one from a URL. */
export class Atlas {
  /** The images that hold the frames. */
  readonly bitmaps: readonly Bitmap[];
  /** Every frame by name, in the order of the files. Of two with one name, the later is kept. */
  readonly frames: ReadonlyMap<string, BitmapSlice>;
  /** Every animation and Aseprite tag by name. Of two with one name, the later is kept. */
  readonly animations: ReadonlyMap<string, AtlasAnimation>;
  /** The frames that the file marks as nine-patches, by name. They are in `frames` too. */
  readonly ninePatches: ReadonlyMap<string, NinePatchBitmap>;
  private readonly _timedFrames: readonly TimedFrame[];

  /**
   * Joins parsed files to their images.
   *
   * @param data - The result of {@link parseAtlas}, or one for each file of a multi-pack.
   * @param bitmaps - One bitmap for each entry of `images`, file after file.
   * @throws RangeError if a frame reaches outside its image, or an animation names a frame that no file has.
   */
  constructor(data: AtlasData | readonly AtlasData[], bitmaps: Bitmap | readonly Bitmap[]) {
    const files = [data].flat();
    this.bitmaps = Object.freeze([bitmaps].flat());
    checkParts(files, this.bitmaps);

    let firstImage = 0;
    const framesOfFiles = files.map((file) => {
      const frames = file.frames.map((frame) => cutFrame(frame, this.bitmaps[firstImage + frame.imageIndex]));
      firstImage += file.images.length;
      return frames;
    });
    this._timedFrames = framesOfFiles.flat();
    const byName = new Map(this._timedFrames.map((frame) => [frame.slice.name!, frame]));
    this.frames = new Map([...byName].map(([name, frame]) => [name, frame.slice]));

    const ninePatches = new Map<string, NinePatchBitmap>();
    files
      .flatMap((file) => file.frames)
      .forEach(({ name, ninePatch }, index) => {
        if (ninePatch) ninePatches.set(name, new NinePatchBitmap(this._timedFrames[index].slice, ninePatch));
      });
    this.ninePatches = ninePatches;

    const animations = new Map<string, AtlasAnimation>();
    files.forEach((file, fileIndex) => {
      for (const { name, frames, direction, repeat } of file.animations) {
        const timed = frames.map((key) => {
          const frame = typeof key === 'string' ? byName.get(key) : framesOfFiles[fileIndex][key];
          if (frame) return frame;
          throw new RangeError(
            `animation ${describeValue(name)} has frame ${describeValue(key)}, which the atlas lacks`,
          );
        });
        animations.set(name, createAnimation(name, timed, direction, repeat));
      }
    });
    this.animations = animations;
  }

  /**
   * The frame with exactly this name.
   *
   * @throws RangeError if there is none. Use `frames.get` for a frame that may be absent.
   */
  get(name: string): BitmapSlice {
    return this.frames.get(name) ?? refuseName('name', 'the name of a frame', name, this.frames);
  }

  /**
   * The animation or Aseprite tag with exactly this name.
   *
   * @throws RangeError if there is none. Use `animations.get` for one that may be absent.
   */
  getAnimation(name: string): AtlasAnimation {
    return this.animations.get(name) ?? refuseName('name', 'the name of an animation', name, this.animations);
  }

  /**
   * The nine-patch with exactly this name: a libGDX region that has a `split`.
   *
   * @throws RangeError if there is none. Use `ninePatches.get` for one that may be absent.
   */
  getNinePatch(name: string): NinePatchBitmap {
    return (
      this.ninePatches.get(name) ?? refuseName('name', 'the name of a nine-patch', name, this.ninePatches)
    );
  }

  /**
   * Makes a forward animation of the frames whose names start with `prefix`, for a file that lists no animations. They
   * are sorted by name with numbers read as numbers, so `run2` comes before `run10`. The prefix `''` takes every frame.
   *
   * @throws RangeError if no name starts so.
   */
  animationFromPrefix(prefix: string): AtlasAnimation {
    const frames = this._timedFrames.filter((frame) => frame.slice.name!.startsWith(prefix));
    if (!frames.length) refuseName('prefix', 'the start of the name of a frame', prefix, this.frames);
    const { compare } = new Intl.Collator('en', { numeric: true });
    frames.sort((a, b) => compare(a.slice.name!, b.slice.name!));
    return createAnimation(prefix, frames, 'forward', Infinity);
  }
}

function checkParts(files: readonly AtlasData[], bitmaps: readonly Bitmap[]): void {
  let imageCount = 0;
  for (const file of files) {
    if (!Array.isArray(file?.images)) refuseType('data', 'the result of parseAtlas', file);
    imageCount += file.images.length;
  }
  for (const bitmap of bitmaps)
    if (!(bitmap instanceof Bitmap)) refuseType('each of bitmaps', 'a Bitmap', bitmap);
  if (bitmaps.length !== imageCount) {
    throw new RangeError(
      `bitmaps must hold one bitmap for each image, ${imageCount} in all, got ${bitmaps.length}`,
    );
  }
}

function cutFrame(frame: AtlasFrameData, bitmap: Bitmap): TimedFrame {
  try {
    return { slice: new BitmapSlice(bitmap, frame), duration: frame.duration };
  } catch (cause) {
    const image = `its ${bitmap.width}x${bitmap.height} image`;
    throw new RangeError(
      `frame ${describeValue(frame.name)} does not fit ${image}: ${(cause as Error).message}`,
      { cause },
    );
  }
}

function refuseName(
  argument: string,
  expected: string,
  value: string,
  known: ReadonlyMap<string, unknown>,
): never {
  // A forgotten extension or folder is the usual slip, so names that contain the value are shown first.
  const names = [...known.keys()];
  const alike = names.filter((name) => name.toLowerCase().includes(String(value).toLowerCase()));
  const examples = (alike.length ? alike : names).slice(0, 3).map(describeValue).join(', ');
  const hint = examples ? `such as ${examples}` : 'of which the atlas has none';
  throw new RangeError(`${argument} must be ${expected}, ${hint}, got ${describeValue(value)}`);
}
