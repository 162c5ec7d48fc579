import type createRegl from 'regl';
// @ts-expect-error This build has no declarations. It leaves out regl's argument checks, a third of its size.
import createUnchecked from 'regl/dist/regl.min.js';
import type { WebGL } from '../gpu/gpu';

/** Opens a context on a canvas, WebGL 2 if there is one. */
export function openContext(canvas: HTMLCanvasElement | OffscreenCanvas, antialias: boolean): WebGL {
  // The stencil buffer is only worth having with samples: without them, paths go through a mask.
  const attributes = { antialias, stencil: antialias, depth: false };
  const gl = canvas.getContext('webgl2', attributes) ?? canvas.getContext('webgl', attributes);
  if (gl) return gl as WebGL;
  throw new Error(
    'WebGL is not available: the browser has it turned off, or the canvas has another kind of context. ' +
      'createCanvasBackend needs no WebGL',
  );
}

export function startRegl(gl: WebGL): createRegl.Regl {
  try {
    return (createUnchecked as typeof createRegl)({ gl: gl as WebGLRenderingContext });
  } catch (cause) {
    if (!(cause instanceof EvalError)) throw cause;
    throw new Error(
      "regl needs 'unsafe-eval' in the Content Security Policy's script-src. createCanvasBackend does not",
      { cause },
    );
  }
}
