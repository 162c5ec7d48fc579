import { checkRange, refuseType } from '@inlay2d/internal';
import { BitmapSlice } from './bitmap-slice';

/** A gigabyte of them. */
const MAX_BLANK_PIXELS = 16_384 * 16_384;

/**
 * A decoded image of the platform: an `HTMLImageElement`, `ImageBitmap`, canvas, `OffscreenCanvas`, video element or
 * `VideoFrame`, or in Node an `Image` or `Canvas` of `@napi-rs/canvas`. It is described by shape, so that no DOM types
 * are needed.
 */
export type ImageSource =
  | { readonly width: number; readonly height: number }
  | { readonly displayWidth: number; readonly displayHeight: number };

/**
 * A picture of a fixed size, held either as bytes or as a decoded image. It owns no GPU object: a backend uploads it
 * when it is first drawn, and again when {@link Bitmap.version} changes or the context is restored.
 *
 * A backend may assume that exactly one of {@link Bitmap.pixels} and {@link Bitmap.image} is set, that neither is ever
 * replaced, and that the top row comes first in both.
 */
export class Bitmap {
  /** Width in pixels, an integer of 1 or more. Use it rather than `image.width`, which may be a layout size. */
  readonly width: number;
  /** Height in pixels, an integer of 1 or more. */
  readonly height: number;
  /** Four bytes a pixel (red, green, blue, straight alpha), top row first. Null when the bitmap holds an image. */
  readonly pixels: Uint8Array | null;
  /**
   * The decoded image, or null when the bitmap holds bytes.
   *
   * WebGL ignores its premultiply and flip flags for an `ImageBitmap`, so one found here is always premultiplied and
   * upright already. Every other kind obeys the flags. Uploading with `UNPACK_PREMULTIPLY_ALPHA_WEBGL` on and
   * `UNPACK_FLIP_Y_WEBGL` off therefore gives the same texture from every source.
   */
  readonly image: ImageSource | null;
  /** Starts at 0 and goes up with each {@link Bitmap.invalidate}. */
  readonly version: number = 0;
  /** @internal The slice that covers the whole bitmap, once it has been asked for. */
  _whole: BitmapSlice | null = null;

  private constructor(width: number, height: number, pixels: Uint8Array | null, image: ImageSource | null) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
    this.image = image;
  }

  /**
   * Wraps `width * height * 4` bytes: red, green, blue and straight alpha, top row first. A typed array is shared, not
   * copied, so call {@link Bitmap.invalidate} after editing it. A plain array is copied. Without `pixels` the bitmap is
   * transparent, and a RangeError is thrown if it would have more than 268,435,456 pixels (16,384 squared).
   */
  static fromPixels(
    width: number,
    height: number,
    pixels?: Uint8Array | Uint8ClampedArray | readonly number[],
  ): Bitmap {
    const length = checkSide('width', width) * checkSide('height', height) * 4;
    if (!pixels) checkRange('width × height', length / 4, 1, MAX_BLANK_PIXELS);
    let bytes = pixels === undefined ? new Uint8Array(length) : (pixels as Uint8Array);
    if (Array.isArray(bytes))
      bytes = new Uint8Array(bytes.map((byte) => checkRange('each of pixels', byte, 0, 255)));
    if (bytes?.BYTES_PER_ELEMENT !== 1) refuseType('pixels', 'an array of bytes', pixels);
    if (bytes.length !== length) {
      throw new RangeError(`pixels must hold ${length} bytes for ${width}x${height}, got ${bytes.length}`);
    }
    if (!(bytes instanceof Uint8Array)) {
      const { buffer, byteOffset } = bytes as Uint8ClampedArray;
      bytes = new Uint8Array(buffer, byteOffset, length);
    }
    return new Bitmap(width, height, bytes, null);
  }

  /**
   * Wraps an image that has finished loading, at its natural size and without copying it. Keep it open and at that size
   * for as long as the bitmap is drawn. `ImageData` is wrapped as bytes.
   *
   * An `ImageBitmap` must be premultiplied (`premultiplyAlpha: 'premultiply'`), which cannot be checked.
   * {@link loadBitmap} converts one of any kind, and waits for an `<img>` that is still loading.
   *
   * @throws TypeError if the image has no size, as when it is still loading, broken or closed.
   */
  static fromImage(image: ImageSource): Bitmap {
    const shape: ImageShape = Object(image);
    const width = shape.naturalWidth ?? shape.videoWidth ?? shape.displayWidth ?? shape.width;
    const height = shape.naturalHeight ?? shape.videoHeight ?? shape.displayHeight ?? shape.height;
    if (!(width! >= 1 && height! >= 1) || image instanceof Bitmap || image instanceof BitmapSlice) {
      refuseType('image', 'a loaded image or a canvas, at least 1x1', image);
    }
    return ArrayBuffer.isView(shape.data)
      ? Bitmap.fromPixels(width!, height!, shape.data as Uint8Array)
      : new Bitmap(width!, height!, null, image);
  }

  /**
   * Says that the bytes were edited, the canvas was drawn on or the video moved on, so that the next frame drawn shows
   * the new content. A bitmap does not know its stages: an idle one must still be asked for that frame.
   */
  invalidate(): void {
    (this as { version: number }).version++;
  }

  /**
   * A rectangle of this bitmap, in pixels. No pixels are copied.
   *
   * @throws RangeError if the rectangle reaches outside the bitmap.
   */
  slice(x: number, y: number, width: number, height: number): BitmapSlice {
    return toSlice(this).slice(x, y, width, height);
  }
}

/** Anything that can be drawn as an image: a whole bitmap or a part of one. */
export type BitmapLike = Bitmap | BitmapSlice;

/** Returns a slice as it is, and for a bitmap the slice that covers it, which is the same object on every call. */
export function toSlice(bitmap: BitmapLike): BitmapSlice {
  if (bitmap instanceof BitmapSlice) return bitmap;
  if (!(bitmap instanceof Bitmap)) refuseType('bitmap', 'a Bitmap or a BitmapSlice', bitmap);
  bitmap._whole ??= new BitmapSlice(bitmap);
  return bitmap._whole;
}

type ImageShape = { data?: unknown } & {
  [Key in `${'natural' | 'video' | 'display'}${'Width' | 'Height'}` | 'width' | 'height']?: number;
};

function checkSide(name: string, value: number): number {
  if (checkRange(name, value, 1) % 1) throw new RangeError(`${name} must be an integer, got ${value}`);
  return value;
}
