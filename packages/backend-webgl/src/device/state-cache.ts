import type { BlendMode } from '@inlay2d/render-commands';
import type { Pass, PixelBox, StencilMode } from '@inlay2d/render-gpu';
import { BLEND_FACTORS, ScissorBox, STENCIL_OPERATIONS } from '@inlay2d/render-gpu/webgl';
import type { WebGL } from '@inlay2d/render-gpu/webgl';
import { VertexArraySet } from './vertex-array-set';

/** Sets a context's state, and skips what is set already. Null stands for a state that is not known. */
export class StateCache {
  readonly vertexArrays: VertexArraySet;
  private _program: WebGLProgram | null = null;
  private _vertexBuffer: WebGLBuffer | null = null;
  private _activeUnit: number | null = null;
  private _blend: BlendMode | null = null;
  private _stencil: StencilMode | null = null;
  private readonly _textures: (WebGLTexture | null)[] = [];
  private readonly _scissor = new ScissorBox();

  constructor(readonly gl: WebGL) {
    this.vertexArrays = new VertexArraySet(gl);
    this.reset();
  }

  /** Sets what is the same in every draw, and forgets the rest. */
  reset(): void {
    const { gl } = this;
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    gl.disable(gl.CULL_FACE);
    gl.disable(gl.DEPTH_TEST);
    gl.disable(gl.DITHER);
    gl.disable(gl.SAMPLE_ALPHA_TO_COVERAGE);
    gl.disable(gl.SAMPLE_COVERAGE);
    gl.blendEquation(gl.FUNC_ADD);
    gl.stencilMask(0xff);
    gl.clearStencil(0);
    this.vertexArrays.reset();
    this._program = null;
    this._vertexBuffer = null;
    this._activeUnit = null;
    this._blend = null;
    this._stencil = null;
    this._textures.fill(null);
    // No box has this width.
    this._scissor.width = -1;
  }

  useProgram(program: WebGLProgram): void {
    if (program !== this._program) this.gl.useProgram(program);
    this._program = program;
  }

  bindVertices(buffer: WebGLBuffer): void {
    if (buffer !== this._vertexBuffer) this.gl.bindBuffer(this.gl.ARRAY_BUFFER, buffer);
    this._vertexBuffer = buffer;
  }

  /** Binds a texture for a shader to read. */
  bindTexture(unit: number, texture: WebGLTexture): void {
    if (texture !== this._textures[unit]) this.selectTexture(unit, texture);
  }

  /** Binds a texture and makes its unit the active one, so that it can be written. */
  selectTexture(unit: number, texture: WebGLTexture): void {
    const { gl } = this;
    if (unit !== this._activeUnit) gl.activeTexture(gl.TEXTURE0 + unit);
    if (texture !== this._textures[unit]) gl.bindTexture(gl.TEXTURE_2D, texture);
    this._activeUnit = unit;
    this._textures[unit] = texture;
  }

  setScissor(box: PixelBox, pass: Pass): void {
    const scissor = this._scissor;
    if (scissor.set(box, pass)) this.gl.scissor(scissor.x, scissor.y, scissor.width, scissor.height);
  }

  setBlend(blend: BlendMode): void {
    if (blend === this._blend) return;
    this._blend = blend;
    const factors = BLEND_FACTORS[blend];
    this.gl.blendFunc(this.gl[factors[0]], this.gl[factors[1]]);
  }

  /** Also decides whether colour is written, in clears too. */
  setStencil(mode: StencilMode): void {
    if (mode === this._stencil) return;
    this._stencil = mode;
    const { gl } = this;
    const writesColor = mode === 'off' || mode === 'cover';
    gl.colorMask(writesColor, writesColor, writesColor, writesColor);
    if (mode === 'off') return gl.disable(gl.STENCIL_TEST);
    const operations = STENCIL_OPERATIONS[mode];
    gl.enable(gl.STENCIL_TEST);
    gl.stencilFunc(mode === 'cover' ? gl.NOTEQUAL : gl.ALWAYS, 0, 0xff);
    gl.stencilOpSeparate(gl.FRONT, gl.KEEP, gl.KEEP, gl[operations[0]]);
    gl.stencilOpSeparate(gl.BACK, gl.KEEP, gl.KEEP, gl[operations[1]]);
  }
}
