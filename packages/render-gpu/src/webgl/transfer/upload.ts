import { readPixels, type Bitmap } from '@inlay2d/bitmap';
import { createPlatformCanvas } from '@inlay2d/internal';
import { isWebGL2, type WebGL } from '../context/webgl';

/** Copies a bitmap into the texture that is bound. Its colours are multiplied by alpha unless `raw` is true. */
export function uploadBitmap(gl: WebGL, bitmap: Bitmap, raw: boolean): void {
  const { width, height, image } = bitmap;
  const { TEXTURE_2D, RGBA, UNSIGNED_BYTE } = gl;
  // An ImageBitmap is premultiplied whatever the flag says, and only a canvas can undo that.
  const pixels = raw && image instanceof ImageBitmap ? readPixels(bitmap) : bitmap.pixels;
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, !raw);
  gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, raw ? gl.NONE : gl.BROWSER_DEFAULT_WEBGL);
  if (pixels) gl.texImage2D(TEXTURE_2D, 0, RGBA, width, height, 0, RGBA, UNSIGNED_BYTE, pixels);
  else
    gl.texImage2D(
      TEXTURE_2D,
      0,
      RGBA,
      RGBA,
      UNSIGNED_BYTE,
      raw ? (image as TexImageSource) : rasterized(bitmap),
    );
}

/** The address of an image that is certainly no SVG. */
const RASTER_URL = /^data:image\/(?!svg)|\.(png|jpe?g|webp|avif|gif)($|[?#])/i;

/** Firefox multiplies an `<img>` of an SVG by its alpha twice. One that has been through a canvas is right. */
function rasterized({ image, width, height }: Bitmap): TexImageSource {
  const source = image as HTMLImageElement;
  if (!source.naturalWidth || RASTER_URL.test(source.currentSrc)) return source;
  const canvas = createPlatformCanvas(width, height) as OffscreenCanvas;
  canvas.getContext('2d')!.drawImage(source, 0, 0, width, height);
  return canvas;
}

/** Copies `count` elements of `data`, from element `from`, to `byteOffset` in the vertex buffer that is bound. */
export function uploadRange(
  gl: WebGL,
  byteOffset: number,
  data: Float32Array | Uint32Array,
  from: number,
  count: number,
): void {
  // A frame may send hundreds of ranges, and only WebGL 2 takes one without a new view of the array.
  if (isWebGL2(gl)) gl.bufferSubData(gl.ARRAY_BUFFER, byteOffset, data, from, count);
  else gl.bufferSubData(gl.ARRAY_BUFFER, byteOffset, data.subarray(from, from + count));
}
