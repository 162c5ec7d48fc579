import { length } from '@inlay2d/internal';
import type { MatrixLike } from '@inlay2d/korma-geom';
import type { Shape } from '@inlay2d/render-commands';
import { addFringe, type Fringed } from './add-fringe';
import type { Outline } from './outline';
import { outlineOf, type Figure } from './outline-of';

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

/** A `'fleeting'` shape is not expected back, so its fringe is neither copied nor kept: use it before the next call. */
export type Keeping = 'kept' | 'fleeting';

/** In pixels. It leaves room to zoom in by `MAX_GROWTH` and stay within a quarter of a pixel. */
const TOLERANCE = 0.15;
const MAX_GROWTH = 1.4;
/** An outline that has shrunk by more than this has needlessly many points. */
const MAX_SHRINKAGE = 3;

const tessellations = /* @__PURE__ */ new WeakMap<Figure, Tessellation>();

/** The outline of a shape, fine enough for the transform `toPixels`. It is kept while the scale is similar. */
export function tessellate(figure: Figure, toPixels: MatrixLike): Tessellation {
  const found = findOrMake(figure, toPixels);
  tessellations.set(figure, found);
  return found;
}

/** As {@link tessellate}, with `fringed` made to suit the transform too. */
export function tessellateWithFringe(
  shape: Shape,
  toPixels: MatrixLike,
  keeping: Keeping = 'kept',
): Tessellation {
  const found = findOrMake(shape, toPixels);
  if (found.fringedAt && stretchAlike(found.fringedAt, toPixels)) return found;
  const fringed = addFringe(found.outline, toPixels);
  if (fringed && keeping === 'fleeting') {
    return { outline: found.outline, scale: found.scale, fringed, fringedAt: null };
  }
  const { a, b, c, d } = toPixels;
  found.fringed = fringed && {
    ...fringed,
    vertices: fringed.vertices.slice(0, fringed.vertexCount * 2),
    indices: fringed.indices.slice(0, fringed.indexCount),
  };
  found.fringedAt = { a, b, c, d, tx: 0, ty: 0 };
  tessellations.set(shape, found);
  return found;
}

function findOrMake(figure: Figure, { a, b, c, d }: MatrixLike): Tessellation {
  // The most that the transform stretches any direction.
  const scale = (length(a + d, b - c) + length(a - d, b + c)) / 2;
  const known = tessellations.get(figure);
  if (known && scale <= known.scale * MAX_GROWTH && scale >= known.scale / MAX_SHRINKAGE) return known;
  return { outline: outlineOf(figure, TOLERANCE / scale), scale, fringed: null, fringedAt: null };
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
