import { Bitmap } from '@inlay2d/bitmap';
import type { WebGL } from '../gpu/gpu';

/** The top left of the canvas, in straight alpha and with the top row first. */
export function readFrame(gl: WebGL, width: number, height: number): Bitmap {
  const stored = new Uint8Array(width * height * 4);
  const pixels = new Uint8ClampedArray(stored.length);
  const bound = gl.getParameter(gl.FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.readPixels(0, gl.drawingBufferHeight - height, width, height, gl.RGBA, gl.UNSIGNED_BYTE, stored);
  gl.bindFramebuffer(gl.FRAMEBUFFER, bound);
  for (let y = 0, to = 0; y < height; y++) {
    for (let from = (height - 1 - y) * width * 4, end = from + width * 4; from < end; from += 4) {
      const alpha = stored[from + 3];
      for (let i = 0; i < 3; i++) pixels[to++] = alpha && (stored[from + i] * 255) / alpha;
      pixels[to++] = alpha;
    }
  }
  return Bitmap.fromPixels(width, height, pixels);
}
