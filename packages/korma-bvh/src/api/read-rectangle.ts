import type { RectangleLike } from '@inlay2d/korma-geom';
import { atLeast } from './checks';

/** Checks a rectangle, and writes `minX, minY, maxX, maxY` from `at`. */
export function readRectangle(rect: RectangleLike, values: Float64Array, at: number): void {
  const x = atLeast(rect?.x, 'rect.x');
  const y = atLeast(rect.y, 'rect.y');
  const width = atLeast(rect.width, 'rect.width', 0);
  const height = atLeast(rect.height, 'rect.height', 0);
  values[at] = x;
  values[at + 1] = y;
  // An infinite size from minus infinity spans the whole axis, though the sum is NaN.
  values[at + 2] = width < Infinity ? x + width : width;
  values[at + 3] = height < Infinity ? y + height : height;
}
