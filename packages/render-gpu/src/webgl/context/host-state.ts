import { DRAW_BUFFER0, drawBufferSetterOf, pixelLayoutsOf } from './versioned-calls';
import { VERTEX_ARRAY_BINDING, vertexArraysOf } from './versioned-calls';
import { isWebGL2, type WebGL } from './webgl';

/** A method of a context, which `HostState` calls with what the context itself reported. */
type Setter = (...values: never[]) => void;

/**
 * All that a device may change of a context's state, as it was when this was made. Making one leaves other things
 * bound, so every one has to be restored. The attributes are not read, because a device has its own vertex array.
 */
export class HostState {
  /** In the order in which they have to run. */
  private readonly _undoSteps: (() => void)[] = [];

  constructor(private readonly _gl: WebGL) {
    this._saveTextures();
    this._saveVertexInput();
    this._saveRasterizer();
    this._saveFragmentTests();
    this._savePixelStorage();
    this._saveFramebuffers();
  }

  /** Puts it all back. Does nothing if the context has been lost, since what was read is then null. */
  restore(): void {
    if (this._gl.isContextLost()) return;
    for (const undo of this._undoSteps) undo();
  }

  private _saveTextures(): void {
    const gl = this._gl;
    const active = gl.getParameter(gl.ACTIVE_TEXTURE);
    const units: number = gl.getParameter(gl.MAX_TEXTURE_IMAGE_UNITS);
    for (let unit = 0; unit < units; unit++) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      this._later(gl.activeTexture, gl.TEXTURE0 + unit);
      this._keepFor(gl.bindTexture, gl.TEXTURE_2D, gl.TEXTURE_BINDING_2D);
      this._keepFor(gl.bindTexture, gl.TEXTURE_CUBE_MAP, gl.TEXTURE_BINDING_CUBE_MAP);
      if (isWebGL2(gl)) this._keepFor(gl.bindSampler, unit, gl.SAMPLER_BINDING);
    }
    this._later(gl.activeTexture, active);
  }

  private _saveVertexInput(): void {
    const gl = this._gl;
    const arrays = vertexArraysOf(gl);
    if (arrays) this._keep(arrays.bind, VERTEX_ARRAY_BINDING);
    this._keep(gl.useProgram, gl.CURRENT_PROGRAM);
    this._keepFor(gl.bindBuffer, gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING);
    const attributes: number = gl.getParameter(gl.MAX_VERTEX_ATTRIBS);
    for (let i = 0; i < attributes; i++) {
      this._later(gl.vertexAttrib4fv, i, gl.getVertexAttrib(i, gl.CURRENT_VERTEX_ATTRIB));
    }
  }

  private _saveRasterizer(): void {
    const gl = this._gl;
    this._keepSwitches(gl.CULL_FACE, gl.POLYGON_OFFSET_FILL, gl.SAMPLE_ALPHA_TO_COVERAGE, gl.SAMPLE_COVERAGE);
    if (isWebGL2(gl)) this._keepSwitches(gl.RASTERIZER_DISCARD);
    this._keep(gl.viewport, gl.VIEWPORT);
    this._keep(gl.depthRange, gl.DEPTH_RANGE);
    this._keep(gl.cullFace, gl.CULL_FACE_MODE);
    this._keep(gl.frontFace, gl.FRONT_FACE);
    this._keep(gl.lineWidth, gl.LINE_WIDTH);
    this._keep(gl.polygonOffset, gl.POLYGON_OFFSET_FACTOR, gl.POLYGON_OFFSET_UNITS);
    this._keep(gl.sampleCoverage, gl.SAMPLE_COVERAGE_VALUE, gl.SAMPLE_COVERAGE_INVERT);
  }

  private _saveFragmentTests(): void {
    const gl = this._gl;
    this._keepSwitches(gl.SCISSOR_TEST, gl.STENCIL_TEST, gl.DEPTH_TEST, gl.BLEND, gl.DITHER);
    this._keep(gl.scissor, gl.SCISSOR_BOX);
    this._keep(gl.depthFunc, gl.DEPTH_FUNC);
    this._keep(gl.depthMask, gl.DEPTH_WRITEMASK);
    this._keep(gl.blendColor, gl.BLEND_COLOR);
    this._keep(gl.blendEquationSeparate, gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA);
    this._keep(
      gl.blendFuncSeparate,
      gl.BLEND_SRC_RGB,
      gl.BLEND_DST_RGB,
      gl.BLEND_SRC_ALPHA,
      gl.BLEND_DST_ALPHA,
    );
    this._keep(gl.colorMask, gl.COLOR_WRITEMASK);
    this._keep(gl.clearColor, gl.COLOR_CLEAR_VALUE);
    this._keep(gl.clearStencil, gl.STENCIL_CLEAR_VALUE);

    const { FRONT, BACK, stencilMaskSeparate: mask, stencilFuncSeparate: func, stencilOpSeparate: op } = gl;
    this._keepFor(mask, FRONT, gl.STENCIL_WRITEMASK);
    this._keepFor(mask, BACK, gl.STENCIL_BACK_WRITEMASK);
    this._keepFor(func, FRONT, gl.STENCIL_FUNC, gl.STENCIL_REF, gl.STENCIL_VALUE_MASK);
    this._keepFor(func, BACK, gl.STENCIL_BACK_FUNC, gl.STENCIL_BACK_REF, gl.STENCIL_BACK_VALUE_MASK);
    this._keepFor(op, FRONT, gl.STENCIL_FAIL, gl.STENCIL_PASS_DEPTH_FAIL, gl.STENCIL_PASS_DEPTH_PASS);
    this._keepFor(
      op,
      BACK,
      gl.STENCIL_BACK_FAIL,
      gl.STENCIL_BACK_PASS_DEPTH_FAIL,
      gl.STENCIL_BACK_PASS_DEPTH_PASS,
    );
  }

  private _savePixelStorage(): void {
    const gl = this._gl;
    const settings: GLenum[] = [
      gl.PACK_ALIGNMENT,
      gl.UNPACK_ALIGNMENT,
      gl.UNPACK_FLIP_Y_WEBGL,
      gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL,
      gl.UNPACK_COLORSPACE_CONVERSION_WEBGL,
    ];
    if (isWebGL2(gl)) {
      settings.push(...pixelLayoutsOf(gl));
      this._keepFor(gl.bindBuffer, gl.PIXEL_PACK_BUFFER, gl.PIXEL_PACK_BUFFER_BINDING);
      this._keepFor(gl.bindBuffer, gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_UNPACK_BUFFER_BINDING);
    }
    for (const setting of settings) this._keepFor(gl.pixelStorei, setting, setting);
  }

  private _saveFramebuffers(): void {
    const gl = this._gl;
    const drawnTo = gl.getParameter(gl.FRAMEBUFFER_BINDING);
    const readFrom = isWebGL2(gl) ? gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) : null;
    // The choice of buffers belongs to a framebuffer, and it is the canvas's that a device changes.
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this._later(gl.bindFramebuffer, gl.FRAMEBUFFER, null);
    const setDrawBuffer = drawBufferSetterOf(gl);
    if (setDrawBuffer) this._keep(setDrawBuffer, DRAW_BUFFER0);
    if (isWebGL2(gl)) this._keep(gl.readBuffer, gl.READ_BUFFER);

    this._later(gl.bindFramebuffer, gl.FRAMEBUFFER, drawnTo);
    if (isWebGL2(gl)) this._later(gl.bindFramebuffer, gl.READ_FRAMEBUFFER, readFrom);
    this._keepFor(gl.bindRenderbuffer, gl.RENDERBUFFER, gl.RENDERBUFFER_BINDING);
  }

  private _keepSwitches(...switches: GLenum[]): void {
    const gl = this._gl;
    for (const name of switches) this._later(gl.isEnabled(name) ? gl.enable : gl.disable, name);
  }

  /** Reads some parameters now, to be the arguments of `setter` later. */
  private _keep(setter: Setter, ...parameters: GLenum[]): void {
    this._later(setter, ...this._read(parameters));
  }

  /** The same for a setter whose first argument says which of several things it sets. */
  private _keepFor(setter: Setter, which: number, ...parameters: GLenum[]): void {
    this._later(setter, which, ...this._read(parameters));
  }

  /** A parameter such as the viewport is a list, whose setter takes its numbers one by one. */
  private _read(parameters: GLenum[]): unknown[] {
    return parameters.flatMap((parameter) => {
      const value = this._gl.getParameter(parameter);
      return value?.length ? [...value] : [value];
    });
  }

  private _later(setter: Setter, ...values: unknown[]): void {
    this._undoSteps.push(() => setter.apply(this._gl, values as never[]));
  }
}
