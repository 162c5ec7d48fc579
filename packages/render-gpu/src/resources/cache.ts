import type { GpuObject } from '../device/gpu-objects';

/** Frames for which an unused texture, surface or user's program is kept. */
export const TEXTURE_LIFE = 60;
/** Geometry goes sooner, because shapes that are redrawn leave some behind in every frame. */
export const GEOMETRY_LIFE = 16;

/** Something that holds GPU objects for as long as frames need it. */
export interface Cached extends GpuObject {
  /** The last frame that needed it. */
  usedAt: number;
}

/** Makes values when they are first needed, and destroys them once they have gone unused for a number of frames. */
export class Cache<Key, Value extends Cached> {
  /** Reading a value here does not count as using it. */
  readonly entries = new Map<Key, Value>();
  private _oldestKept = 0;

  constructor(
    private readonly _clock: { readonly frame: number },
    private readonly _life: number,
    private readonly _create: (key: Key) => Value,
  ) {}

  /** The value for `key`, marked as used in this frame. If making it throws, nothing is stored. */
  use(key: Key): Value {
    let value = this.entries.get(key);
    if (!value) {
      value = this._create(key);
      this.entries.set(key, value);
    }
    value.usedAt = this._clock.frame;
    return value;
  }

  /** Destroys the values that have outlived their life unused. */
  dropUnused(): void {
    this._dropBefore(this._clock.frame - this._life);
  }

  /** Destroys every value, used lately or not. */
  dropAll(): void {
    this._dropBefore(Infinity);
  }

  private _dropBefore(frame: number): void {
    this._oldestKept = frame;
    this.entries.forEach(this._dropIfOld);
  }

  // A field, so that a frame makes no closure.
  private readonly _dropIfOld = (value: Value, key: Key): void => {
    if (value.usedAt >= this._oldestKept) return;
    this.entries.delete(key);
    value.destroy();
  };
}
