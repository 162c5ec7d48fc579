import type { DeviceCanvas, GpuDevice } from '../device/gpu-device';
import type { GpuBuffer, GpuTarget } from '../device/gpu-objects';
import { MAX_TEXTURES } from '../device/variant';
import { Cache, type Cached } from './cache';

/** What a frame cost. The renderer adds to the counts, and leaves it to their owner to zero them. */
export interface FrameCounts {
  /** Draw calls made, apart from those of native callbacks. */
  drawCalls: number;
  /** Bytes of vertices, indices and bitmaps sent to the GPU. */
  bytesUploaded: number;
}

/** Where a frame goes. */
export interface Output {
  /** Null for the device's canvas. */
  readonly target: GpuTarget | null;
  /** The canvas, or what the target would be as one. */
  readonly canvas: DeviceCanvas;
  /** Whether it is ours to wipe. Otherwise the list is drawn over what is there. */
  readonly clears: boolean;
}

/** A device, with the bookkeeping that every part of a renderer shares. */
export class Gpu {
  /** How many frames have been started. */
  frame = 0;
  /** Set for each frame. */
  output!: Output;
  /** The place in painting order of what is being planned or drawn. Drawing does not follow that order. */
  turn = 0;
  /** Textures per batch: every unit but one, which is kept for a clip's mask. */
  readonly maxUnits: number;
  private _firstError: { readonly error: unknown; readonly turn: number } | null = null;
  private readonly _caches: Pick<Cache<unknown, Cached>, 'dropUnused' | 'dropAll'>[] = [];

  constructor(
    readonly device: GpuDevice,
    readonly counts: FrameCounts,
  ) {
    this.maxUnits = Math.min(device.limits.texturesPerDraw - 1, MAX_TEXTURES);
  }

  /** A cache whose values last for `life` frames after their last use, or until `dropAll`. */
  cache<Key, Value extends Cached>(life: number, create: (key: Key) => Value): Cache<Key, Value> {
    const cache = new Cache(this, life, create);
    this._caches.push(cache);
    return cache;
  }

  /** Notes that something could not be drawn in the current turn. */
  report(error: unknown): void {
    const { turn } = this;
    if (!this._firstError || turn < this._firstError.turn) this._firstError = { error, turn };
  }

  /** Throws the error that comes first in painting order, if any was reported, and forgets them all. */
  throwReported(): void {
    const first = this._firstError;
    this._firstError = null;
    if (first) throw first.error;
  }

  dropUnused(): void {
    for (let i = 0; i < this._caches.length; i++) this._caches[i].dropUnused();
  }

  dropAll(): void {
    for (const cache of this._caches) cache.dropAll();
  }

  /** Replaces a buffer's contents, and counts the bytes. */
  upload(buffer: GpuBuffer, data: Float32Array | Uint32Array | Uint16Array): void {
    this.counts.bytesUploaded += data.byteLength;
    buffer.replace(data);
  }

  /** Copies `count` elements of `data`, from element `from`, to `byteOffset` in a buffer, and counts the bytes. */
  uploadRange(
    buffer: GpuBuffer,
    byteOffset: number,
    data: Float32Array | Uint32Array,
    from: number,
    count: number,
  ): void {
    this.counts.bytesUploaded += count * 4;
    buffer.write(byteOffset, data, from, count);
  }
}
