import type { WebGL } from '@inlay2d/render-gpu/webgl';
import type createRegl from 'regl';
// @ts-expect-error This build has no declarations. It leaves out regl's argument checks, a third of its size.
import createUnchecked from 'regl/dist/regl.min.js';

/** Makes an instance of regl. Throws an error that names the way out if the page forbids `eval`. */
export function startRegl(gl: WebGL): createRegl.Regl {
  try {
    return (createUnchecked as typeof createRegl)({ gl: gl as WebGLRenderingContext });
  } catch (cause) {
    if (!(cause instanceof EvalError)) throw cause;
    throw new Error(
      "regl needs 'unsafe-eval' in the Content Security Policy's script-src. " +
        'createWebGLBackend and createCanvasBackend do not',
      { cause },
    );
  }
}
