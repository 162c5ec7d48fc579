import type { Bitmap, CanvasFactory } from '@inlay2d/bitmap';
import type { PixelFrame } from '@inlay2d/internal';
import type { CommandGroup } from '@inlay2d/render-commands';
import type { Context } from '../drawing/canvas-state';
import type { Bytes } from '../pixels/sampler';
import type { Tint } from '../pixels/tint';
import { ShrunkFrames } from '../shrinking/shrunk-frames';
import { checkSize, MAX_SIZE } from './check-size';
import { type Cutout, type CutoutKey, hashOf, isSameKey, paintCutout } from './cutout';

/** What goes unused for this many frames is released. */
const SWEEP_FRAMES = 60;
/** Making this many pixels brings the next sweep forward, so an animated tint cannot pile up canvases. */
const SWEEP_PIXELS = 4e6;
/** What even the smallest canvas counts for, in pixels. */
const CANVAS_OVERHEAD = 1000;

interface Entry {
  /** The last frame that needed it. */
  usedAt: number;
  context: Context | null;
}

/** The canvas of a layer, with the `version` and the tint of the picture on it. */
interface LayerSurface extends Entry {
  readonly context: Context;
  readonly width: number;
  readonly height: number;
  version: number | undefined;
  tint: Tint;
}

/** What is kept of one bitmap. */
interface Source {
  usedAt: number;
  version: number;
  pixels: Bytes | null;
  /** By the hash of their keys. A string for a key would allocate for each quad of each frame. */
  readonly cutouts: Map<number, (Cutout & Entry)[]>;
}

/** Owns every offscreen canvas of a backend. */
export class CanvasCache {
  readonly shrunkFrames = new ShrunkFrames((...part) => this._read(...part));
  private readonly _sources = new Map<Bitmap, Source>();
  /** Scratch layers by their depth and size, and kept ones by their group. */
  private readonly _layers = new Map<number | CommandGroup, LayerSurface>();
  /** Those that a group has left for another size. */
  private readonly _spares = new Set<LayerSurface>();
  private _frame = 0;
  private _sweptAt = 0;
  private _pixelsSinceSweep = 0;

  constructor(private readonly _createCanvas: CanvasFactory) {}

  /** The key is copied, so the caller may reuse it. */
  cutout(bitmap: Bitmap, key: CutoutKey): Cutout {
    const cutout = findOrAdd(this._sourceOf(bitmap).cutouts, key);
    cutout.usedAt = this._frame;
    if (cutout.version !== bitmap.version) this._paint(cutout, bitmap);
    return cutout;
  }

  pixels(bitmap: Bitmap): Bytes {
    const source = this._sourceOf(bitmap);
    source.pixels ??= this._read(bitmap, 0, 0, bitmap.width, bitmap.height).pixels;
    return source.pixels;
  }

  /** A canvas of this size that no other depth of nesting shares. It still holds its last picture. */
  scratch(depth: number, width: number, height: number): Context {
    return this.layer(depth, width, height).context;
  }

  /** The same for a depth. A group has a canvas to itself, until it asks for another size or goes undrawn for long. */
  layer(owner: number | CommandGroup, width: number, height: number): LayerSurface {
    checkSize(width, height);
    const key = typeof owner === 'number' ? (owner * MAX_SIZE + width) * MAX_SIZE + height : owner;
    let surface = this._layers.get(key);
    if (surface?.width !== width || surface.height !== height) {
      if (surface) this._spares.add(surface);
      surface = this._blankLayer(width, height);
      this._layers.set(key, surface);
    }
    surface.usedAt = this._frame;
    return surface;
  }

  /** Whether a bitmap of the last frame has changed since. */
  changed(): boolean {
    for (const [bitmap, source] of this._sources) {
      if (source.usedAt === this._frame && source.version !== bitmap.version) return true;
    }
    return this.shrunkFrames.stale;
  }

  /** A frame that is `final` cannot be made better by the next, so it takes the time that it needs. */
  nextFrame(final: boolean): void {
    const isDue = this._frame - this._sweptAt >= SWEEP_FRAMES || this._pixelsSinceSweep > SWEEP_PIXELS;
    if (isDue) this._releaseUnusedSince(this._sweptAt + 1);
    this.shrunkFrames.startFrame(++this._frame, final);
  }

  clear(): void {
    this._releaseUnusedSince(Infinity);
  }

  private _sourceOf(bitmap: Bitmap): Source {
    let source = this._sources.get(bitmap);
    if (!source) {
      checkSize(bitmap.width, bitmap.height);
      source = { usedAt: 0, version: bitmap.version, pixels: null, cutouts: new Map() };
      this._sources.set(bitmap, source);
    }
    if (source.version !== bitmap.version) source.pixels = null;
    source.version = bitmap.version;
    source.usedAt = this._frame;
    return source;
  }

  private _paint(cutout: Cutout & Entry, bitmap: Bitmap): void {
    paintCutout(cutout, bitmap, {
      pixels: () => this.pixels(bitmap),
      context: (width, height) => {
        // Kept in main memory, like an image. A source on the GPU drags a software target there, at several times the cost.
        cutout.context ??= this._newContext(width, height, { willReadFrequently: true });
        return cutout.context;
      },
    });
  }

  private _read(bitmap: Bitmap, left: number, top: number, width: number, height: number): PixelFrame {
    if (bitmap.pixels) return { pixels: bitmap.pixels, stride: bitmap.width, left, top, width, height };
    const context = this._newContext(width, height, { willReadFrequently: true });
    context.drawImage(bitmap.image as CanvasImageSource, -left, -top, bitmap.width, bitmap.height);
    const { data } = context.getImageData(0, 0, width, height);
    release(context);
    return { pixels: data, stride: width, left: 0, top: 0, width, height };
  }

  /** One whose picture belongs to no version. */
  private _blankLayer(width: number, height: number): LayerSurface {
    for (const spare of this._spares) {
      if (spare.width !== width || spare.height !== height) continue;
      this._spares.delete(spare);
      spare.version = NaN;
      return spare;
    }
    return { usedAt: 0, context: this._newContext(width, height), width, height, version: NaN, tint: 0 };
  }

  private _newContext(
    width: number,
    height: number,
    settings: CanvasRenderingContext2DSettings = {},
  ): Context {
    this._pixelsSinceSweep += width * height + CANVAS_OVERHEAD;
    return (this._createCanvas(width, height) as HTMLCanvasElement).getContext('2d', settings)!;
  }

  private _releaseUnusedSince(frame: number): void {
    for (const [bitmap, { usedAt, cutouts }] of this._sources) {
      if (usedAt < frame) this._sources.delete(bitmap);
      for (const [hash, bucket] of cutouts) {
        for (const cutout of bucket) if (cutout.usedAt < frame) release(cutout.context);
        const kept = bucket.filter((cutout) => cutout.usedAt >= frame);
        if (kept.length) cutouts.set(hash, kept);
        else cutouts.delete(hash);
      }
    }
    for (const [key, { usedAt, context }] of this._layers) {
      if (usedAt >= frame) continue;
      this._layers.delete(key);
      release(context);
    }
    for (const spare of this._spares) {
      if (spare.usedAt >= frame) continue;
      this._spares.delete(spare);
      release(spare.context);
    }
    this.shrunkFrames.releaseUnusedSince(frame);
    this._sweptAt = this._frame;
    this._pixelsSinceSweep = 0;
  }
}

function findOrAdd(cutouts: Source['cutouts'], key: CutoutKey): Cutout & Entry {
  const hash = hashOf(key);
  const bucket = cutouts.get(hash) ?? [];
  for (const cutout of bucket) if (isSameKey(cutout.key, key)) return cutout;
  const cutout = { key: { ...key }, version: -1, image: null, pad: 0, fill: null, usedAt: 0, context: null };
  cutouts.set(hash, [...bucket, cutout]);
  return cutout;
}

/** Browsers count a canvas's memory until it is collected or shrunk. `@napi-rs/canvas` reads 0 as a default size. */
function release(context: Context | null): void {
  if (context) Object.assign(context.canvas, { width: 1, height: 1 });
}
