import type { ShaderProgram } from '@inlay2d/render-commands';
import type { WebGL } from '../context/webgl';

/** A uniform of a user's program. */
export interface UserUniform {
  /** As declared. */
  readonly name: string;
  /** 1 for a float, and 2 to 4 for a vector. */
  readonly size: number;
}

/** Lists a linked program's uniforms, less the built-in ones. Throws a TypeError for one that cannot be given. */
export function userUniformsOf(gl: WebGL, program: WebGLProgram): UserUniform[] {
  const typesBySize: GLenum[] = [gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4];
  const count: number = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
  return Array.from({ length: count }, (_, i) => gl.getActiveUniform(program, i)!)
    .filter(({ name }) => !name.startsWith('i_'))
    .map(({ name, type }) => {
      const isArray = name.includes('[');
      if (isArray || !typesBySize.includes(type)) {
        throw new TypeError(`uniform ${name} must be a float, vec2, vec3 or vec4`);
      }
      return { name, size: typesBySize.indexOf(type) + 1 };
    });
}

/** Throws a TypeError that names the first uniform for which `values` has nothing of the right size. */
export function checkUserUniforms(uniforms: readonly UserUniform[], values: ShaderProgram['uniforms']): void {
  for (let i = 0; i < uniforms.length; i++) {
    const { name, size } = uniforms[i];
    const value = values?.[name];
    const fits = size === 1 ? typeof value === 'number' : (value as number[] | undefined)?.length === size;
    if (!fits) {
      throw new TypeError(
        `uniforms.${name} must be ${size === 1 ? 'a number' : `${size} numbers`}, got ${value}`,
      );
    }
  }
}
