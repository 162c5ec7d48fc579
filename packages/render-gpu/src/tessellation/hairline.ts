import { length, type Contour } from '@inlay2d/internal';
import type { MatrixLike } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '@inlay2d/render-commands';
import type { Fringed } from './add-fringe';

/** One batch can hold this many. */
const MAX_VERTICES = 0xffff;
/** At a corner whose cosine is below this, the two lines end apart: a miter would be a spike. */
const SHARPEST_MITER = 0.5;

/**
 * Triangles for a stroke that is at most a pixel wide after `toPixels`, as browsers draw one: a line that fades out over
 * a pixel to either side, and is as faint as the stroke is thin. The samples of the stencil buffer would break such a
 * line into dots. Returns null if it has too many points.
 */
export function hairline(
  contours: readonly Contour[],
  stroke: StrokeStyle,
  toPixels: MatrixLike,
): Fringed | null {
  const { a, b, c, d } = toPixels;
  const determinant = a * d - b * c;
  const width = stroke.thickness * Math.sqrt(Math.abs(determinant));
  const overhang = stroke.cap === 'butt' ? 0 : width / 2;
  const vertices: number[] = [];
  const indices: number[] = [];

  /** Adds a cut across the line, all in pixels: a solid and a clear vertex for each side. */
  const addRib = (x: number, y: number, acrossX: number, acrossY: number, isJoined: boolean): void => {
    const first = vertices.length / 2;
    for (const side of [0, 1, 0, -1]) {
      const pixelX = x + acrossX * side;
      const pixelY = y + acrossY * side;
      vertices.push((d * pixelX - c * pixelY) / determinant, (a * pixelY - b * pixelX) / determinant);
    }
    if (!isJoined) return;
    for (const solid of [first, first + 2])
      indices.push(solid - 4, solid - 3, solid, solid, solid - 3, solid + 1);
  };

  for (const { points, closed } of contours) {
    const count = points.length / 3;
    const lines = count > 1 && !closed ? count - 1 : count;
    const reach = closed && count > 1 ? 0 : overhang;
    let inX = 0;
    let inY = 0;
    for (let i = 0; i < lines; i++) {
      const from = i * 3;
      const to = ((i + 1) % count) * 3;
      const x = a * points[from] + c * points[from + 1];
      const y = b * points[from] + d * points[from + 1];
      const dx = a * points[to] + c * points[to + 1] - x;
      const dy = b * points[to] + d * points[to + 1] - y;
      const size = length(dx, dy);
      // A dot is a line to the right, of no length but for its caps.
      const outX = size > 0 ? dx / size : 1;
      const outY = size > 0 ? dy / size : 0;
      const cosine = inX * outX + inY * outY;
      if (i === 0) addRib(x - outX * reach, y - outY * reach, -outY, outX, false);
      else if (cosine >= SHARPEST_MITER)
        addRib(x, y, -(inY + outY) / (1 + cosine), (inX + outX) / (1 + cosine), true);
      else {
        addRib(x, y, -inY, inX, true);
        addRib(x, y, -outY, outX, false);
      }
      if (i === lines - 1) addRib(x + dx + outX * reach, y + dy + outY * reach, -outY, outX, true);
      if (vertices.length > MAX_VERTICES * 2) return null;
      inX = outX;
      inY = outY;
    }
  }
  return {
    vertices: Float64Array.from(vertices),
    indices: Uint16Array.from(indices),
    vertexCount: vertices.length / 2,
    indexCount: indices.length,
    opacity: width,
    isHairline: true,
  };
}
