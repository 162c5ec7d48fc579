import type { Matrix, MatrixLike } from '@inlay2d/korma-geom';
import type { RenderContext } from './render-context';

/**
 * Turns a matrix that leads to global coordinates into one that leads to the recorder's group, which may be a camera's
 * or a layer's. Under a scale of 0 there is none, and the result is NaN, so that nothing is recorded.
 */
export function fromGlobal({ recorder, viewMatrix }: RenderContext, m: MatrixLike, out: Matrix): Matrix {
  const inverse = 1 / viewMatrix.determinant;
  if (!inverse || inverse * 0 !== 0) return out.setTo(NaN, 0, 0, 0, 0, 0);
  return recorder.matrix.times(viewMatrix.inverted(out).times(m, out), out);
}
