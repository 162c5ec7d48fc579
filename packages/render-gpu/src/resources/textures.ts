import { Bitmaps, type Bitmap } from '@inlay2d/bitmap';
import type { GpuTexture } from '../device/gpu-objects';
import { TEXTURE_LIFE, type Cache, type Cached } from './cache';
import { checkSize } from './check-size';
import type { Gpu } from './gpu';

interface UploadedBitmap extends Cached {
  readonly texture: GpuTexture;
  /** The bitmap's version when it was uploaded. */
  version: number;
}

/** The ways to read a bitmap, as bits. Each set of them has its own texture, since a texture has but one filter. */
const SMOOTH = 1;
const RAW = 2;

/** The bitmaps on the GPU. */
export class Textures {
  private readonly _caches: Cache<Bitmap, UploadedBitmap>[];
  private _foundStale = false;

  constructor(private readonly _gpu: Gpu) {
    this._caches = [0, SMOOTH, RAW, SMOOTH | RAW].map((reading) =>
      _gpu.cache(TEXTURE_LIFE, (bitmap: Bitmap) => this._create(bitmap, (reading & SMOOTH) !== 0)),
    );
  }

  /**
   * A bitmap's texture, uploaded if need be. `raw` keeps the channels as stored, not multiplied by alpha. A failure
   * is added to the frame's errors and gives a clear texture, so that the rest of a batch is still drawn.
   */
  get(bitmap: Bitmap, smoothing: boolean, raw = false): GpuTexture {
    try {
      return this._upload(bitmap, smoothing, raw);
    } catch (error) {
      this._gpu.report(error);
      return this._upload(Bitmaps.transparent.bitmap, true, false);
    }
  }

  /** Whether a bitmap of the last frame has changed since. */
  get stale(): boolean {
    this._foundStale = false;
    for (let i = 0; i < this._caches.length; i++) this._caches[i].entries.forEach(this._noteIfStale);
    return this._foundStale;
  }

  // A field, so that polling makes no closure.
  private readonly _noteIfStale = ({ usedAt, version }: UploadedBitmap, bitmap: Bitmap): void => {
    if (usedAt === this._gpu.frame && version !== bitmap.version) this._foundStale = true;
  };

  private _create({ width, height }: Bitmap, smoothing: boolean): UploadedBitmap {
    const { device } = this._gpu;
    checkSize('bitmap', width, height, device.limits.textureSize);
    const texture = device.createTexture(smoothing);
    return { texture, version: -1, usedAt: 0, destroy: () => texture.destroy() };
  }

  private _upload(bitmap: Bitmap, smoothing: boolean, raw: boolean): GpuTexture {
    const uploaded = this._caches[(smoothing ? SMOOTH : 0) | (raw ? RAW : 0)].use(bitmap);
    if (uploaded.version !== bitmap.version) {
      // Noted first, so that a bitmap that cannot be uploaded does not keep the backend stale.
      uploaded.version = bitmap.version;
      uploaded.texture.write(bitmap, raw);
      this._gpu.counts.bytesUploaded += bitmap.width * bitmap.height * 4;
    }
    return uploaded.texture;
  }
}
