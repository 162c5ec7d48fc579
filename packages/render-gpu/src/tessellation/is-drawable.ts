import type { Matrix } from '@inlay2d/korma-geom';

/** Whether a transform leaves any area, and is small enough to invert. */
export function isDrawable({ determinant }: Matrix): boolean {
  return Math.abs(determinant) > 1e-30 && Math.abs(determinant) < 1e30;
}
