import { attributesOf, Feature, textureCount } from '@inlay2d/render-gpu';
import type { DrawCall, GpuPipeline, Variant, VertexAttribute } from '@inlay2d/render-gpu';
import { checkUserUniforms } from '@inlay2d/render-gpu/webgl';
import type { LinkedProgram, ShaderUniforms, UserUniform } from '@inlay2d/render-gpu/webgl';
import type { PlainBuffer, PlainTexture } from './plain-objects';
import type { StateCache } from './state-cache';

const VECTOR_SETTERS = ['uniform2fv', 'uniform3fv', 'uniform4fv'] as const;

/** One of the built-in `mat4` uniforms, or an array of them. */
interface MatrixUniform {
  readonly location: WebGLUniformLocation;
  readonly values: Float32Array;
  /** What the program holds. A new program's uniforms are zero. */
  readonly sent: Float32Array;
}

/** A linked program, with the locations of what it reads. */
export class PlainPipeline implements GpuPipeline {
  private readonly _program: WebGLProgram;
  private readonly _attributes: { attribute: VertexAttribute; location: number }[];
  /** A bit for the location of each. */
  private readonly _attributeBits: number;
  private readonly _matrices: MatrixUniform[] = [];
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
      if (location) this._matrices.push({ location, values, sent: new Float32Array(values.length) });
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
    this._bindVertices(call);
    this._bindTextures(call);
    this._sendUniforms(call);
  }

  destroy(): void {
    this._state.gl.deleteProgram(this._program);
  }

  private _bindVertices({ vertexBuffers, baseVertex, indices }: DrawCall): void {
    const inputs = this._state.vertexArrays.useFor(vertexBuffers[0]!);
    inputs.enable(this._attributeBits);
    for (let i = 0; i < this._attributes.length; i++) {
      const { attribute, location } = this._attributes[i];
      const { handle } = vertexBuffers[attribute.buffer] as PlainBuffer;
      if (inputs.pointsAt(location, attribute, handle, baseVertex)) continue;
      this._state.bindVertices(handle);
      inputs.point(location, attribute, handle, baseVertex);
    }
    if (indices) inputs.bindIndices((indices as PlainBuffer).handle);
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
      const { location, values, sent } = this._matrices[i];
      if (haveSameValues(values, sent)) continue;
      sent.set(values);
      gl.uniformMatrix4fv(location, false, values);
    }
    for (let i = 0; i < this._userUniforms.length; i++) {
      const { name, size, location } = this._userUniforms[i];
      const value = call.uniforms![name];
      if (typeof value === 'number') gl.uniform1f(location, value);
      else gl[VECTOR_SETTERS[size - 2]](location, value as number[]);
    }
  }
}

function haveSameValues(a: Float32Array, b: Float32Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
