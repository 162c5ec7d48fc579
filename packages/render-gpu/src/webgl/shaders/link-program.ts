import type { Variant } from '../../device/variant';
import type { WebGL } from '../context/webgl';
import { fragmentShader } from './fragment-shader';
import { userUniformsOf, type UserUniform } from './user-uniforms';
import { vertexShader } from './vertex-shader';

/** A variant's shaders, compiled. */
export interface LinkedProgram {
  /** It is the caller's to delete. */
  readonly program: WebGLProgram;
  /** GLSL. */
  readonly vertexSource: string;
  /** GLSL. */
  readonly fragmentSource: string;
  /** What a user's source declares and uses. */
  readonly userUniforms: readonly UserUniform[];
}

/**
 * Compiles and links a variant. `userShade` is the source of a `ShaderProgram`, or empty. A failure leaves nothing.
 *
 * @throws SyntaxError with the compiler's log if a user's source does not compile, and Error if ours does not.
 * @throws TypeError if a user's source has a uniform of a kind that cannot be given.
 */
export function linkProgram(gl: WebGL, variant: Variant, userShade: string): LinkedProgram {
  const vertexSource = vertexShader(variant);
  const fragmentSource = fragmentShader(variant, userShade);
  const program = gl.createProgram();
  const shaders = [
    compile(gl, gl.VERTEX_SHADER, vertexSource),
    compile(gl, gl.FRAGMENT_SHADER, fragmentSource),
  ];
  try {
    for (const shader of shaders) gl.attachShader(program, shader);
    // Some drivers are slow unless attribute 0 is in use.
    gl.bindAttribLocation(program, 0, 'i_position');
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      const log =
        shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(program);
      throw userShade
        ? new SyntaxError(`program.fragment does not compile: ${log}`)
        : new Error(`A built-in shader does not compile on this GPU: ${log}`);
    }
    return {
      program,
      vertexSource,
      fragmentSource,
      userUniforms: userShade ? userUniformsOf(gl, program) : [],
    };
  } catch (error) {
    gl.deleteProgram(program);
    throw error;
  } finally {
    // The program keeps them for as long as it lasts.
    for (const shader of shaders) gl.deleteShader(shader);
  }
}

function compile(gl: WebGL, type: GLenum, source: string): WebGLShader {
  const shader = gl.createShader(type)!;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}
