import type { GpuPipeline, PendingPipeline } from '../../device/gpu-objects';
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

/** Asks a context whether a program is linked, without waiting for that. */
const COMPLETION_STATUS = 0x91b1;

/**
 * Starts to compile and link a variant. `userShade` is the source of a `ShaderProgram`, or empty. `makePipeline` is
 * given the program when that is finished.
 *
 * Finishing throws a SyntaxError with the compiler's log if a user's source does not compile, an Error if ours does not,
 * and a TypeError if a user's source has a uniform of a kind that cannot be given. A failure leaves nothing.
 */
export function startLinking(
  gl: WebGL,
  variant: Variant,
  userShade: string,
  makePipeline: (linked: LinkedProgram) => GpuPipeline,
): PendingPipeline {
  const canAsk = gl.getExtension('KHR_parallel_shader_compile') !== null;
  const vertexSource = vertexShader(variant);
  const fragmentSource = fragmentShader(variant, userShade);
  const program = gl.createProgram();
  const shaders = [
    compile(gl, gl.VERTEX_SHADER, vertexSource),
    compile(gl, gl.FRAGMENT_SHADER, fragmentSource),
  ];
  for (const shader of shaders) gl.attachShader(program, shader);
  // Some drivers are slow unless attribute 0 is in use.
  gl.bindAttribLocation(program, 0, 'i_position');
  gl.linkProgram(program);

  function checkLinked(): UserUniform[] {
    if (gl.getProgramParameter(program, gl.LINK_STATUS)) return userShade ? userUniformsOf(gl, program) : [];
    const log =
      shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(program);
    throw userShade
      ? new SyntaxError(`program.fragment does not compile: ${log}`)
      : new Error(`A built-in shader does not compile on this GPU: ${log}`);
  }

  /** The program keeps them for as long as it lasts. */
  function deleteShaders(): void {
    for (const shader of shaders) gl.deleteShader(shader);
  }

  return {
    get isReady() {
      return !canAsk || gl.getProgramParameter(program, COMPLETION_STATUS) !== false;
    },
    finish() {
      try {
        return makePipeline({ program, vertexSource, fragmentSource, userUniforms: checkLinked() });
      } catch (error) {
        gl.deleteProgram(program);
        throw error;
      } finally {
        deleteShaders();
      }
    },
    destroy() {
      gl.deleteProgram(program);
      deleteShaders();
    },
  };
}

function compile(gl: WebGL, type: GLenum, source: string): WebGLShader {
  const shader = gl.createShader(type)!;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}
