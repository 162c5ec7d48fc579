import { Matrix, type RectangleLike, type SizeLike } from '@inlay2d/korma-geom';
import { parseNumbers } from './lengths';

/** A `preserveAspectRatio`. `x` and `y` run from 0 for `Min` to 1 for `Max`. */
export interface Fit {
  readonly mode: 'meet' | 'slice' | 'none';
  readonly x: number;
  readonly y: number;
}

export const CENTERED: Fit = { mode: 'meet', x: 0.5, y: 0.5 };
export const STRETCHED: Fit = { mode: 'none', x: 0, y: 0 };
const ALIGNMENTS = ['Min', 'Mid', 'Max'];

/** Null for one that is missing or wrong. A side of 0 is right, and shows nothing. */
export function parseViewBox(text: string | undefined): RectangleLike | null {
  const numbers = parseNumbers(text);
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width >= 0 && height >= 0 ? { x, y, width, height } : null;
}

export function parseFit(text = ''): Fit {
  if (/\bnone\b/.test(text)) return STRETCHED;
  const match = /x(Min|Mid|Max)Y(Min|Mid|Max)(\s+slice)?/.exec(text);
  if (!match) return CENTERED;
  const [, x, y, slice] = match;
  return { mode: slice ? 'slice' : 'meet', x: ALIGNMENTS.indexOf(x) / 2, y: ALIGNMENTS.indexOf(y) / 2 };
}

/** From the coordinates of `viewBox` to those of `viewport`. It is not finite if the former has no area. */
export function fitMatrix(viewBox: RectangleLike, fit: Fit, viewport: RectangleLike): Matrix {
  let scaleX = viewport.width / viewBox.width;
  let scaleY = viewport.height / viewBox.height;
  if (fit.mode !== 'none') {
    scaleX = fit.mode === 'meet' ? Math.min(scaleX, scaleY) : Math.max(scaleX, scaleY);
    scaleY = scaleX;
  }
  const x = viewport.x - viewBox.x * scaleX + (viewport.width - viewBox.width * scaleX) * fit.x;
  const y = viewport.y - viewBox.y * scaleY + (viewport.height - viewBox.height * scaleY) * fit.y;
  return new Matrix(scaleX, 0, 0, scaleY, x, y);
}

/** A size of which a missing side follows from the other and the proportions of `natural`. With neither, it is `natural`. */
export function completeSize(
  width: number | null | undefined,
  height: number | null | undefined,
  natural: SizeLike,
): SizeLike {
  const ratio = natural.width / natural.height;
  const hasRatio = ratio > 0 && ratio < Infinity;
  return {
    width: width ?? (typeof height === 'number' && hasRatio ? height * ratio : natural.width),
    height: height ?? (typeof width === 'number' && hasRatio ? width / ratio : natural.height),
  };
}
