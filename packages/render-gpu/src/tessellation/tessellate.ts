import type { MatrixLike } from '@inlay2d/korma-geom';
import { addFringe, type Fringed } from './add-fringe';
import { hashFigure, sameFigure, type Figure } from './figure';
import { hairline } from './hairline';
import type { Outline } from './outline';
import { centerLines, outlineOf } from './outline-of';
import { greatestStretch, hashStretch, stretchAlike } from './stretch';

/** What is derived from a figure for one size on screen. Equal figures of the same size share one. */
export interface Tessellation {
  /** The first of those figures. */
  readonly figure: Figure;
  readonly outline: Outline;
  /** The pixels per unit for which `outline` was flattened. */
  readonly scale: number;
  /** The transform that it was made for. It suits any that stretches alike. */
  readonly madeFor: MatrixLike;
  /** Null where the figure needs the stencil buffer, and undefined until a fringe has been asked for. */
  fringed: Fringed | null | undefined;
}

/** A `'fleeting'` shape is not expected back, so its fringe is neither copied nor kept: use it before the next call. */
export type Keeping = 'kept' | 'fleeting';

/** In pixels. It leaves room to zoom in by `MAX_GROWTH` and stay within a quarter of a pixel. */
const TOLERANCE = 0.15;
const MAX_GROWTH = 1.4;
/** An outline that has shrunk by more than this has needlessly many points. */
const MAX_SHRINKAGE = 3;
/** Figures share only what was made for their very size, so that none looks different for having a twin. */
const SAME_SIZE = 0.002;
const MAX_SHARED = 4096;

const lastUsed = /* @__PURE__ */ new WeakMap<Figure, Tessellation>();
/** By the hash of a figure and its stretch. They last for as long as some figure uses them. */
const shared = /* @__PURE__ */ new Map<number, WeakRef<Tessellation>>();

/** The outline of a figure, fine enough for the transform `toPixels`. It is kept while the scale is similar. */
export function tessellate(figure: Figure, toPixels: MatrixLike): Tessellation {
  const last = lastUsed.get(figure);
  return last && isFineEnough(last, toPixels) ? last : findOrMake(figure, toPixels, last);
}

/** As {@link tessellate}, with `fringed` made to suit the transform too. */
export function tessellateWithFringe(
  figure: Figure,
  toPixels: MatrixLike,
  keeping: Keeping = 'kept',
): Tessellation {
  const last = lastUsed.get(figure);
  const suits = last && stretchAlike(last.madeFor, toPixels) && isFineEnough(last, toPixels);
  if (!suits && keeping === 'fleeting') {
    const fleeting = make(figure, toPixels, last);
    fleeting.fringed = hairlineOf(fleeting) ?? addFringe(fleeting.outline, toPixels);
    return fleeting;
  }
  const found = suits ? last : findOrMake(figure, toPixels, last);
  if (found.fringed === undefined) {
    const earlier = last?.outline === found.outline ? last.fringed : null;
    const fringed = hairlineOf(found) ?? addFringe(found.outline, found.madeFor, earlier);
    found.fringed = fringed && keep(fringed);
  }
  return found;
}

/** Null for a fill, and for a stroke that is a pixel wide or more, or much wider in one direction than in another. */
function hairlineOf({ figure: { path, stroke }, scale, madeFor }: Tessellation): Fringed | null {
  const stretch = greatestStretch(madeFor);
  if (!stroke || stroke.thickness * stretch >= 1) return null;
  if (Math.abs(madeFor.a * madeFor.d - madeFor.b * madeFor.c) < stretch ** 2 / 2) return null;
  return hairline(centerLines(path, stroke, TOLERANCE / scale), stroke, madeFor);
}

function isFineEnough({ scale }: Tessellation, toPixels: MatrixLike): boolean {
  const stretch = greatestStretch(toPixels);
  return stretch <= scale * MAX_GROWTH && stretch >= scale / MAX_SHRINKAGE;
}

function findOrMake(figure: Figure, toPixels: MatrixLike, last: Tessellation | undefined): Tessellation {
  const hash = hashStretch(hashFigure(figure), toPixels);
  let found = shared.get(hash)?.deref();
  if (!found || !stretchAlike(found.madeFor, toPixels, SAME_SIZE) || !sameFigure(found.figure, figure)) {
    found = make(figure, toPixels, last);
    if (shared.size >= MAX_SHARED) shared.clear();
    shared.set(hash, new WeakRef(found));
  }
  lastUsed.set(figure, found);
  return found;
}

function make(figure: Figure, toPixels: MatrixLike, last: Tessellation | undefined): Tessellation {
  const { a, b, c, d } = toPixels;
  const madeFor = { a, b, c, d, tx: 0, ty: 0 };
  if (last && isFineEnough(last, toPixels)) {
    return { figure, outline: last.outline, scale: last.scale, madeFor, fringed: undefined };
  }
  const scale = greatestStretch(toPixels);
  return { figure, outline: outlineOf(figure, TOLERANCE / scale), scale, madeFor, fringed: undefined };
}

/** Copies a fringe out of the arrays that the next one is built in. */
function keep({ vertices, indices, vertexCount, indexCount, opacity, isHairline }: Fringed): Fringed {
  return {
    vertices: vertices.slice(0, vertexCount * 2),
    indices: indices.slice(0, indexCount),
    vertexCount,
    indexCount,
    opacity,
    isHairline,
  };
}
