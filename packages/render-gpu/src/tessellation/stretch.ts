import { length } from '@inlay2d/internal';
import type { MatrixLike } from '@inlay2d/korma-geom';
import { mixHash } from './figure';

/** The most that a transform stretches any direction. */
export function greatestStretch({ a, b, c, d }: MatrixLike): number {
  return (length(a + d, b - c) + length(a - d, b + c)) / 2;
}

/** Whether two transforms stretch every direction to within about `share` of each other, however they turn it. */
export function stretchAlike(m: MatrixLike, n: MatrixLike, share = 0.1): boolean {
  const xx = m.a * m.a + m.b * m.b;
  const yy = m.c * m.c + m.d * m.d;
  const skew = m.a * m.c + m.b * m.d - n.a * n.c - n.b * n.d;
  return (
    Math.abs(n.a * n.a + n.b * n.b - xx) <= xx * share * 2 &&
    Math.abs(n.c * n.c + n.d * n.d - yy) <= yy * share * 2 &&
    skew * skew <= xx * yy * share * share
  );
}

/** Adds to a hash how much a transform stretches each axis, to about a thousandth. */
export function hashStretch(hash: number, { a, b, c, d }: MatrixLike): number {
  return mixHash(mixHash(hash, Math.log(length(a, b))), Math.log(length(c, d)));
}
