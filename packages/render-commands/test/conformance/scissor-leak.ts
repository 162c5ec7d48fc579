// With multisampling, Mesa's llvmpipe 22 draws at half strength one pixel to the left of a scissor box and one below.
import type { ConformanceTarget } from '@inlay2d/render-commands/conformance';
import type { TestContext } from 'vitest';

/** The cases that allow no stray pixel beside a scissor box. */
const AFFECTED = [
  'nested clips intersect, and end with their group',
  'changes to a group show without a stamp',
  'a frame is cleared to the background, and outside the viewport to the border',
];

const SIZE = 8;
const SHADERS = {
  VERTEX_SHADER: 'attribute vec2 corner; void main() { gl_Position = vec4(corner, 0.0, 1.0); }',
  FRAGMENT_SHADER: 'void main() { gl_FragColor = vec4(1.0); }',
};

/** Covers a canvas through a scissor box of 4 by 4 pixels, in plain WebGL, and counts those that got any paint. */
export function paintThroughScissor(antialias: boolean) {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  const gl = canvas.getContext('webgl2', { antialias });
  const program = gl.createProgram();
  for (const [type, source] of Object.entries(SHADERS)) {
    const shader = gl.createShader(gl[type]);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(2, 2, 4, 4);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const pixels = new Uint32Array(SIZE * SIZE);
  gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
  gl.getExtension('WEBGL_lose_context').loseContext();

  const isInBox = (at: number) => [at % SIZE, Math.floor(at / SIZE)].every((each) => each >= 2 && each < 6);
  return {
    inside: pixels.filter((pixel, at) => pixel && isInBox(at)).length,
    outside: pixels.filter((pixel, at) => pixel && !isInBox(at)).length,
  };
}

function isMultisampled(target: ConformanceTarget): boolean {
  const backend = target.createBackend(1, 1);
  const antialias = backend.gl?.getContextAttributes().antialias;
  backend.destroy();
  return antialias === true;
}

/**
 * Turns the failure of a case into a printed skip if this driver is seen to leak, and the case and the target are
 * among those that it spoils. The targets without multisampling still have to pass the same cases.
 */
export function excuseScissorLeak(context: TestContext, target: ConformanceTarget, error: Error): void {
  const isWrongPicture = error.message.includes('.png');
  if (!isWrongPicture || !AFFECTED.includes(context.task.name) || !isMultisampled(target)) throw error;
  const { outside } = paintThroughScissor(true);
  if (outside === 0) throw error;
  context.skip(
    `With multisampling, this driver paints ${outside} pixels outside a scissor box in plain WebGL.`,
  );
}
