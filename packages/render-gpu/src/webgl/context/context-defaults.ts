import { drawBufferSetterOf, pixelLayoutsOf, vertexArraysOf, type VertexArrays } from './versioned-calls';
import { isWebGL2, type WebGL } from './webgl';

/** The state that a device relies on but never sets, most of it WebGL 2's. Other code may have changed any of it. */
export class ContextDefaults {
  private readonly _arrays: VertexArrays | null;
  private readonly _vertexArray: WebGLVertexArrayObject | null;
  private readonly _setDrawBuffer: ((buffer: GLenum) => void) | null;
  private readonly _textureUnits: number;
  private readonly _attributes: number;

  /** With `ownVertexArray`, a device's attributes go into a new vertex array, and leave the default one alone. */
  constructor(
    private readonly _gl: WebGL,
    { ownVertexArray }: { readonly ownVertexArray: boolean },
  ) {
    this._arrays = vertexArraysOf(_gl);
    this._vertexArray = ownVertexArray && this._arrays ? this._arrays.create() : null;
    this._setDrawBuffer = drawBufferSetterOf(_gl);
    this._textureUnits = _gl.getParameter(_gl.MAX_TEXTURE_IMAGE_UNITS);
    this._attributes = _gl.getParameter(_gl.MAX_VERTEX_ATTRIBS);
  }

  /** Sets that state. It leaves the canvas bound, so the device has to forget what it knew afterwards. */
  apply(): void {
    const gl = this._gl;
    this._arrays?.bind(this._vertexArray);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 4);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this._setDrawBuffer?.(gl.BACK);
    if (!isWebGL2(gl)) return;
    gl.readBuffer(gl.BACK);
    gl.disable(gl.RASTERIZER_DISCARD);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    for (const setting of pixelLayoutsOf(gl)) gl.pixelStorei(setting, 0);
    for (let unit = 0; unit < this._textureUnits; unit++) gl.bindSampler(unit, null);
    for (let attribute = 0; attribute < this._attributes; attribute++) gl.vertexAttribDivisor(attribute, 0);
  }

  /** Undoes what a host that resets its own state would not think to, because it never sets it itself. */
  handBack(): void {
    const gl = this._gl;
    this._arrays?.bind(null);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.disable(gl.SCISSOR_TEST);
    gl.disable(gl.STENCIL_TEST);
  }

  /** Deletes its vertex array. */
  destroy(): void {
    this._arrays?.delete(this._vertexArray);
  }
}
