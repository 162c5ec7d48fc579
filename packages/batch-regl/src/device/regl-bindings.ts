// The only use of members that regl does not document. Two uploads are made by hand, because regl sends only whole
// arrays to a buffer, which would take a new view for each of hundreds of ranges, and refuses some images that
// WebGL takes, such as video frames. regl has no public way to bind an object for that.
import type { WebGL } from '@inlay2d/render-gpu/webgl';
import type { Buffer, Texture2D } from 'regl';

interface BufferInternals {
  readonly _buffer: { bind(): void };
}

interface TextureInternals {
  /** `bind` reserves a texture unit and returns it, and `unbind` only ends the reservation. */
  readonly _texture: { bind(): number; unbind(): void };
}

/** Makes a buffer the one that WebGL calls write to. */
export function bindBuffer(buffer: Buffer): void {
  (buffer as Buffer & BufferInternals)._buffer.bind();
}

/** Makes a texture the one that WebGL calls write to, in a way that keeps regl's record of the units true. */
export function bindTexture(gl: WebGL, texture: Texture2D): void {
  const internals = (texture as Texture2D & TextureInternals)._texture;
  gl.activeTexture(gl.TEXTURE0 + internals.bind());
  internals.unbind();
}
