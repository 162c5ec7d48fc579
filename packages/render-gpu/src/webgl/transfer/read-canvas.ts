import { Bitmap } from '@inlay2d/bitmap';
import { canvasOf } from '../context/describe-context';
import type { WebGL } from '../context/webgl';

/**
 * The top left of the canvas, in straight alpha and with the top row first. A drawing buffer that is smaller than
 * its canvas is stretched, as it is on the page.
 */
export function readCanvas(gl: WebGL, width: number, height: number): Bitmap {
  const { scaleX, scaleY } = canvasOf(gl);
  const storedHeight = Math.ceil(height * scaleY);
  const stored = readRows(
    gl,
    null,
    gl.drawingBufferHeight - storedHeight,
    Math.ceil(width * scaleX),
    storedHeight,
  );
  return storedToBitmap(stored, width, height, scaleX, scaleY);
}

/** Makes a bitmap of what {@link readRows} gives. The scales are stored pixels for each of the bitmap's. */
export function storedToBitmap(
  stored: Uint8Array,
  width: number,
  height: number,
  scaleX = 1,
  scaleY = 1,
): Bitmap {
  const storedWidth = Math.ceil(width * scaleX);
  const storedHeight = Math.ceil(height * scaleY);
  const pixels = new Uint8ClampedArray(width * height * 4);
  let to = 0;
  for (let y = 0; y < height; y++) {
    const row = storedHeight - 1 - Math.floor((y + 0.5) * scaleY);
    for (let x = 0; x < width; x++) {
      const from = (row * storedWidth + Math.floor((x + 0.5) * scaleX)) * 4;
      const alpha = stored[from + 3];
      for (let channel = 0; channel < 3; channel++) {
        pixels[to++] = alpha === 0 ? 0 : (stored[from + channel] * 255) / alpha;
      }
      pixels[to++] = alpha;
    }
  }
  return Bitmap.fromPixels(width, height, pixels);
}

/** The pixels of a framebuffer from row `bottom` up, as stored: premultiplied, with the bottom row first. */
export function readRows(
  gl: WebGL,
  framebuffer: WebGLFramebuffer | null,
  bottom: number,
  width: number,
  height: number,
): Uint8Array {
  const bytes = new Uint8Array(width * height * 4);
  const bound = gl.getParameter(gl.FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.readPixels(0, bottom, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  gl.bindFramebuffer(gl.FRAMEBUFFER, bound);
  return bytes;
}
