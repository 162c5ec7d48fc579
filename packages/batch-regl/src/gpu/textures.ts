import { Bitmaps, readPixels, type Bitmap } from '@inlay2d/bitmap';
import type { Texture2D } from 'regl';
import { TEXTURE_LIFE, type Gpu, type Resource } from './gpu';

interface Uploaded extends Resource {
  readonly texture: Texture2D;
  version: number;
}

/** The bitmaps on the GPU. */
export interface Textures {
  /** Uploads if need be. `raw` keeps the channels as stored, not multiplied by alpha. A failure gives a clear texture. */
  get(bitmap: Bitmap, smoothing: boolean, raw?: boolean): Texture2D;
  /** Whether a bitmap of the last frame has changed since. */
  stale(): boolean;
}

export function createTextures(gpu: Gpu): Textures {
  const { regl, gl } = gpu;
  const limit = regl.limits.maxTextureSize;
  // The filter belongs to the texture in WebGL 1, so each way of reading a bitmap has its own copy.
  const caches = [0, 1, 2, 3].map(() => gpu.cache<Bitmap, Uploaded>(TEXTURE_LIFE));
  let stale = false;
  const compare = ({ usedAt, version }: Uploaded, bitmap: Bitmap): void => {
    stale ||= usedAt === gpu.frame && version !== bitmap.version;
  };

  // regl's own upload refuses video frames and sizes an <img> by its layout.
  function upload(texture: Texture2D, bitmap: Bitmap, raw: boolean): void {
    const { width, height, image } = bitmap;
    const { TEXTURE_2D, RGBA, UNSIGNED_BYTE } = gl;
    // An ImageBitmap is premultiplied whatever the flag says, and only a canvas can undo that.
    const pixels = raw && image instanceof ImageBitmap ? readPixels(bitmap) : bitmap.pixels;
    const handle = (texture as unknown as { _texture: { bind(): number; unbind(): void } })._texture;
    gl.activeTexture(gl.TEXTURE0 + handle.bind());
    handle.unbind();
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, !raw);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, raw ? gl.NONE : gl.BROWSER_DEFAULT_WEBGL);
    if (pixels) gl.texImage2D(TEXTURE_2D, 0, RGBA, width, height, 0, RGBA, UNSIGNED_BYTE, pixels);
    else gl.texImage2D(TEXTURE_2D, 0, RGBA, RGBA, UNSIGNED_BYTE, image as TexImageSource);
    gpu.stats.bytesUploaded += width * height * 4;
  }

  function get(bitmap: Bitmap, smoothing: boolean, raw = false): Texture2D {
    const cache = caches[+smoothing + +raw * 2];
    let uploaded = cache.get(bitmap);
    try {
      if (!uploaded) {
        checkSize('bitmap', bitmap.width, bitmap.height, limit);
        const texture = createTexture(gpu, 1, 1, smoothing);
        cache.set(bitmap, (uploaded = { texture, version: -1, usedAt: 0, destroy: texture.destroy }));
      }
      uploaded.usedAt = gpu.frame;
      if (uploaded.version !== bitmap.version) {
        uploaded.version = bitmap.version;
        upload(uploaded.texture, bitmap, raw);
      }
      return uploaded.texture;
    } catch (error) {
      gpu.errors.push(error);
      return get(Bitmaps.transparent.bitmap, true);
    }
  }

  return {
    get,
    stale() {
      stale = false;
      for (const cache of caches) cache.forEach(compare);
      return stale;
    },
  };
}

export function createTexture({ regl }: Gpu, width: number, height: number, smoothing: boolean): Texture2D {
  const filter = smoothing ? 'linear' : 'nearest';
  return regl.texture({ width, height, min: filter, mag: filter });
}

export function checkSize(name: string, width: number, height: number, limit: number): void {
  if (width > limit || height > limit) {
    throw new RangeError(
      `${name} must be at most ${limit}x${limit} pixels on this GPU, got ${width}x${height}`,
    );
  }
}
