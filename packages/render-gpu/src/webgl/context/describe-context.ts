import type { DeviceCanvas, DeviceLimits } from '../../device/gpu-device';
import type { WebGL } from './webgl';

/** What a context that is not lost can hold. */
export function limitsOf(gl: WebGL): DeviceLimits {
  const textureSize: number = gl.getParameter(gl.MAX_TEXTURE_SIZE);
  return {
    textureSize,
    targetSize: Math.min(textureSize, gl.getParameter(gl.MAX_RENDERBUFFER_SIZE)),
    texturesPerDraw: gl.getParameter(gl.MAX_TEXTURE_IMAGE_UNITS),
  };
}

/**
 * A live view of a context's drawing buffer. A browser makes that smaller than the canvas when the GPU cannot hold
 * it, and stretches it over the element.
 */
export function canvasOf(gl: WebGL): DeviceCanvas {
  const attributes = gl.getContextAttributes();
  return {
    multisampled: Boolean(attributes?.antialias && attributes.stencil),
    get width() {
      return gl.drawingBufferWidth;
    },
    get height() {
      return gl.drawingBufferHeight;
    },
    get scaleX() {
      return Math.min(gl.drawingBufferWidth / gl.canvas.width, 1);
    },
    get scaleY() {
      return Math.min(gl.drawingBufferHeight / gl.canvas.height, 1);
    },
  };
}
