import { attributesOf, Feature, textureCount } from '@inlay2d/render-gpu';
import type { DrawCall, GpuPipeline, Variant, VertexAttribute } from '@inlay2d/render-gpu';
import { checkUserUniforms } from '@inlay2d/render-gpu/webgl';
import type { LinkedProgram, ShaderUniforms, UserUniform } from '@inlay2d/render-gpu/webgl';
import type { PlainBuffer, PlainTexture } from './plain-objects';
import type { StateCache } from './state-cache';

const VECTOR_SETTERS = ['uniform2fv', 'uniform3fv', 'uniform4fv'] as const;

/** A linked program, with the locations of what it reads. */
export class PlainPipeline implements GpuPipeline {
  private readonly _program: WebGLProgram;
  private readonly _attributes: { attribute: VertexAttribute; location: number }[];
  /** A bit for the location of each. */
  private readonly _attributeBits: number;
  private readonly _matrices: { location: WebGLUniformLocation; values: Float32Array }[] = [];
  private readonly _userUniforms: (UserUniform & { location: WebGLUniformLocation | null })[];

  constructor(
    private readonly _state: StateCache,
    private readonly _uniforms: ShaderUniforms,
    private readonly _variant: Variant,
    { program, userUniforms }: LinkedProgram,
  ) {
    const { gl } = _state;
    const locate = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);
    this._program = program;
    this._userUniforms = userUniforms.map((uniform) => ({ ...uniform, location: locate(uniform.name) }));

    // The compiler drops what a variant does not use, and that then has no location.
    this._attributes = attributesOf(_variant)
      .map((attribute) => ({ attribute, location: gl.getAttribLocation(program, `i_${attribute.name}`) }))
      .filter(({ location }) => location >= 0);
    this._attributeBits = this._attributes.reduce((bits, { location }) => bits | (1 << location), 0);

    const textures = textureCount(_variant);
    const { drawUniforms, paintUniforms, maskUniforms } = _uniforms;
    const inputUniforms = _uniforms.inputUniforms.subarray(0, textures * 16);
    for (const [name, values] of Object.entries({
      drawUniforms,
      paintUniforms,
      maskUniforms,
      inputUniforms,
    })) {
      const location = locate(`i_${name}`);
      if (location) this._matrices.push({ location, values });
    }

    // The textures take the first units, and the mask the one after them.
    _state.useProgram(program);
    for (let unit = 0; unit < textures; unit++) gl.uniform1i(locate(`i_textures[${unit}]`), unit);
    gl.uniform1i(locate('i_mask'), textures);
  }

  /** Makes it the current program, with the call's vertices, textures and uniforms. */
  bind(call: DrawCall): void {
    checkUserUniforms(this._userUniforms, call.uniforms);
    this._state.useProgram(this._program);
    this._bindAttributes(call);
    this._bindTextures(call);
    this._sendUniforms(call);
  }

  destroy(): void {
    this._state.gl.deleteProgram(this._program);
  }

  private _bindAttributes({ vertexBuffers, baseVertex }: DrawCall): void {
    this._state.enableAttributes(this._attributeBits);
    for (let i = 0; i < this._attributes.length; i++) {
      const { attribute, location } = this._attributes[i];
      const buffer = vertexBuffers[attribute.buffer] as PlainBuffer;
      this._state.pointAttribute(location, attribute, buffer.handle, baseVertex);
    }
  }

  private _bindTextures({ inputs, mask }: DrawCall): void {
    const textures = textureCount(this._variant);
    for (let unit = 0; unit < textures; unit++) {
      this._state.bindTexture(unit, (inputs[unit].texture as PlainTexture).handle);
    }
    if (this._variant & Feature.MASK) this._state.bindTexture(textures, (mask as PlainTexture).handle);
  }

  private _sendUniforms(call: DrawCall): void {
    const { gl } = this._state;
    this._uniforms.setCall(call, this._variant);
    for (let i = 0; i < this._matrices.length; i++) {
      gl.uniformMatrix4fv(this._matrices[i].location, false, this._matrices[i].values);
    }
    for (let i = 0; i < this._userUniforms.length; i++) {
      const { name, size, location } = this._userUniforms[i];
      const value = call.uniforms![name];
      if (typeof value === 'number') gl.uniform1f(location, value);
      else gl[VECTOR_SETTERS[size - 2]](location, value as number[]);
    }
  }
}
