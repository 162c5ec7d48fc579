import type { MatrixLike } from '@inlay2d/korma-geom';
import type { ClipPath, Shape } from '@inlay2d/render-commands';
import { addFringe, type Fringed } from './add-fringe';
import { dashContour } from './dash-contour';
import type { Outline } from './outline';
import { take } from './scratch';
import { strokeContours } from './stroke-contours';
import { COINCIDENT, length, traceContours } from './trace-contours';

/** What is derived from a shape for one size on screen. */
export interface Tessellation {
  readonly outline: Outline;
  /** The pixels per unit for which `outline` was flattened. */
  readonly scale: number;
  /** Null where the shape needs the stencil buffer. */
  fringed: Fringed | null;
  /** The transform for which `fringed` was made, if it has been tried. */
  fringedAt: MatrixLike | null;
}

/** In pixels. It leaves room to zoom in by `MAX_ZOOM` and stay within a quarter of a pixel. */
const TOLERANCE = 0.15;
const MAX_ZOOM = 1.4;

const gathered: number[] = [];
const tessellations = /* @__PURE__ */ new WeakMap<object, Tessellation>();

/** The outline of a shape, fine enough for the transform `toPixels`. It is kept while the scale is similar. */
export function tessellate(shape: ClipPath & Partial<Shape>, toPixels: MatrixLike): Tessellation {
  const found = findOrMake(shape, toPixels);
  tessellations.set(shape, found);
  return found;
}

/**
 * As {@link tessellate}, with `fringed` made to suit the transform too. A `fleeting` shape is not expected back, so
 * its fringe is neither copied nor kept: use it before the next call.
 */
export function tessellateWithFringe(shape: Shape, toPixels: MatrixLike, fleeting = false): Tessellation {
  const found = findOrMake(shape, toPixels);
  if (!found.fringedAt || !stretchAlike(found.fringedAt, toPixels)) {
    const { a, b, c, d } = toPixels;
    const fringed = addFringe(found.outline, toPixels);
    if (fleeting && fringed) return { outline: found.outline, scale: found.scale, fringed, fringedAt: null };
    found.fringed = fringed && {
      ...fringed,
      vertices: fringed.vertices.slice(0, fringed.vertexCount * 2),
      indices: fringed.indices.slice(0, fringed.indexCount),
    };
    found.fringedAt = { a, b, c, d, tx: 0, ty: 0 };
    tessellations.set(shape, found);
  }
  return found;
}

function findOrMake(shape: ClipPath & Partial<Shape>, { a, b, c, d }: MatrixLike): Tessellation {
  // The most that the transform stretches any direction.
  const scale = (length(a + d, b - c) + length(a - d, b + c)) / 2;
  const known = tessellations.get(shape);
  return known && scale <= known.scale * MAX_ZOOM && scale >= known.scale / 3
    ? known
    : { outline: outlineOf(shape, TOLERANCE / scale), scale, fringed: null, fringedAt: null };
}

/** Whether two transforms stretch every direction to within about a tenth of each other, however they turn it. */
export function stretchAlike(m: MatrixLike, n: MatrixLike): boolean {
  const xx = m.a * m.a + m.b * m.b;
  const yy = m.c * m.c + m.d * m.d;
  const skew = m.a * m.c + m.b * m.d - n.a * n.c - n.b * n.d;
  return (
    Math.abs(n.a * n.a + n.b * n.b - xx) <= xx * 0.2 &&
    Math.abs(n.c * n.c + n.d * n.d - yy) <= yy * 0.2 &&
    skew * skew <= xx * yy * 0.01
  );
}

function outlineOf({ path, rule, stroke }: ClipPath & Partial<Shape>, tolerance: number): Outline {
  if (stroke) {
    const { cap, join, dash, thickness } = stroke;
    const contours = traceContours(path, tolerance, cap === 'round' && join === 'round' ? 0 : thickness / 2);
    return strokeContours(
      dash.length
        ? contours.flatMap((contour) => dashContour(contour, stroke, tolerance * COINCIDENT))
        : contours,
      stroke,
      tolerance,
    );
  }
  const rings: number[][] = [];
  let size = 0;
  for (const { points: traced } of traceContours(path, tolerance, 0)) {
    let end = traced.length;
    if (traced[0] === traced[end - 3] && traced[1] === traced[end - 2]) end -= 3;
    if (end < 9) continue;
    const ring: number[] = [];
    for (let i = 0; i < end; i += 3) {
      ring.push(size >> 1);
      gathered[size++] = traced[i];
      gathered[size++] = traced[i + 1];
    }
    rings.push(ring);
  }
  return {
    points: take(gathered, size),
    rings,
    triangles: null,
    evenOdd: rule === 'evenodd',
    tangled: rings.length > 1,
    overlaps: false,
  };
}
