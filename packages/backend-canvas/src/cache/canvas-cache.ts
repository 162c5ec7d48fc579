import type { Bitmap, CanvasFactory } from '@inlay2d/bitmap';
import type { QuadStyle } from '@inlay2d/render-commands';
import type { Context } from '../drawing/pen';
import type { Bytes } from '../pixels/sampler';
import { shadeFrame } from '../pixels/shade-frame';
import { NO_TINT, tintedCss } from '../pixels/tint';

export const MAX_SIZE = 16384;
/** What goes unused for this many frames is released. */
const SWEEP_FRAMES = 60;
/** Making this many pixels brings the next sweep forward, so an animated tint cannot pile up canvases. */
const SWEEP_PIXELS = 4e6;

interface Entry {
  _used?: number;
  _context?: Context;
}

/** A frame of a bitmap, ready for `drawImage`. Browsers filter across a source rectangle's edge, hence the copy. */
export interface Cutout extends Entry {
  /** Left, top, right, bottom, tint, zoom and pad. */
  _key: number[];
  _style: QuadStyle;
  _version?: number;
  _image?: CanvasImageSource;
  /** The width of the margin that repeats the frame's edge. */
  _pad?: number;
  /** The CSS colour of a quad's frame of one pixel, which has no image. */
  _fill?: string;
}

interface Source {
  _used?: number;
  _version?: number;
  _pixels?: Bytes | null;
  readonly _cutouts: Map<number, Cutout>;
}

/** Owns every offscreen canvas of a backend. */
export interface CanvasCache {
  /** `key` is as in {@link Cutout}, and is copied. */
  cutout(bitmap: Bitmap, style: QuadStyle, key: number[]): Cutout;
  pixels(bitmap: Bitmap): Bytes;
  /** A canvas of this size that no other depth of nesting shares. It still holds its last picture. */
  scratch(depth: number, width: number, height: number): Context;
  /** Whether a bitmap of the last frame has changed since. */
  changed(): boolean;
  nextFrame(): void;
  clear(): void;
}

/** Browsers count a canvas's memory until it is collected or shrunk. `@napi-rs/canvas` reads 0 as a default size. */
function shrink({ canvas }: Context): void {
  canvas.width = canvas.height = 1;
}

function checkSize(width: number, height: number): void {
  if (width > MAX_SIZE || height > MAX_SIZE) {
    throw new RangeError(`A bitmap or layer must be at most ${MAX_SIZE}x${MAX_SIZE}, got ${width}x${height}`);
  }
}

/** Throws for the one thing in a command list that Canvas 2D cannot draw. */
export function checkStyle(style: QuadStyle): void {
  if (style.program)
    throw new Error('The canvas backend cannot run a shader program: check capabilities.shaders');
}

export function createCanvasCache(createCanvas: CanvasFactory): CanvasCache {
  const sources = new Map<Bitmap, Source>();
  const scratches = new Map<number, Entry>();
  let frame = 0;
  let sweptAt = 0;
  let made = 0;

  const contextOf = (entry: Entry, width: number, height: number, willReadFrequently?: boolean): Context => {
    if (!entry._context) {
      made += width * height + 1000;
      entry._context = (createCanvas(width, height) as HTMLCanvasElement).getContext('2d', {
        willReadFrequently,
      })!;
    }
    return entry._context;
  };

  const sourceOf = (bitmap: Bitmap): Source => {
    let source = sources.get(bitmap);
    if (!source) {
      checkSize(bitmap.width, bitmap.height);
      sources.set(bitmap, (source = { _cutouts: new Map() }));
    }
    if (source._version !== bitmap.version) source._pixels = null;
    source._version = bitmap.version;
    source._used = frame;
    return source;
  };

  const read = ({ image, width, height }: Bitmap): Bytes => {
    const context = contextOf({}, width, height, true);
    context.drawImage(image as CanvasImageSource, 0, 0, width, height);
    const { data } = context.getImageData(0, 0, width, height);
    shrink(context);
    return data;
  };

  const pixels = (bitmap: Bitmap): Bytes => (sourceOf(bitmap)._pixels ??= bitmap.pixels ?? read(bitmap));

  const paint = (cutout: Cutout, bitmap: Bitmap): void => {
    const [left, top, right, bottom, tint, zoom, pad] = cutout._key;
    const width = right - left;
    const height = bottom - top;
    const style = cutout._style;
    const image = style.sampling === 'color' && tint === NO_TINT && (bitmap.image as CanvasImageSource);
    checkStyle(style);
    cutout._pad = pad;
    if (pad && width * height === 1 && style.sampling === 'color') {
      const [r, g, b, a] = pixels(bitmap).subarray((top * bitmap.width + left) * 4);
      cutout._fill = tintedCss({ r, g, b, a: a / 255 }, tint);
    } else if (image && width * height === bitmap.width * bitmap.height && width * height > 65536) {
      // A whole image has no neighbours to bleed in, and a large one, perhaps a video, is costly to copy.
      cutout._image = image;
      cutout._pad = 0;
    } else {
      const w = Math.ceil(width * zoom) + pad * 2;
      const h = Math.ceil(height * zoom) + pad * 2;
      // Kept in main memory, like an image. A source on the GPU drags a software target there, at several times the cost.
      const context = contextOf(cutout, w, h, true);
      cutout._image = context.canvas;
      if (image) {
        // Source start, length and destination of the margin, the middle and the other margin.
        const bands = (from: number, length: number): number[][] => [
          [from, pad, 0],
          [from, length, pad],
          [from + length - 1, pad, length + pad],
        ];
        context.clearRect(0, 0, w, h);
        for (const [sx, sw, x] of bands(left, width)) {
          for (const [sy, sh, y] of bands(top, height)) {
            if (sw * sh) context.drawImage(image, sx, sy, sw, sh, x, y, sw, sh);
          }
        }
      } else {
        const data = context.createImageData(w, h);
        shadeFrame(data, pixels(bitmap), bitmap.width, [left, top, right, bottom], style, tint, zoom, pad);
        context.putImageData(data, 0, 0);
      }
    }
    cutout._version = bitmap.version;
  };

  const release = (entries: Map<unknown, Entry>, before: number): void =>
    entries.forEach(({ _used, _context }, key) => {
      if (_used! >= before) return;
      entries.delete(key);
      if (_context) shrink(_context);
    });

  const sweep = (before: number): void => {
    sources.forEach((source) => release(source._cutouts, before));
    release(sources, before);
    release(scratches, before);
    sweptAt = frame;
    made = 0;
  };

  return {
    pixels,
    cutout(bitmap, style, key) {
      const cutouts = sourceOf(bitmap)._cutouts;
      let hash = 0;
      for (let i = 0; i < 7; i++) hash = Math.imul(hash ^ (key[i] * 64), 0x9e3779b1) >> 2;
      let cutout;
      // Open addressing. A gap left by a sweep at worst makes a second copy, and the first then expires.
      for (; (cutout = cutouts.get(hash)); hash++) {
        let same = cutout._style === style;
        for (let i = 0; i < 7; i++) same &&= cutout._key[i] === key[i];
        if (same) break;
      }
      if (!cutout) cutouts.set(hash, (cutout = { _key: [...key], _style: style } as Cutout));
      cutout._used = frame;
      if (cutout._version !== bitmap.version) paint(cutout, bitmap);
      return cutout;
    },
    scratch(depth, width, height) {
      checkSize(width, height);
      const key = (depth * MAX_SIZE + width) * MAX_SIZE + height;
      const entry = scratches.get(key) ?? {};
      const context = contextOf(entry, width, height);
      entry._used = frame;
      scratches.set(key, entry);
      return context;
    },
    changed() {
      for (const [bitmap, source] of sources) {
        if (source._used === frame && source._version !== bitmap.version) return true;
      }
      return false;
    },
    nextFrame() {
      if (frame - sweptAt >= SWEEP_FRAMES || made > SWEEP_PIXELS) sweep(sweptAt + 1);
      frame++;
    },
    clear: () => sweep(Infinity),
  };
}
